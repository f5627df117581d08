import { BlockList, isIP } from 'node:net';

const nearby = new BlockList();
for (const range of [
  '127.0.0.0/8',
  '10.0.0.0/8',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '100.64.0.0/10',
  '169.254.0.0/16',
  '::1/128',
  'fc00::/7',
]) {
  const [network = '', prefix] = range.split('/');
  nearby.addSubnet(network, Number(prefix), familyOf(network));
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}

/** Whether an IP address is this machine's or a private network's. */
export const isNearby = (address: string): boolean => nearby.check(address, familyOf(address));

/** Whether the host of a URL may be reached from the internet, going by how it is written. */
export function hasPublicHost(url: string): boolean {
  const host = new URL(url).hostname.replace(/^\[|[\].]$/g, '');
  if (isIP(host)) return !isNearby(host) && !['0.0.0.0', '::'].includes(host);
  return host.includes('.') && !/\.(localhost|local|internal|lan|home\.arpa)$/.test(host);
}
