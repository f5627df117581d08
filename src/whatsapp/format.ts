import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';

/** One line that starts with a letter and has no mark, as most replies are. */
const PLAIN = /^\p{L}[^\n\r\t*_~`<[\\]*$/u;

/** Turns Markdown into WhatsApp's formatting. What is not Markdown, HTML included, stays as it was written. */
export function format(markdown: string): string {
  if (PLAIN.test(markdown)) return markdown.trim();
  return blocks(new Lexer({ gfm: true }).lex(markdown)).trim();
}

/** Keeps the writer's own spacing between blocks, up to one empty line. */
function blocks(tokens: Token[]): string {
  return tokens
    .map((token) => block(token as MarkedToken).trimEnd() + (/\n*$/.exec(token.raw.slice(-2))?.[0] ?? ''))
    .join('')
    .replace(/\n{3,}/g, '\n\n');
}

function block(token: MarkedToken): string {
  switch (token.type) {
    case 'heading':
      return wrap('*', inline(token.tokens, true));
    case 'paragraph':
    case 'text':
      return token.tokens ? inline(token.tokens) : token.text;
    case 'code':
      return token.codeBlockStyle === 'indented' ? token.text : `\`\`\`${token.text}\`\`\``;
    case 'blockquote':
      return blocks(token.tokens).trim().replace(/^/gm, '> ');
    case 'list':
      return token.items.map(listItem).join('\n');
    case 'table':
      return table(token);
    case 'hr':
    case 'space':
      return '';
    default:
      return token.raw;
  }
}

function listItem({ raw, tokens, task, checked }: Tokens.ListItem): string {
  const marker = /^\s*(\d+[.)])/.exec(raw)?.[1] ?? '-';
  const box = task ? `${checked ? '☑' : '☐'} ` : '';
  const content = blocks(tokens.filter(({ type }) => type !== 'checkbox')).trim();
  return `${marker} ${box}${content.replace(/\n(?=.)/g, '\n  ')}`;
}

/** Columns do not survive a phone's width, so each row becomes a line that names its cells. */
function table({ header, rows }: Tokens.Table): string {
  const names = header.map(({ tokens }) => inline(tokens));
  const line = (row: Tokens.TableCell[]): string =>
    row.map(({ tokens }, column) => [names[column], inline(tokens)].filter(Boolean).join(': ')).join(', ');
  return rows.length > 0 ? rows.map((row) => `- ${line(row)}`).join('\n') : names.join(', ');
}

const wrap = (mark: string, text: string): string => text && mark + text + mark;

function inline(tokens: Token[], withinBold = false): string {
  return tokens.map((token) => span(token as MarkedToken, withinBold)).join('');
}

function span(token: MarkedToken, withinBold: boolean): string {
  switch (token.type) {
    case 'strong':
      return wrap(withinBold ? '' : '*', inline(token.tokens, true));
    case 'em':
      // Stars inside a word, as in 2*3*4, are no emphasis to WhatsApp, and must not turn into other marks.
      return /^\*\d+\*$/.test(token.raw) ? token.raw : wrap('_', inline(token.tokens, withinBold));
    case 'del':
      return wrap('~', inline(token.tokens, withinBold));
    case 'link':
    case 'image':
      return link(token, withinBold);
    case 'escape':
      return token.text;
    case 'br':
      return '\n';
    default:
      return token.raw;
  }
}

function link({ raw, href, text, tokens }: Tokens.Link | Tokens.Image, withinBold: boolean): string {
  if (!/^!?\[/.test(raw)) return text;
  const [label, target] = [inline(tokens, withinBold), href.replace(/^(mailto|tel):/, '')];
  if (!target || label === target) return label;
  return label ? `${label} (${target})` : target;
}
