import type { Language } from '../language/languages.ts';
import { builtInNotice, type NoticeKey } from './notices.ts';
import type { Settings } from './schema.ts';

/** A notice in the business's own words if it has any, with its `{placeholders}` filled in. */
export function wordNotice(
  key: NoticeKey,
  language: Language,
  settings: Settings,
  values: Record<string, string> = {},
): string {
  const own = settings.notices[key];
  const known = new Map(Object.entries({ business: settings.businessName, ...values }));
  return (own?.[language] ?? own?.all ?? builtInNotice(key, language)).replace(
    /\{(\w+)\}/g,
    (placeholder, name: string) => known.get(name) ?? placeholder,
  );
}
