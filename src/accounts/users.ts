import { randomUUID } from 'node:crypto';
import type { Transaction } from '../handoff/queue.ts';
import { transferToQueue } from '../handoff/queue.ts';
import type { Changes } from '../platform/database/changes.ts';
import type { Database } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { LOCALES, type Locale } from '../platform/texts/locales.ts';
import { text } from '../platform/texts/text.ts';
import { forgetAttempts } from './attempts.ts';
import { hashPassword } from './passwords.ts';
import { ACTIVE_ADMIN, type NewUser, USER_FIELDS, type User } from './user.ts';

export type UserChange = Partial<Pick<User, 'name' | 'role' | 'disabled'>>;

export interface Users {
  list(): Promise<User[]>;
  /** `check` may refuse by throwing. No other user is added or changed between it and the insert. */
  add(user: NewUser, check?: (tx: Transaction) => Promise<void>): Promise<User>;
  /** Disabling ends their sessions, and returns their conversations to the queue. */
  update(id: string, change: UserChange): Promise<User>;
  /** Ends their sessions, and lifts a lock that wrong passwords put on the account. */
  setPassword(id: string, password: string): Promise<void>;
  /** The language that they chose for the console. Null leaves it to their browser. */
  localeOf(id: string): Promise<Locale | null>;
  setLocale(id: string, locale: Locale | null): Promise<void>;
}

async function requireUser(tx: Transaction, id: string): Promise<User> {
  const user = await tx.user.findUnique({ where: { id }, select: USER_FIELDS });
  if (!user) throw new UserError(text('There is no such user.'), 'not_found');
  return user;
}

async function returnConversations(tx: Transaction, user: User): Promise<{ id: string }[]> {
  const returned = await tx.$queryRaw<{ id: string; customerId: string; queuedAt: Date | null }[]>`
    SELECT id, customer_id AS "customerId", queued_at AS "queuedAt" FROM conversations
    WHERE state = 'staff' AND assignee_id = ${user.id} FOR NO KEY UPDATE`;
  const line = text('Back in the queue, because {name} was disabled', { name: user.name });
  for (const conversation of returned) await transferToQueue(tx, conversation, user, line, conversation.queuedAt);
  return returned;
}

export function createUsers(database: Database, changes: Changes): Users {
  const { prisma } = database;

  /** One change at a time, so that two admins cannot each demote the other. Reads go on meanwhile. */
  const exclusively = <Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> =>
    prisma.$transaction(async (tx) => {
      await tx.$executeRaw`LOCK TABLE users IN SHARE ROW EXCLUSIVE MODE`;
      return work(tx);
    });

  return {
    list: () => prisma.user.findMany({ select: USER_FIELDS, orderBy: [{ name: 'asc' }, { email: 'asc' }] }),

    async add({ password, ...user }, check) {
      const id = randomUUID();
      const account = { id, accountId: id, providerId: 'credential', password: await hashPassword(password) };
      return exclusively(async (tx) => {
        await check?.(tx);
        if (await tx.user.count({ where: { email: user.email } })) {
          throw new UserError(text('A user has this email address already.'), 'conflict');
        }
        return tx.user.create({ data: { id, ...user, accounts: { create: account } }, select: USER_FIELDS });
      });
    },

    async update(id, change) {
      const { user, returned } = await exclusively(async (tx) => {
        const before = await requireUser(tx, id);
        const user = await tx.user.update({ where: { id }, data: change, select: USER_FIELDS });
        if (before.role === 'admin' && !(await tx.user.count({ where: ACTIVE_ADMIN }))) {
          throw new UserError(text('This is the last admin. Make someone else an admin first.'), 'conflict');
        }
        // Their open invitations are withdrawn, or they could use one to let themselves back in.
        if (user.disabled || user.role !== 'admin')
          await tx.invitation.deleteMany({ where: { inviterId: id, used: false } });
        // Also on enabling, since a sign-in that raced the disabling may have left a session.
        if (before.disabled !== user.disabled) await tx.session.deleteMany({ where: { userId: id } });
        return { user, returned: user.disabled ? await returnConversations(tx, user) : [] };
      });
      for (const conversation of returned) changes.announce(conversation.id);
      changes.announce(id, 'user');
      return user;
    },

    async setPassword(id, password) {
      const data = { password: await hashPassword(password) };
      const { email } = await requireUser(prisma, id);
      await prisma.$transaction([
        prisma.account.updateMany({ where: { userId: id }, data }),
        prisma.session.deleteMany({ where: { userId: id } }),
      ]);
      await forgetAttempts(database, email);
    },

    async localeOf(id) {
      const user = await prisma.user.findUnique({ where: { id }, select: { locale: true } });
      return LOCALES.find((locale) => locale === user?.locale) ?? null;
    },

    async setLocale(id, locale) {
      const { count } = await prisma.user.updateMany({ where: { id }, data: { locale } });
      if (count === 0) throw new UserError(text('ADMIN_TOKEN has no language. Sign in as a user.'));
    },
  };
}
