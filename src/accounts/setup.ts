import type { Transaction } from '../handoff/queue.ts';
import type { Database } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import { DAY } from '../platform/timing.ts';
import { createOneTimeLink, hashToken } from './link-token.ts';
import { ACTIVE_ADMIN, type NewUser, type User } from './user.ts';
import type { Users } from './users.ts';

/** Creates the first admin, through a one-time link. */
export interface Setup {
  isNeeded(): Promise<boolean>;
  /** A link under `origin`, while there is no admin. Earlier links stay good, since each replica prints its own. */
  createLink(origin: string): Promise<string | undefined>;
  complete(token: string, admin: Omit<NewUser, 'role'>): Promise<User>;
}

/** All links stop working once there is an admin. They never work again, since the last admin cannot be removed. */
async function checkLink(tx: Transaction, token: string): Promise<void> {
  if (await tx.user.count({ where: ACTIVE_ADMIN })) {
    throw new UserError(text('This desk has an admin already. Sign in instead.'), 'conflict');
  }
  if (!(await tx.setupLink.count({ where: { tokenHash: hashToken(token), expiresAt: { gt: new Date() } } }))) {
    throw new UserError(
      text('This link is incomplete or has expired. Run `deskhand user link` for a new one.'),
      'forbidden',
    );
  }
}

export function createSetup({ prisma }: Database, users: Users): Setup {
  const isNeeded = async (): Promise<boolean> => (await prisma.user.count({ where: ACTIVE_ADMIN })) === 0;

  return {
    isNeeded,

    async createLink(origin) {
      if (!(await isNeeded())) return undefined;
      const { link, tokenHash } = createOneTimeLink(`${origin}/setup`);
      await prisma.setupLink.create({ data: { tokenHash, expiresAt: new Date(Date.now() + DAY) } });
      return link;
    },

    async complete(token, admin) {
      // First outside the lock, so that a stranger cannot make us hash passwords.
      await checkLink(prisma, token);
      return users.add({ ...admin, role: 'admin' }, async (tx) => {
        await checkLink(tx, token);
        await tx.setupLink.deleteMany();
      });
    },
  };
}
