import { z } from 'zod';
import type { Actor } from '../audit/audit.ts';
import type { Transaction } from '../handoff/queue.ts';
import type { Database, Prisma } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import { DAY } from '../platform/timing.ts';
import { limitAttempts } from './attempts.ts';
import { createOneTimeLink, hashToken } from './link-token.ts';
import { type NewUser, roleSchema, type User } from './user.ts';
import type { Users } from './users.ts';

export const invitationSchema = z.object({
  id: z.uuid(),
  role: roleSchema,
  inviterName: z.string(),
  expiresAt: z.date(),
});

export type Invitation = z.infer<typeof invitationSchema>;

/** One-time links with which a colleague makes their own account. `address` is the caller's, for the limit on tries. */
export interface Invitations {
  /** Those that can still be used, newest first. */
  list(): Promise<Invitation[]>;
  /** The link is under `origin`, and cannot be read again. */
  create(role: User['role'], inviter: Actor, origin: string): Promise<Invitation & { link: string }>;
  revoke(id: string): Promise<void>;
  /** Says why, if the link cannot be used. */
  check(token: string, address: string): Promise<Invitation>;
  accept(token: string, person: Omit<NewUser, 'role'>, address: string): Promise<Invitation>;
}

const MOST_OPEN_INVITATIONS = 100;
const LIFETIME_MS = 7 * DAY;
/** For this long after its expiry, a link can still say what became of it. */
const REMEMBERED_MS = 90 * DAY;
const FIELDS = { id: true, role: true, inviterName: true, expiresAt: true } as const;

export const openInvitations = (): Prisma.InvitationWhereInput => ({ used: false, expiresAt: { gt: new Date() } });

const unknownLink = (): UserError =>
  new UserError(text('This invitation was withdrawn, or its link is incomplete. Ask for a new one.'), 'forbidden');

async function requireOpen(tx: Transaction, token: string): Promise<Invitation> {
  const found = await tx.invitation.findUnique({
    where: { tokenHash: hashToken(token) },
    select: { ...FIELDS, used: true },
  });
  if (!found) throw unknownLink();
  const { used, ...invitation } = found;
  if (used) {
    throw new UserError(
      text('This invitation has been used. If that was you, sign in. If not, ask for a new one.'),
      'forbidden',
    );
  }
  if (invitation.expiresAt <= new Date()) {
    throw new UserError(text('This invitation has expired. Ask for a new one.'), 'forbidden');
  }
  return invitation;
}

export function createInvitations(database: Database, users: Users): Invitations {
  const { prisma } = database;

  return {
    list: () =>
      prisma.invitation.findMany({ where: openInvitations(), select: FIELDS, orderBy: { expiresAt: 'desc' } }),

    async create(role, inviter, origin) {
      await prisma.invitation.deleteMany({ where: { expiresAt: { lt: new Date(Date.now() - REMEMBERED_MS) } } });
      if ((await prisma.invitation.count({ where: openInvitations() })) >= MOST_OPEN_INVITATIONS) {
        const count = MOST_OPEN_INVITATIONS;
        throw new UserError(
          text('{count} invitations are unused already. Withdraw some first.', { count }),
          'conflict',
        );
      }
      const { link, tokenHash } = createOneTimeLink(`${origin}/join`);
      const expiresAt = new Date(Date.now() + LIFETIME_MS);
      const data = { tokenHash, role, inviterId: inviter.id, inviterName: inviter.name, expiresAt };
      return { ...(await prisma.invitation.create({ data, select: FIELDS })), link };
    },

    async revoke(id) {
      const { count } = await prisma.invitation.deleteMany({ where: { id, used: false } });
      if (count === 0) throw new UserError(text('This invitation has been used or withdrawn already.'), 'not_found');
    },

    check: (token, address) => limitAttempts(database, { invitee: address }, () => requireOpen(prisma, token)),

    accept: (token, person, address) =>
      limitAttempts(database, { invitee: address }, async () => {
        // First outside the lock, so that a stranger cannot make us hash passwords.
        const invitation = await requireOpen(prisma, token);
        const { id, role } = invitation;
        await users.add({ ...person, role }, async (tx) => {
          await requireOpen(tx, token);
          // A withdrawal does not wait for the lock.
          const { count } = await tx.invitation.updateMany({ where: { id }, data: { used: true } });
          if (count === 0) throw unknownLink();
        });
        return invitation;
      }),
  };
}
