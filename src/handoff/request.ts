import { foldedWords } from '../language/fold.ts';
import type { Language } from '../language/languages.ts';

/** Whether a message asks for a person, and in which language. */
export function findRequestForPerson(text: string): { language: Language } | undefined {
  const words = foldedWords(text).join(' ');
  return /^(human|agent)$|\b(talk|speak) (to|with) (an? )?(real )?(human|agent|person|someone)\b/.test(words)
    ? { language: 'en' }
    : undefined;
}

/** Whether a message holds one of the business's own words or phrases, whole, through case and accents. */
export function matchesKeyword(text: string, keywords: string[]): boolean {
  const message = ` ${foldedWords(text).join(' ')} `;
  return keywords.some((keyword) => {
    const phrase = foldedWords(keyword).join(' ');
    return phrase !== '' && message.includes(` ${phrase} `);
  });
}
