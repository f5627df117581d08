// What a person sees when a link to a file or an export fails in a tab of its own, outside the console.
import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { text, type Words } from '../platform/texts/text.ts';
import { translate } from '../platform/texts/translate.ts';
import { localeOf } from './locale.ts';

const STYLE = `
  :root { color-scheme: light dark; background: Canvas }
  body { font: 1rem/1.5 system-ui; max-width: 30rem; margin: 20vh auto; padding: 1rem }`;
const STYLE_HASH = createHash('sha256').update(STYLE).digest('base64');

const escapeHtml = (words: string): string => words.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Every browser asks for XHTML when it opens a page. `text/html` would not do: Java's HTTP client asks for that. */
export const isOpenedAsPage = ({ method, headers }: IncomingMessage): boolean =>
  method === 'GET' && (headers.accept ?? '').includes('application/xhtml+xml');

export function sendErrorPage(response: ServerResponse, status: number, cause: Words): void {
  const locale = localeOf(response.req);
  const say = (words: Words): string => escapeHtml(translate(words, locale));
  const title = say(text('This could not be opened'));
  // A download that fails before its first byte has set these already.
  response.removeHeader('content-disposition');
  response.removeHeader('content-length');
  response.writeHead(status, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': `default-src 'none'; style-src 'sha256-${STYLE_HASH}'; frame-ancestors 'none'`,
  });
  response.end(`<!doctype html>
<html lang="${locale}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<main>
  <h1>${title}</h1>
  <p>${say(cause)}</p>
  <p><a href="/">${say(text('Go to the inbox'))}</a></p>
</main>
</html>`);
}
