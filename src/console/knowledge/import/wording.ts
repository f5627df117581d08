// The importer words its advice for the command line. The console offers the same choices as fields.

/** The columns that the error for an unclear table lists, each as "2. Its name". Empty for any other error. */
export function columnsIn(message: string): string[] {
  let rest = /^Its columns are: (.*)\.$/m.exec(message)?.[1] ?? '';
  const columns: string[] = [];
  while (rest) {
    const end = `${rest}, ${columns.length + 2}. `.indexOf(`, ${columns.length + 2}. `);
    columns.push(rest.slice(0, end));
    rest = rest.slice(end + 2);
  }
  return columns;
}

export const withoutFlags = (message: string): string =>
  message
    .replace('set --encoding', 'choose the encoding below')
    .replace(/name the code page, as in --encoding [\w-]+/, 'choose its encoding below')
    .replace(' or pass --allow-private', '');
