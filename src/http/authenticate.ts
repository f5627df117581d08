import { createHash, timingSafeEqual } from 'node:crypto';
import type { Request } from 'express';
import type { Accounts } from '../accounts/accounts.ts';
import type { Config } from '../config/config.ts';
import type { Staff } from '../handoff/queue.ts';
import { UserError } from '../platform/errors.ts';
import { forPrograms, text } from '../platform/texts/text.ts';

export interface Gatekeeper {
  config: Pick<Config, 'adminToken'>;
  accounts: Pick<Accounts, 'sessions'>;
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** With the admin token, `X-Staff` names the person for whom a script acts. */
function authenticateScript(adminToken: string | undefined, request: Request, token: string): Staff {
  if (!adminToken) throw new UserError(text('Set ADMIN_TOKEN to use the API from a script.'), 'unauthorized');
  if (!timingSafeEqual(digest(token), digest(adminToken))) {
    throw new UserError(text('The bearer token is not ADMIN_TOKEN.'), 'unauthorized');
  }
  // Node reads headers as Latin-1, while scripts send UTF-8.
  const name = Buffer.from(request.get('x-staff') ?? '', 'latin1')
    .toString()
    .trim()
    .slice(0, 100);
  return { id: `token:${name}`, name: name || 'API', role: 'admin' };
}

/** Who is calling, by bearer token or session cookie. Nothing is cached, so a long response may ask again. */
export async function authenticate({ config, accounts }: Gatekeeper, request: Request): Promise<Staff> {
  const token = /^Bearer +(\S+)$/i.exec(request.get('authorization') ?? '')?.[1];
  if (token) return authenticateScript(config.adminToken, request, token);
  const user = await accounts.sessions.findUser(request.get('cookie') ?? '');
  if (!user)
    throw new UserError(
      forPrograms(
        'Sign in, or send ADMIN_TOKEN as a bearer token.',
        text('You are signed out. Sign in, then try again.'),
      ),
      'unauthorized',
    );
  return { id: user.id, name: user.name, role: user.role };
}

export async function authorize(gatekeeper: Gatekeeper, request: Request, access: 'staff' | 'admin'): Promise<Staff> {
  const staff = await authenticate(gatekeeper, request);
  if (access === 'admin' && staff.role !== 'admin') throw new UserError(text('This is for admins.'), 'forbidden');
  return staff;
}
