const wordsOf = (name: string): string => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** The API names a fault by its path, as in "openingHours.weekly.mon.1.to: …". This names only the setting. */
export const nameSettings = (message: string): string =>
  message.replace(
    /(^|; )(\w)(\w*)[\w.]*:/g,
    (_, start: string, first: string, rest: string) => `${start}${first.toUpperCase()}${wordsOf(rest)}:`,
  );

/** In the dialog of one item, "tools.2.url: …" is about its url. */
export const nameFields = (message: string): string => message.replace(/(^|; )\w+(\.\d+)?(\.|: )/g, '$1');
