// What an admin has left to do on a new desk. Each step is read from the desk's state.
import { z } from 'zod';
import { REAL_CHANNEL } from '../platform/channels.ts';
import type { Database } from '../platform/database/database.ts';
import { DAY } from '../platform/timing.ts';
import type { SettingsStore } from '../settings/store.ts';
import { openInvitations } from './invitations.ts';

const stepsSchema = z.object({
  businessName: z.boolean(),
  language: z.boolean().describe('It has been chosen, and is not just the default.'),
  timeZone: z.boolean().describe('It has been chosen, and is not just the default.'),
  import: z.boolean().describe('The business has an article of its own.'),
  try: z.boolean().describe('Someone has written in the simulator since then.'),
  connect: z.boolean().describe('A message has come from WhatsApp.'),
  invite: z.boolean().describe('There is a second user, or an invitation that can still be used.'),
});

export const checklistSchema = z.object({
  steps: stepsSchema,
  putAway: z.boolean(),
  due: z.boolean().describe('The console opens on it: a step is left, it is not put away, and the desk is new.'),
});

export type Checklist = z.infer<typeof checklistSchema>;

/** The steps that cannot be read from the desk's state, and so are stored. */
type Mark = 'tried' | 'put-away';

interface Parts {
  database: Database;
  settings: SettingsStore;
}

/** A desk that has had customers for this long is set up as its owner wants it. */
const SETTLED_AFTER_MS = 7 * DAY;
/** Not a customer who has only been sent a notification. */
const HAS_WRITTEN = { channel: REAL_CHANNEL, lastInboundAt: { gt: new Date(0) } };

export async function setMark({ prisma }: Database, name: Mark, isSet = true): Promise<void> {
  if (isSet) await prisma.checklistMark.createMany({ data: { name }, skipDuplicates: true });
  else await prisma.checklistMark.deleteMany({ where: { name } });
}

const hasMark = async ({ prisma }: Database, name: Mark): Promise<boolean> =>
  (await prisma.checklistMark.count({ where: { name } })) > 0;

async function readSteps({ database, settings }: Parts): Promise<Checklist['steps']> {
  const { prisma } = database;
  const isChosen = async (key: string): Promise<boolean> => (await prisma.setting.count({ where: { key } })) > 0;
  return {
    businessName: settings.current().businessName !== '',
    language: await isChosen('language'),
    timeZone: await isChosen('timeZone'),
    import: (await prisma.article.findFirst({ select: { id: true } })) !== null,
    try: await hasMark(database, 'tried'),
    connect: (await prisma.customer.findFirst({ where: HAS_WRITTEN, select: { id: true } })) !== null,
    invite: (await prisma.user.count()) > 1 || (await prisma.invitation.count({ where: openInvitations() })) > 0,
  };
}

async function isSettled({ prisma }: Database): Promise<boolean> {
  const where = { channel: REAL_CHANNEL, createdAt: { lt: new Date(Date.now() - SETTLED_AFTER_MS) } };
  return (await prisma.conversation.findFirst({ where, select: { id: true } })) !== null;
}

export async function isChecklistDue(parts: Parts): Promise<boolean> {
  if ((await hasMark(parts.database, 'put-away')) || (await isSettled(parts.database))) return false;
  return Object.values(await readSteps(parts)).includes(false);
}

export const readChecklist = async (parts: Parts): Promise<Checklist> => ({
  steps: await readSteps(parts),
  putAway: await hasMark(parts.database, 'put-away'),
  due: await isChecklistDue(parts),
});
