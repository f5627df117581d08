import { UserError } from '../../../platform/errors.ts';
import { decodeText } from '../../../platform/text.ts';
import { text } from '../../../platform/texts/text.ts';
import type { Reading, ReadOptions } from '../reading.ts';
import { readSheets, Sheet } from '../workbook/sheets.ts';
import { type Attribute, scanXml } from './xml-scan.ts';
import { unzip } from './zip.ts';

/** Comments and drawings sit inside a cell, and are no part of its value. */
const ASIDE = /^(annotation|frame|shapes|custom-shape|tracked-changes)$/;
const CELL = /^(covered-)?table-cell$/;

const count = (attribute: Attribute, name: string): number => Math.max(1, Number(attribute(name)) || 1);

/** An OpenDocument spreadsheet stores each cell's text as it is shown. */
export async function readOds(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const parts = await unzip(bytes, (name) => name === 'content.xml');
  const xml = decodeText(parts.get('content.xml') ?? new Uint8Array());
  if (!/<\w+:spreadsheet\b/.test(xml)) {
    throw new UserError(text('It is not a spreadsheet, or has a password. Save it as .docx or .xlsx, without one.'));
  }
  return readSheets(sheetsIn(xml), options);
}

function sheetsIn(xml: string): Sheet[] {
  const sheets: Sheet[] = [];
  const hiddenStyles = new Set<string | undefined>();
  const merges: Parameters<Sheet['mergeDown']>[] = [];
  let sheet = new Sheet('');
  let style: string | undefined;
  let [row, rows, column, asides, paragraphs] = [1, 1, 0, 0, 0];
  let isRowHidden = false;
  let cell = { text: '', value: '', columns: 1 };

  function open(tag: string, attribute: Attribute): void {
    if (tag === 'style') style = attribute('name');
    else if (tag === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
    else if (tag === 'table') {
      sheet = new Sheet(attribute('name') ?? '');
      sheet.isHidden = hiddenStyles.has(attribute('style-name')) || attribute('display') === 'false';
      sheets.push(sheet);
      [row, column] = [1, 0];
    } else if (tag === 'table-column') {
      const next = column + count(attribute, 'number-columns-repeated');
      if (attribute('visibility') === 'collapse') sheet.hiddenColumns.push([column, next - 1]);
      column = next;
    } else if (tag === 'table-row') {
      [rows, column] = [count(attribute, 'number-rows-repeated'), 0];
      isRowHidden = attribute('visibility') === 'collapse';
    } else if (CELL.test(tag)) {
      cell = { text: '', value: attribute('value') ?? '', columns: count(attribute, 'number-columns-repeated') };
      const spanned = count(attribute, 'number-rows-spanned');
      if (spanned > 1) merges.push([column, row, row + spanned - 1]);
    } else if (tag === 'p' || tag === 'h') paragraphs++;
    else if (tag === 's' || tag === 'tab') cell.text += ' ';
    else if (tag === 'line-break') cell.text += '\n';
  }

  function close(tag: string): void {
    if (tag === 'p' || tag === 'h') {
      paragraphs--;
      cell.text += '\n';
    } else if (CELL.test(tag)) {
      const text = cell.text.trim() || cell.value;
      // Empty cells are repeated to the sheet's far corner, and are only counted.
      for (let down = 0; text && down < rows; down++) {
        for (let across = 0; across < cell.columns; across++) sheet.set(row + down, column + across, text);
        if (isRowHidden) sheet.hiddenRows.add(row + down);
      }
      column += cell.columns;
    } else if (tag === 'table-row') row += rows;
    else if (tag === 'table') for (const merge of merges.splice(0)) sheet.mergeDown(...merge);
  }

  scanXml(xml, {
    open(tag, attribute) {
      if (ASIDE.test(tag)) asides++;
      else if (asides === 0) open(tag, attribute);
    },
    text(text) {
      if (paragraphs > 0 && asides === 0) cell.text += text;
    },
    close(tag) {
      if (ASIDE.test(tag)) asides--;
      else if (asides === 0) close(tag);
    },
  });
  return sheets;
}
