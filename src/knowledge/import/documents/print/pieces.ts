import type { LeftOut } from '../left-out.ts';

/** What a PDF draws in one go: anything from a letter to a line. */
export interface Drawn {
  str: string;
  transform: number[];
  width: number;
  fontName: string;
}

/** Drawn text in its place, in points. A right-to-left page is mirrored, so reading always goes from `start` to `end`. */
export interface Piece {
  text: string;
  start: number;
  end: number;
  /** The baseline, growing down the page. */
  y: number;
  size: number;
  font: string;
  mirrored: boolean;
  /** Its place in the order of drawing, which is only a hint of the order of reading. */
  order: number;
}

export const RIGHT_TO_LEFT = /(?=\p{L})[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u;
/** The joined shapes of Arabic and Hebrew letters, which nobody types, so that no search would find them. */
const LETTER_SHAPES = /[\ufb1d-\ufdff\ufe70-\ufefc]+/g;
const MOST_DEGREES_ASKEW = 5;

export function toPieces(drawn: Drawn[], leftOut: LeftOut): Piece[] {
  const visible = drawn.filter(({ str }) => str.trim());
  const degreesOf = ({ transform: [a = 1, b = 0] }: Drawn): number => Math.round((Math.atan2(b, a) * 180) / Math.PI);
  const upright = commonest(visible, degreesOf, ({ str }) => str.length) ?? 0;
  const [cos, sin] = [Math.cos((upright * Math.PI) / 180), Math.sin((upright * Math.PI) / 180)];
  const mirrored = isRightToLeft(visible.map(({ str }) => str).join(''));

  const pieces: Piece[] = [];
  const lastWithText = new Map<string, Piece>();
  for (const [order, item] of visible.entries()) {
    const text = item.str.replace(LETTER_SHAPES, (shapes) => shapes.normalize('NFKC'));
    if (Math.abs(((degreesOf(item) - upright + 540) % 360) - 180) > MOST_DEGREES_ASKEW) {
      leftOut.add('slanted', text);
      continue;
    }
    const [, , c = 0, d = 0, e = 0, f = 0] = item.transform;
    const left = e * cos + f * sin;
    const start = mirrored ? -left - item.width : left;
    const size = Math.max(1, Math.round(Math.abs(d * cos - c * sin) * 2) / 2);
    const y = e * sin - f * cos;
    // A shadow, or a home-made bold, is the same text again a hair away.
    const twin = lastWithText.get(text);
    if (twin && Math.hypot(twin.start - start, twin.y - y) < Math.min(size * 0.2, item.width / 2)) continue;
    const piece = { text, start, end: start + item.width, y, size, font: item.fontName, mirrored, order };
    lastWithText.set(text, piece);
    pieces.push(piece);
  }
  return pieces;
}

export function isRightToLeft(text: string): boolean {
  if (!RIGHT_TO_LEFT.test(text)) return false;
  const letters = text.match(/\p{L}/gu) ?? [];
  return letters.filter((letter) => RIGHT_TO_LEFT.test(letter)).length * 2 > letters.length;
}

/** Cuts a page wherever a horizontal rule could be drawn without touching text. In a single column a band is a line. */
export function toBands(pieces: Piece[]): Piece[][] {
  const topOf = ({ y, size }: Piece): number => y - size * 0.7;
  const bands: Piece[][] = [];
  let bottom = -Infinity;
  for (const piece of pieces.toSorted((a, b) => topOf(a) - topOf(b))) {
    if (topOf(piece) >= bottom) bands.push([]);
    bands.at(-1)?.push(piece);
    bottom = Math.max(bottom, piece.y + piece.size * 0.15);
  }
  return bands;
}

/** From the last baseline of one band to the first of the next, in sizes of the smaller type. */
export function pitch(above: Piece[], below: Piece[]): number {
  return (least(below, ({ y }) => y) - most(above, ({ y }) => y)) / Math.min(sizeOf(above), sizeOf(below));
}

export const sizeOf = (texts: { text: string; size: number }[]): number =>
  commonest(
    texts,
    ({ size }) => size,
    ({ text }) => text.length,
  ) ?? 1;

export const most = <Item>(items: Item[], measure: (item: Item) => number): number =>
  items.reduce((best, item) => Math.max(best, measure(item)), -Infinity);

export const least = <Item>(items: Item[], measure: (item: Item) => number): number =>
  -most(items, (item) => -measure(item));

export const share = <Item>(items: Item[], test: (item: Item) => boolean): number =>
  items.filter(test).length / Math.max(1, items.length);

/** The value with the most weight behind it. */
export function commonest<Item, Value>(
  items: Item[],
  pick: (item: Item) => Value,
  weigh: (item: Item) => number,
): Value | undefined {
  const weights = new Map<Value, number>();
  for (const item of items) weights.set(pick(item), (weights.get(pick(item)) ?? 0) + weigh(item));
  return [...weights].sort((a, b) => b[1] - a[1])[0]?.[0];
}
