import { isIP } from 'node:net';
import type { Request, Response } from 'express';
import type { Client } from '../accounts/sessions.ts';
import type { Config } from '../config/config.ts';
import { isNearby } from '../platform/network/nearby.ts';

/** One subscriber holds a whole /64 of IPv6 addresses. */
function subscriberOf(address: string): string {
  const bare = address.replace(/^(?:::ffff:)?([\d.]+)(?::\d+)?$/i, '$1').replace(/^\[(.*)\](?::\d+)?$/, '$1');
  if (isIP(bare) !== 6) return bare;
  const [head = [], tail = []] = bare.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(':');
}

/**
 * Each proxy appends the address that called it, so X-Forwarded-For is read from the right: the rest is the client's own.
 * A caller from a public address has not come through our proxy, and none of its header is believed.
 */
export function clientAddress(peer: string, forwardedFor: string | undefined, proxyHops: number): string {
  const isProxied = proxyHops > 0 && isNearby(peer);
  const forwarded = isProxied ? forwardedFor?.split(',').slice(-proxyHops)[0]?.trim() : undefined;
  return subscriberOf(forwarded || peer);
}

export const clientOf = ({ proxyHops }: Config, request: Request): Client => ({
  address: clientAddress(request.socket.remoteAddress ?? '', request.get('x-forwarded-for'), proxyHops),
  cookie: request.get('cookie') ?? '',
});

/** Any sign will do, since a caller who lies only loses their own cookie. */
function isOverHttps({ publicUrl }: Config, request: Request): boolean {
  const said = request.get('origin') ?? request.get('x-forwarded-proto');
  return said ? said.startsWith('https') : publicUrl === `https://${request.get('host')}`;
}

export function setCookies(config: Config, response: Response, cookies: string[]): void {
  const secure = isOverHttps(config, response.req) ? '; Secure' : '';
  for (const cookie of cookies) response.append('set-cookie', cookie + secure);
}
