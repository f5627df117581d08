import { createHash, timingSafeEqual } from 'node:crypto';
import type { Request } from 'express';
import type { Desk } from '../desk.ts';
import type { Staff } from '../handoff/queue.ts';
import { UserError } from '../platform/errors.ts';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Who is calling. With the admin token, `X-Staff` names the person for whom a script acts. */
export async function authenticate({ config }: Desk, request: Request): Promise<Staff> {
  const token = /^Bearer +(\S+)$/i.exec(request.get('authorization') ?? '')?.[1];
  if (!config.adminToken) throw new UserError('Set ADMIN_TOKEN to use the API.', 'unauthorized');
  if (!token || !timingSafeEqual(digest(token), digest(config.adminToken))) {
    throw new UserError('Send ADMIN_TOKEN as a bearer token.', 'unauthorized');
  }
  // Node reads headers as Latin-1, while scripts send UTF-8.
  const name = Buffer.from(request.get('x-staff') ?? '', 'latin1')
    .toString()
    .trim()
    .slice(0, 100);
  return { id: `token:${name}`, name: name || 'API', role: 'admin' };
}
