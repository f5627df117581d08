import { settingName } from './setting-names.ts';

/** The API names a fault by its path, as in "openingHours.weekly.mon.1.to: …". This names only the setting. */
export const nameSettings = (message: string): string =>
  message.replace(/(^|; )(\w+)[\w.]*:/g, (_, start: string, key: string) => `${start}${settingName(key)}:`);

/** In the dialog of one item, "Tools › 3 › Web address: …" need name neither the list nor the item's place in it. */
export const nameFields = (message: string): string => message.replace(/(^|; )[^›:;]+ › \d+( › |: )/g, '$1');
