// WhatsApp's formatting, parsed into a tree. Nothing here makes HTML, so a customer's text can only ever be text.

export type Span =
  string | { type: 'link' | 'code'; text: string } | { type: 'bold' | 'italic' | 'strike'; spans: Span[] };

export type Block =
  | { type: 'monospace'; text: string }
  | { type: 'line' | 'quote'; spans: Span[] }
  | { type: 'item'; marker: string; spans: Span[] };

const STYLES = { '*': 'bold', _: 'italic', '~': 'strike' } as const;

const LINK = String.raw`https?://[^\s<>"]+`;
// A mark counts only at the edge of a word, so 2*3*4 and snake_case_names stay as they are.
const MARKED = String.raw`(?<![\p{L}\p{N}])([*_~])(?!\s|\3)(.{1,2000}?)(?<!\s)\3(?![\p{L}\p{N}])`;
const INLINE = new RegExp(`(${LINK})|\`([^\`]+)\`|${MARKED}`, 'giu');

/** Leaves out the punctuation of the sentence around a link, but not a bracket that the link itself opened. */
function trimLink(text: string): string {
  const closing = text.includes('(') ? '' : ')';
  let end = text.length;
  while (`.,;:!?'’”*_~]،؟。${closing}`.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

function parseSpans(line: string): Span[] {
  const spans: Span[] = [];
  let position = 0;
  for (const { 0: whole, 1: link, 2: code, 3: mark, 4: inner = '', index } of line.matchAll(INLINE)) {
    const text = link ? trimLink(link) : whole;
    if (link && !URL.canParse(text)) continue;
    spans.push(line.slice(position, index));
    if (link) spans.push({ type: 'link', text });
    else if (code) spans.push({ type: 'code', text: code });
    else spans.push({ type: STYLES[mark as keyof typeof STYLES], spans: parseSpans(inner) });
    position = index + text.length;
  }
  return [...spans, line.slice(position)].filter((span) => span !== '');
}

function parseLine(line: string): Block {
  const [, marker, rest = ''] = /^([-*•>]|\d{1,2}\.) (\S.*)$/.exec(line) ?? [];
  if (!marker) return { type: 'line', spans: parseSpans(line) };
  if (marker === '>') return { type: 'quote', spans: parseSpans(rest) };
  return { type: 'item', marker: marker.length === 1 ? '•' : marker, spans: parseSpans(rest) };
}

export function parseFormatting(text: string): Block[] {
  return text
    .replace(/\r\n?/g, '\n')
    .split(/\n?```\n?([^`].*?)\n?```\n?/s)
    .flatMap((part, index): Block[] => {
      if (index % 2 === 1) return [{ type: 'monospace', text: part }];
      return part === '' ? [] : part.split('\n').map(parseLine);
    });
}

function textOf(span: Span | Block): string {
  if (typeof span === 'string') return span;
  return 'text' in span ? span.text : span.spans.map(textOf).join('');
}

/** One line without the marks, for a preview. */
export const plainText = (text: string): string => parseFormatting(text).map(textOf).join(' ').trim();
