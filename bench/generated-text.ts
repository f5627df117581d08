import type { Article } from '../src/knowledge/article.ts';

const VOCABULARY = 60_000;
const TOPICS = 2000;
const BODY_WORDS = 250;
const SMALL_WORDS = 'the to of and a in is you for your can how i do my what with on'.split(' ');
const ONSETS = 'b c d f g h l m n p r s t v w st tr ch pr sh'.split(' ');
const RHYMES = 'a e i o u an er in on al ed es or it en ing'.split(' ');

/** Numbers from 0 to 1 that depend only on the seed. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Invented words with the statistics of prose: Zipf's law, many function words, and words that cluster by topic. */
export function createWriter(): { article(number: number): Article; query(about: Article): string } {
  const random = seededRandom(1);
  const pick = (items: string[]): string => items[Math.floor(random() * items.length)] ?? '';
  const words = Array.from({ length: VOCABULARY }, () =>
    Array.from({ length: 2 + Math.floor(random() * 2) }, () => pick(ONSETS) + pick(RHYMES)).join(''),
  );

  function word(topic: number): string {
    const kind = random();
    if (kind < 0.35) return pick(SMALL_WORDS);
    const rank = kind < 0.8 ? VOCABULARY ** random() : topic * 25 + 50 ** random();
    return words[Math.floor(rank) % VOCABULARY] ?? '';
  }
  const text = (topic: number, length: number): string => Array.from({ length }, () => word(topic)).join(' ');

  return {
    article(number: number): Article {
      const topic = number % TOPICS;
      const questions = number % 4 === 0 ? [text(topic, 9), text(topic, 9)] : [];
      return { id: `passage-${number}`, title: text(topic, 8), body: text(topic, BODY_WORDS), questions };
    },
    /** Twelve words from the title and the body, one of them with a letter missing. */
    query({ title, body }: Article): string {
      const start = Math.floor(random() * (BODY_WORDS - 8));
      const chosen = [...title.split(' ').slice(0, 4), ...body.split(' ').slice(start, start + 8)];
      return chosen.map((one, at) => (at === 5 ? one.slice(0, 2) + one.slice(3) : one)).join(' ');
    },
  };
}
