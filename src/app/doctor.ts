import type { Config } from '../config/config.ts';
import { lazy } from '../language/lazy.ts';
import { checkModel } from '../model/checks.ts';
import { checkTranscription } from '../model/transcription-check.ts';
import { checkBackups } from '../platform/backup/nightly.ts';
import type { Database } from '../platform/database/database.ts';
import { checkDatabase, checkRedis } from '../platform/health/checks.ts';
import { checkDisk, DISK_FAULT } from '../platform/health/disk.ts';
import { listFaults } from '../platform/health/faults.ts';
import { type Checks, type Finding, type Result, warning } from '../platform/health/finding.ts';
import type { Locale } from '../platform/texts/locales.ts';
import { type Text, text } from '../platform/texts/text.ts';
import { type Translated, translate, translateAll } from '../platform/texts/translate.ts';
import { readSettings } from '../settings/store.ts';
import { checkLateTemplate } from '../whatsapp/late-template.ts';
import type { ProviderSetUp } from '../whatsapp/provider.ts';
import { checkEmbeddings } from './embeddings.ts';
import { checkProviders, describeProviders, openProviders } from './provider.ts';

const META_CALLBACK = text('Meta callback');

/** The others are names, which read the same in every language. */
const SUBJECTS: Record<string, Text> = {
  Database: text('Database'),
  Disk: text('Disk'),
  'Nightly backup': text('Nightly backup'),
  'Late replies': text('Late replies'),
  Fault: text('Fault'),
  // Programs that read `doctor --json` know it by this name.
  PUBLIC_URL: text('PUBLIC_URL##a check'),
  Model: text('Model##a check'),
  'Fallback model': text('Fallback model'),
  'Voice notes': text('Voice notes'),
  Embeddings: text('Embeddings'),
  'Meta token': text('Meta token'),
  'Meta subscription': text('Meta subscription'),
  'Meta number': text('Meta number'),
  'Meta secret': text('Meta secret'),
  'Meta callback': META_CALLBACK,
  'Meta webhook': text('Meta webhook'),
};

const NO_MODEL = warning(
  text('None is set: the bot sends matching articles as they are'),
  text('Enter the keys of an AI model under Settings → Connections.'),
);

/** What the running desk has met, such as a failed payment, which no check from here would show. */
async function recallFaults(open: () => Promise<Database>): Promise<[string, Result][]> {
  const faults = await open()
    .then(listFaults)
    .catch(() => []);
  return faults.filter(({ key }) => key !== DISK_FAULT).map(({ cause, cure }) => ['Fault', warning(cause, cure)]);
}

/** Nothing in demo mode, while no template is chosen, or if the database cannot say which is. */
async function checkLateReplies(config: Config, open: () => Promise<Database>): Promise<[string, Result][]> {
  if (config.demo) return [];
  const database = await open().catch(() => undefined);
  const settings = database && (await readSettings(database.prisma).catch(() => undefined));
  if (!database || !settings?.lateReplyTemplate) return [];
  return [['Late replies', await checkLateTemplate(openProviders(config, database), settings.lateReplyTemplate)]];
}

/** Checks everything that the desk depends on, side by side. One failure hides no other. */
export async function examine(
  config: Config,
  openDatabase: () => Promise<Database>,
  locale: Locale = 'en',
): Promise<Translated<Finding>[]> {
  const [primary, fallback] = config.providers;
  const { transcriptionModel } = config;
  const transcribes = primary?.name === 'primary' && transcriptionModel;
  const database = lazy(openDatabase);
  const checks: Checks = {
    Database: checkDatabase(config, database),
    Redis: checkRedis(config.redisUrl),
    ...checkProviders(config),
    Model: primary ? checkModel(primary, config.modelTimeoutMs) : NO_MODEL,
    ...(fallback && { 'Fallback model': checkModel(fallback, config.modelTimeoutMs) }),
    ...(transcribes && { 'Voice notes': checkTranscription(primary, transcriptionModel) }),
    Embeddings: checkEmbeddings(config, database),
    Disk: checkDisk(config, database),
    ...(config.backupDir && { 'Nightly backup': checkBackups(config.backupDir) }),
  };
  const fromDatabase = await Promise.all([checkLateReplies(config, database), recallFaults(database)]);
  return Promise.all(
    [...Object.entries(checks), ...fromDatabase.flat()].map(async ([subject, result]) =>
      translateAll({ subject: SUBJECTS[subject] ?? subject, ...(await result) }, locale),
    ),
  );
}

/** The findings, and what there is to paste at each provider. */
export async function checkUp(
  config: Config,
  database: Database,
  locale: Locale = 'en',
): Promise<{ providers: ProviderSetUp[]; findings: Translated<Finding>[] }> {
  const findings = await examine(config, async () => database, locale);
  const callback = translate(META_CALLBACK, locale);
  const isMetaAstray = findings.some(({ subject, verdict }) => subject === callback && verdict === 'failed');
  const providers = describeProviders(config, locale).map((each) => ({
    ...each,
    needsPasting: each.needsPasting || isMetaAstray,
  }));
  return { providers, findings };
}
