import type { Database } from '../platform/database/database.ts';
import { watchTable } from '../platform/database/revisions.ts';
import { validate } from '../platform/input/validate.ts';
import { storableStrings } from '../platform/text.ts';
import { DEFAULT_SETTINGS, type Settings, settingsSchema } from './schema.ts';

export interface SettingsStore {
  current(): Settings;
  /** Replaces the given settings and leaves the others. Other replicas follow within a second. */
  update(changes: unknown): Promise<Settings>;
  close(): void;
}

export async function openSettings(database: Database): Promise<SettingsStore> {
  let settings = DEFAULT_SETTINGS;
  let reloads = 0;

  async function reload(): Promise<void> {
    const mine = ++reloads;
    const rows = await database.prisma.setting.findMany();
    const stored = Object.fromEntries(rows.map(({ key, value }) => [key, value]));
    if (mine === reloads) settings = { ...DEFAULT_SETTINGS, ...stored };
  }

  return {
    current: () => settings,
    async update(changes): Promise<Settings> {
      const valid = validate(settingsSchema.partial(), changes);
      await database.query(
        'INSERT INTO settings SELECT * FROM jsonb_each($1) ON CONFLICT (key) DO UPDATE SET value = excluded.value',
        [JSON.stringify(valid, storableStrings)],
      );
      await reload();
      return { ...settings, ...(valid as Partial<Settings>) };
    },
    close: await watchTable(database, 'settings', reload),
  };
}
