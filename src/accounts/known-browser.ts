// A browser that has signed in to an account keeps a cookie that says so, and gets a limit of its own.
// Someone else's guesses then cannot lock the account's owner out.
import { randomUUID, timingSafeEqual } from 'node:crypto';
import { DAY, SECOND } from '../platform/timing.ts';
import type { Auth } from './auth.ts';

const COOKIE = /(?:^|;\s*)deskhand\.browser=([\w-]{36})\.([\w-]{43})(?:;|$)/;
const ATTRIBUTES = `Max-Age=${(365 * DAY) / SECOND}; Path=/api/v1/session; HttpOnly; SameSite=Strict`;

const proofOf = (auth: Auth, id: string, email: string): string => auth.sign(`browser ${id} ${email}`);

export function rememberBrowser(auth: Auth, email: string): string {
  const id = randomUUID();
  return `deskhand.browser=${id}.${proofOf(auth, id, email)}; ${ATTRIBUTES}`;
}

/** The browser's id, if it has signed in with this address before. */
export function recogniseBrowser(auth: Auth, email: string, cookie: string): string | undefined {
  const [, id, proof] = COOKIE.exec(cookie) ?? [];
  return id && proof && timingSafeEqual(Buffer.from(proof), Buffer.from(proofOf(auth, id, email))) ? id : undefined;
}
