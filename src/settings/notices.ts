import type { Language } from '../language/languages.ts';
import { ar } from './notices/ar.ts';
import { de } from './notices/de.ts';
import { en } from './notices/en.ts';
import { es } from './notices/es.ts';
import { fr } from './notices/fr.ts';
import { hi } from './notices/hi.ts';
import { id } from './notices/id.ts';
import { it } from './notices/it.ts';
import type { NoticeKey, Notices } from './notices/keys.ts';
import { pt } from './notices/pt.ts';
import { zh } from './notices/zh.ts';

export { NOTICE_KEYS, type NoticeKey } from './notices/keys.ts';

const NOTICES: Record<Language, Notices> = { en, es, pt, fr, de, it, hi, id, ar, zh };

/** The wording used unless the business has its own. The caller fills in `{when}`, `{business}` and `{action}`. */
export function builtInNotice(key: NoticeKey, language: Language): string {
  return NOTICES[language][key];
}
