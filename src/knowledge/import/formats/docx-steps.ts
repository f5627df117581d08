// Word goes on counting a list after a picture or a remark. Mammoth starts again at 1, and does not say which list a
// paragraph is in. So each step gets a bookmark with its number, which mammoth passes on as an anchor.

import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { type Element, selectAll } from '../documents/dom.ts';
import { scanXml } from './xml-scan.ts';

const BOOKMARK = 'deskhand-step-';
const PARAGRAPH_PROPERTIES = /<w:pPr>(?:(?!<w:pPr>).)*?<\/w:pPr>/gs;

interface List {
  /** Lists with the same definition share one count. */
  definition: string;
  restartsAt?: number | undefined;
}

function readNumbering(xml: string): { lists: Map<string, List>; starts: Map<string, number> } {
  const lists = new Map<string, List>();
  const starts = new Map<string, number>();
  let list: List = { definition: '' };
  let isTopLevel = false;
  scanXml(xml, {
    open(tag, attribute) {
      if (tag === 'abstractNum') list = { definition: attribute('abstractNumId') ?? '' };
      else if (tag === 'num') {
        list = { definition: '' };
        lists.set(attribute('numId') ?? '', list);
      } else if (tag === 'abstractNumId') list.definition = attribute('val') ?? '';
      else if (tag === 'lvl' || tag === 'lvlOverride') isTopLevel = attribute('ilvl') === '0';
      else if (tag === 'startOverride' && isTopLevel) list.restartsAt = Number(attribute('val'));
      else if (tag === 'start' && isTopLevel && !starts.has(list.definition))
        starts.set(list.definition, Number(attribute('val')));
    },
  });
  return { lists, starts };
}

const settingIn = (properties: string, name: string): string | undefined =>
  new RegExp(`<w:${name} w:val=["']([^"']*)`).exec(properties)?.[1];

/** The same file, with a bookmark on each step of a list's top level. */
export function bookmarkSteps(file: Buffer): Buffer {
  const parts = unzipSync(file);
  const [document, numbering] = [parts['word/document.xml'], parts['word/numbering.xml']];
  if (!document || !numbering) return file;
  const { lists, starts } = readNumbering(strFromU8(numbering));
  const next = new Map(starts);
  const marked = strFromU8(document).replace(PARAGRAPH_PROPERTIES, (properties) => {
    const list = lists.get(settingIn(properties, 'numId') ?? '');
    if (!list || Number(settingIn(properties, 'ilvl') ?? 0) > 0 || properties.includes('<w:pPrChange'))
      return properties;
    const number = list.restartsAt ?? next.get(list.definition) ?? 1;
    list.restartsAt = undefined;
    next.set(list.definition, number + 1);
    return `${properties}<w:bookmarkStart w:id="0" w:name="${BOOKMARK}${number}"/>`;
  });
  return Buffer.from(zipSync({ ...parts, 'word/document.xml': strToU8(marked) }, { level: 0 }));
}

/** Starts each list at the number that its first step has in Word, and takes the bookmarks out again. */
export function numberSteps(document: Element): void {
  for (const list of selectAll(document, 'ol')) {
    const id = list.children[0]?.querySelector(`a[id^="${BOOKMARK}"]`)?.getAttribute('id');
    if (id) list.setAttribute('start', id.slice(BOOKMARK.length));
  }
  for (const anchor of selectAll(document, `a[id^="${BOOKMARK}"]`)) {
    const item = anchor.parentNode;
    anchor.remove();
    // Mammoth would have dropped an empty step, but for its bookmark.
    if (item && !item.innerHTML) item.remove();
  }
}
