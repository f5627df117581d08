import { describe, expect, it } from 'vitest';
import { detectLanguage } from '../../src/language/detect.ts';
import { LANGUAGES } from '../../src/language/languages.ts';
import { isOptIn } from '../../src/language/opt-out.ts';
import { NOTICE_KEYS, type NoticeKey } from '../../src/language/pack/notices.ts';
import { readSmallTalk } from '../../src/language/small-talk.ts';
import { builtInNotice } from '../../src/settings/wording.ts';

const PLACEHOLDERS: Partial<Record<NoticeKey, string[]>> = {
  handoffClosed: ['{when}'],
  backAt: ['{when}'],
  isItAbout: ['{title}'],
  confirmAction: ['{action}'],
  actionDone: ['{action}'],
  actionNotDone: ['{action}'],
};

describe.each(LANGUAGES)('the built-in notices in %s', (language) => {
  const suggestedReplies = (key: NoticeKey): (string | undefined)[] =>
    (builtInNotice(key, language).match(/\*.+?\*/g) ?? []).map((word) => readSmallTalk(word)?.kind);

  it('hold exactly the placeholders that get filled in', () => {
    for (const key of NOTICE_KEYS) {
      expect(builtInNotice(key, language).match(/\{.*?\}/g) ?? [], key).toEqual(PLACEHOLDERS[key] ?? []);
    }
  });

  it('suggest only replies that are understood', () => {
    for (const key of ['unknown', 'nothingMore', 'isItAbout'] as const) expect(suggestedReplies(key)).toEqual(['yes']);
    expect(suggestedReplies('confirmAction')).toEqual(['yes', 'no']);
    expect(builtInNotice('optedOut', language)).toContain('START');
    const waysBack = builtInNotice('optedOut', language).match(/\*.+?\*|START/g) ?? [];
    expect(waysBack.filter((word) => !isOptIn(word))).toEqual([]);
  });

  it('fit the choice of a person on a button', () => {
    expect(builtInNotice('choicePerson', language).length).toBeLessThanOrEqual(20);
  });

  it('are written in that language', () => {
    expect(detectLanguage(NOTICE_KEYS.map((key) => builtInNotice(key, language)).join(' '))).toBe(language);
  });
});
