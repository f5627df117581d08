// A Google Sheet's own address shows an editor. Its cells are at another, which redirects to a host of Google's that
// differs each time.

const SHEET = /^\/spreadsheets\/(?:u\/\d+\/)?d\/(e\/)?([\w-]+)/;

export const isGoogleSheet = ({ hostname, pathname }: URL): boolean =>
  hostname === 'docs.google.com' && SHEET.test(pathname);

export const servesSheets = (url: URL): boolean =>
  isGoogleSheet(url) || url.hostname.endsWith('.googleusercontent.com');

/** For a shared or published sheet, the address of that tab as CSV. Any other address stays as it is. */
export function asDownload(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !isGoogleSheet(url) || /[?&](output|format|tqx)=(?!html)/.test(url.search)) return address;
  const [, isPublished, id] = SHEET.exec(url.pathname) ?? [];
  const tab = /[#?&]gid=(\d+)/.exec(url.hash + url.search)?.[1];
  url.pathname = isPublished ? `/spreadsheets/d/e/${id}/pub` : `/spreadsheets/d/${id}/export`;
  url.search = `${isPublished ? 'output' : 'format'}=csv${tab ? `&gid=${tab}` : ''}`;
  url.hash = '';
  return url.href;
}
