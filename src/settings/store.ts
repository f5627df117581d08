import type { Database, Prisma } from '../platform/database/database.ts';
import { watchTable } from '../platform/database/revisions.ts';
import { validate } from '../platform/input/validate.ts';
import { refuseIfChanged, type Was } from '../platform/input/was.ts';
import { storableStrings } from '../platform/text.ts';
import { checkPlaceholders } from './notice-placeholders.ts';
import { DEFAULT_SETTINGS, type Settings, settingsSchema } from './schema.ts';

export interface SettingsStore {
  current(): Settings;
  /** From the database, for an editor: `current` may be a second behind another replica's save. */
  read(): Promise<Settings>;
  /** Replaces the given settings and leaves the others. Other replicas follow within a second. */
  update(changes: unknown, was?: Was): Promise<Settings>;
  close(): void;
}

export async function readSettings(prisma: Prisma.TransactionClient): Promise<Settings> {
  const rows = await prisma.setting.findMany();
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(rows.map(({ key, value }) => [key, value])) };
}

export async function openSettings(database: Database): Promise<SettingsStore> {
  let settings = DEFAULT_SETTINGS;
  let reloads = 0;

  async function reload(): Promise<void> {
    const mine = ++reloads;
    const stored = await readSettings(database.prisma);
    if (mine === reloads) settings = stored;
  }

  return {
    current: () => settings,
    read: () => readSettings(database.prisma),
    async update(changes, was): Promise<Settings> {
      const valid = validate(settingsSchema.partial(), changes);
      await database.prisma.$transaction(async (tx) => {
        // A setting that still has its default has no row to lock.
        await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('deskhand settings'))`;
        const stored = await readSettings(tx);
        refuseIfChanged(stored, was);
        checkPlaceholders(valid.notices ?? {}, stored.notices);
        await tx.$executeRaw`
          INSERT INTO settings SELECT * FROM jsonb_each(${JSON.stringify(valid, storableStrings)}::jsonb)
          ON CONFLICT (key) DO UPDATE SET value = excluded.value`;
      });
      await reload();
      return { ...settings, ...(valid as Partial<Settings>) };
    },
    close: await watchTable(database, 'settings', reload),
  };
}
