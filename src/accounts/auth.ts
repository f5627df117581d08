// The only file that configures better-auth. It is imported on first use, because loading it takes half a second.
import { createHmac } from 'node:crypto';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { isAPIError } from 'better-auth/api';
import { betterAuth } from 'better-auth/minimal';
import type { Database } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import { DAY, SECOND } from '../platform/timing.ts';
import { PASSWORD_LENGTH } from './password-length.ts';
import { readSecret } from './secret.ts';

export interface Auth {
  /** Checks a password and opens a session. `cookies` are Set-Cookie values. */
  signIn(email: string, password: string): Promise<{ userId: string; cookies: string[] }>;
  signOut(cookie: string): Promise<string[]>;
  findSession(cookie: string): Promise<{ id: string; userId: string } | undefined>;
  /** A signature that only this desk can make. */
  sign(data: string): string;
}

export async function openAuth(database: Database): Promise<Auth> {
  const secret = await readSecret(database, 'sessions');
  // Its HTTP handler is never mounted, so it has no routes, and this base URL is never used.
  const { api } = betterAuth({
    baseURL: 'http://localhost',
    secret,
    database: prismaAdapter(database.prisma, { provider: 'postgresql' }),
    emailAndPassword: { enabled: true, disableSignUp: true, maxPasswordLength: PASSWORD_LENGTH.max },
    session: { expiresIn: (30 * DAY) / SECOND, disableSessionRefresh: true, cookieCache: { enabled: false } },
    advanced: {
      cookiePrefix: 'deskhand',
      // One desk is reached over both http and https, so `Secure` is added for each request.
      useSecureCookies: false,
      // Our schema leaves out what only OAuth and email verification use.
      database: { validateSchema: false },
    },
    telemetry: { enabled: false },
    logger: { disabled: true },
  });

  return {
    async signIn(email, password) {
      try {
        const { headers, response } = await api.signInEmail({ body: { email, password }, returnHeaders: true });
        return { userId: response.user.id, cookies: headers.getSetCookie() };
      } catch (error) {
        if (!isAPIError(error) || error.statusCode >= 500) throw error;
        throw new UserError(text('The email address or password is wrong.'), 'unauthorized');
      }
    },
    async signOut(cookie) {
      return (await api.signOut({ headers: { cookie }, returnHeaders: true })).headers.getSetCookie();
    },
    async findSession(cookie) {
      const session = await api.getSession({ headers: new Headers({ cookie }) }).catch((error: unknown) => {
        // better-auth hides the cause of this error, but the only thing that can fail in reading a session is the
        // database.
        throw isAPIError(error)
          ? new UserError(text('The database is not answering. Try again shortly.'), 'unavailable')
          : error;
      });
      return session?.session;
    },
    sign: (data) => createHmac('sha256', secret).update(data).digest('base64url'),
  };
}
