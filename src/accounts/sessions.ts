import type { Database } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import { limitAttempts } from './attempts.ts';
import type { Auth } from './auth.ts';
import { recogniseBrowser, rememberBrowser } from './known-browser.ts';
import { USER_FIELDS, type User } from './user.ts';

export interface Client {
  /** Its network address. */
  address: string;
  /** Its Cookie header. */
  cookie: string;
}

export interface SignedIn {
  user: User;
  /** Set-Cookie values. */
  cookies: string[];
}

export interface Sessions {
  signIn(email: string, password: string, client: Client): Promise<SignedIn>;
  /** Signs in with a password that was set a moment ago. That is no guess, so no limit applies. */
  resume(email: string, password: string): Promise<SignedIn>;
  /** Returns the Set-Cookie values that clear the session. */
  signOut(cookie: string): Promise<string[]>;
  /** Read afresh each time, so that a sign-out, a new role or a disabling holds at once on every replica. */
  findUser(cookie: string): Promise<User | undefined>;
  /** The same, with the session's id. */
  find(cookie: string): Promise<{ id: string; user: User } | undefined>;
}

export function createSessions(database: Database): Sessions {
  const { prisma } = database;
  let opened: Auth | undefined;

  async function useAuth(): Promise<Auth> {
    opened ??= await (await import('./auth.ts')).openAuth(database);
    return opened;
  }

  const findActive = async (id: string): Promise<User | undefined> =>
    (await prisma.user.findUnique({ where: { id, disabled: false }, select: USER_FIELDS })) ?? undefined;

  async function open(email: string, password: string): Promise<SignedIn> {
    const auth = await useAuth();
    const { userId, cookies } = await auth.signIn(email, password);
    const user = await findActive(userId);
    if (!user) throw new UserError(text('This account is disabled. Ask an admin to enable it.'), 'forbidden');
    await prisma.session.deleteMany({ where: { expiresAt: { lt: new Date() } } });
    return { user, cookies: [...cookies, rememberBrowser(auth, email)] };
  }

  async function find(cookie: string): ReturnType<Sessions['find']> {
    const session = cookie.includes('deskhand.session_token=') && (await (await useAuth()).findSession(cookie));
    if (!session) return undefined;
    const user = await findActive(session.userId);
    return user && { id: session.id, user };
  }

  return {
    async signIn(email, password, { address, cookie }) {
      const browser = recogniseBrowser(await useAuth(), email, cookie);
      const counters = browser ? { browser } : { client: address, account: email };
      return limitAttempts(database, counters, () => open(email, password));
    },
    resume: open,
    signOut: async (cookie) => (await useAuth()).signOut(cookie),
    findUser: async (cookie) => (await find(cookie))?.user,
    find,
  };
}
