import { posix } from 'node:path';
import { decodeText } from '../../../platform/text.ts';
import type { Reading, ReadOptions } from '../reading.ts';
import { builtInFormat, type NumberWriter, numberWriter } from '../workbook/number-format.ts';
import { readSheets, Sheet } from '../workbook/sheets.ts';
import { scanXml, type XmlListener } from './xml-scan.ts';
import { unzipXml } from './zip.ts';

/** What a workbook's cells refer to by index. */
interface Shared {
  strings: string[];
  writers: NumberWriter[];
}

const isSet = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

export async function readXlsx(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const parts = await unzipXml(bytes);
  const part = (path = ''): string => decodeText(parts.get(path) ?? new Uint8Array());

  /** By id, and by kind. */
  const paths = new Map<string | undefined, string>();
  scanXml(part('xl/_rels/workbook.xml.rels'), {
    open(_, attribute) {
      const path = posix.resolve('/xl', attribute('Target') ?? '').slice(1);
      paths.set(attribute('Id'), path).set(attribute('Type')?.split('/').at(-1), path);
    },
  });

  const sheets = new Map<Sheet, string | undefined>();
  let countsFrom1904 = false;
  scanXml(part('xl/workbook.xml'), {
    open(tag, attribute) {
      if (tag === 'workbookPr') countsFrom1904 ||= isSet(attribute('date1904'));
      if (tag !== 'sheet') return;
      const sheet = new Sheet(attribute('name') ?? '');
      sheet.isHidden = /hidden/i.test(attribute('state') ?? '');
      sheets.set(sheet, paths.get(attribute('id')));
    },
  });

  const shared = {
    strings: sharedStrings(part(paths.get('sharedStrings') ?? 'xl/sharedStrings.xml')),
    writers: cellFormats(part(paths.get('styles'))).map((code) => numberWriter(code, countsFrom1904)),
  };
  for (const [sheet, path] of sheets) if (!sheet.isHidden) fillSheet(sheet, part(path), shared);
  return readSheets([...sheets.keys()], options);
}

/** Gathers a cell's value, without its formula or the reading aid that Japanese text carries. */
function valueGatherer(): Required<XmlListener> & { take(): string } {
  let [value, isValue, isPhonetic] = ['', false, false];
  return {
    open(tag) {
      isPhonetic ||= tag === 'rPh';
      isValue = !isPhonetic && (tag === 't' || tag === 'v');
    },
    text(text) {
      if (isValue) value += text;
    },
    close(tag) {
      isValue = false;
      if (tag === 'rPh') isPhonetic = false;
    },
    take() {
      // Office writes a control character as _x000D_.
      const taken = value.replaceAll('_x000A_', '\n').replace(/_x00[01][\dA-F]_/g, '');
      value = '';
      return taken;
    },
  };
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  const value = valueGatherer();
  scanXml(xml, { ...value, close: (tag) => (tag === 'si' ? strings.push(value.take()) : value.close(tag)) });
  return strings;
}

function cellFormats(xml: string): string[] {
  const custom = new Map<number, string | undefined>();
  const formats: string[] = [];
  let isForCells = false;
  scanXml(xml, {
    open(tag, attribute) {
      const id = Number(attribute('numFmtId'));
      isForCells ||= tag === 'cellXfs';
      if (tag === 'numFmt') custom.set(id, attribute('formatCode'));
      if (tag === 'xf' && isForCells) formats.push(custom.get(id) ?? builtInFormat(id));
    },
  });
  return formats;
}

/** "B7" is column 1 of row 7. */
function parseAddress(address: string): { column: number; row: number } {
  const [, letters = '', row] = /^([A-Z]*)(\d*)/.exec(address.toUpperCase()) ?? [];
  return {
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
    row: Number(row),
  };
}

function fillSheet(sheet: Sheet, xml: string, shared: Shared): void {
  const value = valueGatherer();
  // A row or a cell that gives no address follows the one before it.
  let [row, column, type, style] = [0, -1, '', 0];
  scanXml(xml, {
    text: value.text,
    open(tag, attribute, prefix) {
      value.open(tag, attribute, prefix);
      if (tag === 'c') {
        const address = attribute('r');
        column = address ? parseAddress(address).column : column + 1;
        [type, style] = [attribute('t') ?? 'n', Number(attribute('s') ?? 0)];
      } else if (tag === 'row') {
        [row, column] = [Number(attribute('r') ?? row + 1), -1];
        // Rows that are folded in a group, or filtered away, are only out of view for the moment.
        if (isSet(attribute('hidden')) && !Number(attribute('outlineLevel'))) sheet.hiddenRows.add(row);
      } else if (tag === 'filterColumn') {
        sheet.hiddenRows.clear();
      } else if (tag === 'col' && isSet(attribute('hidden'))) {
        sheet.hiddenColumns.push([Number(attribute('min')) - 1, Number(attribute('max')) - 1]);
      } else if (tag === 'mergeCell') {
        const [first, last] = (attribute('ref') ?? '').split(':').map(parseAddress);
        if (first && last) sheet.mergeDown(first.column, first.row, last.row);
      }
    },
    close: (tag) =>
      tag === 'c' ? sheet.set(row, column, cellText(value.take(), type, style, shared, sheet)) : value.close(tag),
  });
}

const writePlainly = numberWriter('', false);

function cellText(value: string, type: string, style: number, { strings, writers }: Shared, sheet: Sheet): string {
  if (!value) return '';
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'b') return String(isSet(value));
  if (type === 'd') return value.slice(0, 16).replace('T00:00', '').replace('T', ' ');
  return type === 'n' && Number.isFinite(Number(value))
    ? (writers[style] ?? writePlainly)(Number(value), sheet)
    : value;
}
