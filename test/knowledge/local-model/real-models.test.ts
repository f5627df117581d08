// The only tests that load a real model. Offline they are skipped, and so is the large one outside CI until it is cached.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Tokenizer } from '@huggingface/tokenizers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { groupQuestions } from '../../../src/insights/questions/group.ts';
import type { Article } from '../../../src/knowledge/article.ts';
import { findDuplicates } from '../../../src/knowledge/duplicates.ts';
import { createKnowledgeBase } from '../../../src/knowledge/knowledge-base.ts';
import { checkLocalModel } from '../../../src/knowledge/local-model/checks.ts';
import { ENGLISH_MODEL, MULTILINGUAL_MODEL } from '../../../src/knowledge/local-model/files/catalogue.ts';
import { createLocalEmbedders } from '../../../src/knowledge/local-model/local-embedders.ts';
import type { Supervision } from '../../../src/knowledge/local-model/local-model.ts';
import { createTokeniser } from '../../../src/knowledge/local-model/runtime/tokenise.ts';
import { findRelated } from '../../../src/knowledge/related.ts';
import { readSampleArticles } from '../../../src/knowledge/samples.ts';
import { createLog } from '../../../src/platform/health/log.ts';
import { runCli } from '../../support/cli.ts';
import { createDatabaseUrl, testDatabase } from '../../support/database.ts';
import { startDesk } from '../../support/desk.ts';
import { fetchModel, MODEL_CACHE_DIR, modelStore } from '../../support/local-models.ts';
import { gate, until } from '../../support/wait.ts';

await Promise.all(
  [ENGLISH_MODEL, ...(process.env.CI ? [MULTILINGUAL_MODEL] : [])].map((name) => fetchModel(name).catch(console.warn)),
);

const article = (id: string, title: string, body: string): Article => ({ id, title, body, questions: [] });
const DOGS = article('dogs', 'Can I bring my dog?', 'Well-behaved dogs are welcome in the shop.');
const PARKING = article('parking', 'Where can I park?', 'There is a free car park behind the building.');
const GERMAN = [
  article('hunde', 'Sind Haustiere erlaubt?', 'Haustiere sind bei uns im Laden willkommen.'),
  article('zahlen', 'Welche Zahlungsarten gibt es?', 'Wir nehmen Bargeld und alle üblichen Karten.'),
];

async function open(samples: Article[], model?: string, supervision: Supervision = {}) {
  const [database, log] = [await testDatabase(), createLog('silent')];
  const knowledge = createKnowledgeBase({
    database,
    log,
    samples,
    embedders: createLocalEmbedders(modelStore, model, log, supervision),
  });
  onTestFinished(knowledge.close);
  await knowledge.refresh();
  await knowledge.embedded();
  async function ask(query: string, context: string[] = []) {
    const { confident, hits, likely } = await knowledge.search(query, { context });
    return { query, sent: confident ? hits[0].article.id : undefined, offered: likely.map((hit) => hit.article.id) };
  }
  return { database, knowledge, ask };
}

/** Only the model that this test started. */
function signalModel(signal: NodeJS.Signals) {
  const child = execFileSync('pgrep', ['-P', String(process.pid), '-f', 'runtime/program'], { encoding: 'utf8' });
  process.kill(Number.parseInt(child, 10), signal);
}

describe.skipIf(modelStore.needsDownload(ENGLISH_MODEL))('the English model', () => {
  test('lets a new desk answer an everyday question in the terminal, and the command ends', async () => {
    const env = { EMBEDDING_MODEL: '', MODEL_CACHE_DIR, DATABASE_URL: await createDatabaseUrl() };
    const { code, stdout } = await runCli(['chat'], env, { input: 'can i send back a jacket that doesnt fit' });
    expect([code, stdout]).toEqual([0, expect.stringContaining('within 30 days')]);
  });

  test('sends what is asked in other words, and neither a near miss nor what is turned down', async () => {
    const { ask } = await open(readSampleArticles());
    expect(await ask('order never showed up')).toMatchObject({ sent: 'missing-parcel' });
    expect(await ask('retrun policy')).toMatchObject({ sent: 'returns' });
    for (const query of [
      'do not cancel my order',
      'the tent is late but dont cancel it',
      "i don't want a refund",
      'what is the exchange rate',
      'how do i wash my car',
      'can i change my email address',
    ]) {
      expect(await ask(query)).toMatchObject({ query, sent: undefined });
    }
    for (const query of ['what is the capital of peru', 'do you tune pianos', 'tell me a joke', 'zorblax']) {
      expect(await ask(query)).toEqual({ query, sent: undefined, offered: [] });
      expect(await ask(query, ['How do I cancel my order?'])).toEqual({ query, sent: undefined, offered: [] });
    }
    expect(await ask('how much?', ['Do you ship internationally?'])).toMatchObject({ sent: 'international' });
  });

  test('finds an edited article, and a draft, by its new meaning', async () => {
    const { database, knowledge, ask } = await open([]);
    await database.prisma.article.createMany({
      data: [DOGS, { ...PARKING, title: 'Hours', body: 'We open at nine.' }],
    });
    await knowledge.refresh();
    await knowledge.embedded();
    const query = 'somewhere to leave my vehicle';
    expect((await ask(query)).offered).not.toContain('parking');
    const drafted = await (await knowledge.withDraft(PARKING)).search(query);
    expect(drafted.likely[0].article).toBe(PARKING);

    await database.prisma.article.update({ where: { id: 'parking' }, data: PARKING });
    await knowledge.refresh();
    await knowledge.embedded();
    expect((await ask(query)).offered[0]).toBe('parking');
  });

  test('groups, relates and matches up texts that share few words', async () => {
    const copy = article('copy', 'Can I bring my dog with me?', 'Good dogs may come into our store.');
    const pets = article('pets', 'Pets', 'Cats and puppies are allowed inside.');
    const { knowledge } = await open([DOGS, PARKING, copy, pets]);
    const meanings = knowledge.meanings();
    const texts = ['Found it, thanks', 'Will you match a price I found on another website?', 'Do you price match?'];
    const groups = await groupQuestions(
      texts.map((text) => ({ text })),
      meanings,
    );
    expect(
      groups
        .find((group) => group.length > 1)
        ?.map(({ text }) => text)
        .sort(),
    ).toEqual(texts.slice(1).sort());

    expect(await findDuplicates(knowledge.articles())).toEqual([]);
    expect(await findDuplicates(knowledge.articles(), meanings)).toMatchObject([{ articles: [DOGS, copy] }]);
    expect((await findRelated(knowledge.articles(), 3)).at(-1)?.related).toEqual([]);
    expect((await findRelated(knowledge.articles(), 3, meanings)).at(-1)?.related[0].article.title).toContain('dog');
  });

  test('is not used on articles in another language, and the doctor says so', async () => {
    expect((await open(GERMAN, ENGLISH_MODEL)).knowledge.meanings()).toBeUndefined();
    expect(String((await checkLocalModel(modelStore, ENGLISH_MODEL, GERMAN)).detail)).toContain('reads only English');
  });

  test('takes over from a provider with no embeddings route', async () => {
    const { desk, model, addArticles } = await startDesk({ EMBEDDING_MODEL: '', MODEL_CACHE_DIR });
    model.routes['/embeddings'] = ({ json }) => json(404, { error: { message: 'Not found' } });
    await addArticles(DOGS, PARKING);
    await desk.knowledge.embedded();
    expect((await desk.knowledge.search('spaniels allowed?')).likely[0].article.id).toBe('dogs');
  });

  test.skipIf(process.platform === 'win32')('is started again if its process dies', async () => {
    const { ask } = await open([DOGS, PARKING]);
    signalModel('SIGKILL');
    expect(await ask('can i bring my dog')).toMatchObject({ sent: 'dogs' });
    await until(async () => (await ask('spaniels allowed?')).offered[0] === 'dogs', 50_000);
  });

  test.skipIf(process.platform === 'win32')('is started again if it hangs, even while nobody searches', async () => {
    const hang = gate();
    const { ask } = await open([DOGS, PARKING], undefined, { answerWithinMs: 2000, onHang: hang.open });
    signalModel('SIGSTOP');
    await hang.opened;
    await until(async () => (await ask('spaniels allowed?')).offered[0] === 'dogs', 50_000);
  });
});

describe.skipIf(modelStore.needsDownload(MULTILINGUAL_MODEL))('the multilingual model', () => {
  test('is chosen for articles in another language, and reads questions in a third', async () => {
    const { ask } = await open(GERMAN);
    expect((await ask('darf mein Hund mit rein')).offered[0]).toBe('hunde');
    expect((await ask('posso pagar com cartão?')).offered[0]).toBe('zahlen');
  });

  test("splits words as the library's own tokeniser does", () => {
    const file = JSON.parse(readFileSync(join(modelStore.folderOf(MULTILINGUAL_MODEL), 'tokenizer.json'), 'utf8'));
    const [ours, theirs] = [createTokeniser(file), new Tokenizer(file, {})];
    for (const text of [
      'vcs aceitam pix? não',
      'Versandkosten  €4,90',
      '请问运费要多少钱 😀🫠',
      'ما هي تَكْلِفَة الشَّحْن؟',
      '',
    ]) {
      expect(ours(text)).toEqual(theirs.encode(text).ids);
    }
  });
});
