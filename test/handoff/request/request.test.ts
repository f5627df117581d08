import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findRequestForPerson, languagesOfRequest, matchesKeyword } from '../../../src/handoff/request/request.ts';
import { LANGUAGES } from '../../../src/language/languages.ts';
import { PACKS } from '../../../src/language/packs.ts';
import { readPhrases } from '../../../src/language/phrase-list.ts';
import { NOT_REQUESTS, REQUESTS } from './request-examples.ts';

describe('findRequestForPerson', () => {
  it.each(LANGUAGES)('finds requests in %s, in any case, and names the language', (language) => {
    for (const text of REQUESTS[language]) {
      expect.soft(findRequestForPerson(text), text).toEqual({ language });
      expect.soft(findRequestForPerson(text.toUpperCase()), text).toEqual({ language });
    }
  });

  it('leaves alone questions about the bot, refusals, reports and other people', () => {
    expect(NOT_REQUESTS.filter(findRequestForPerson)).toEqual([]);
  });

  it.each(['i wanna tlak to a perosn', 'speakto anagent', 'huuuuman', 'represenative', 'spek with an operatpr'])(
    'reads through the typos in "%s"',
    (text) => expect(findRequestForPerson(text)).toEqual({ language: 'en' }),
  );

  it.each([
    'Name: Tess Example\nAge: 41',
    'age',
    'Tess, age, 41',
    '📝 service: haircut\n📝 staff: Marta',
    '📝 talk to agent: no',
    'Name: Jo, Agent: Bob',
    '*Contact person:* Ana',
    'Job: manager',
    'Asesor: Luis',
    '联系人：王伟',
  ])('finds none in the labels, values and short words of %j', (text) => {
    expect(findRequestForPerson(text)).toBeUndefined();
  });

  it.each([
    'I need an agent: it broke',
    'Urgent: human please',
    'Order: 1042\nagent',
    '📝 comments: I want to talk to a person',
    'agent :)',
  ])('still finds the request in %j', (text) => expect(findRequestForPerson(text)).toEqual({ language: 'en' }));

  it('names every language that a shared word asks in', () => {
    expect(languagesOfRequest('agente')).toEqual(['es', 'pt', 'it']);
  });

  it('survives any one dropped, doubled or swapped letter of the noun', () => {
    const nouns = fc.constantFrom('human', 'agent', 'operator', 'person', 'representative');
    fc.assert(
      fc.property(nouns, fc.nat(), (noun, position) => {
        const at = position % (noun.length - 1);
        const [head, a, b, tail] = [noun.slice(0, at), noun[at], noun[at + 1], noun.slice(at + 2)];
        for (const middle of [`${b}`, `${a}${a}${b}`, `${b}${a}`]) {
          expect(findRequestForPerson(`can I talk to a ${head}${middle}${tail}`)).toBeDefined();
        }
      }),
      { seed: 1 },
    );
  });

  it('finds a request after any other sentence', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary', maxLength: 80 }), (noise) => {
        expect(findRequestForPerson(`${noise}. I want to talk to a human`)).toBeDefined();
      }),
      { seed: 1 },
    );
  });

  it('hears a request in English inside a message in another language', () => {
    expect(findRequestForPerson('mera order abhi tak nahi aaya hai, talk to agent')).toBeDefined();
  });

  it.each(LANGUAGES)('gives no phrase of %s two roles, as the second would be ignored', (language) => {
    const phrases = Object.values(PACKS[language].requests).flatMap((list) => [...new Set(readPhrases(list))]);
    expect(phrases.filter((phrase, at) => phrases.indexOf(phrase) !== at)).toEqual([]);
  });
});

describe('matchesKeyword', () => {
  it.each([
    ['I will call my LAWYER!', 'lawyer'],
    ['una reclamacion', 'Reclamación'],
    ['a charge-back, then', 'charge back'],
    ['我要投诉你们', '投诉'],
    ['申请VIP服务', 'vip'],
    ['返金してください', '返金'],
    ['help 🆘', '🆘'],
  ])('finds in "%s" the keyword "%s"', (text, keyword) => {
    expect(matchesKeyword(text, ['other', keyword])).toBe(true);
  });

  it.each([
    ['I have an issue', 'sue'],
    ['anything', '.*'],
    ['any thing', ' '],
    ['really?', '?'],
    ['', ''],
  ])('does not find in "%s" the keyword "%s"', (text, keyword) => {
    expect(matchesKeyword(text, [keyword])).toBe(false);
  });
});
