import type { Staff } from '../handoff/queue.ts';
import type { Changes } from '../platform/database/changes.ts';
import type { Database } from '../platform/database/database.ts';
import { createInvitations, type Invitations } from './invitations.ts';
import { createSessions, type Sessions } from './sessions.ts';
import { createSetup, type Setup } from './setup.ts';
import { createUsers, type Users } from './users.ts';

/** The people who may sign in to the console. */
export interface Accounts {
  users: Users;
  sessions: Sessions;
  setup: Setup;
  invitations: Invitations;
  /** Those who are not disabled. */
  listStaff(): Promise<Staff[]>;
}

export function createAccounts(database: Database, changes: Changes): Accounts {
  const users = createUsers(database, changes);
  return {
    users,
    sessions: createSessions(database),
    setup: createSetup(database, users),
    invitations: createInvitations(database, users),
    listStaff: async () =>
      (await users.list()).filter(({ disabled }) => !disabled).map(({ id, name, role }) => ({ id, name, role })),
  };
}
