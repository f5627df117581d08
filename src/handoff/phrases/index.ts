import type { Language } from '../../language/languages.ts';
import { ar } from './ar.ts';
import { de } from './de.ts';
import { en } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { hi } from './hi.ts';
import { id } from './id.ts';
import { it } from './it.ts';
import type { Phrases } from './phrases.ts';
import { pt } from './pt.ts';
import { zh } from './zh.ts';

export const PHRASES: Record<Language, Phrases> = { en, es, pt, fr, de, it, hi, id, ar, zh };
