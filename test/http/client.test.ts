import { expect, test } from 'vitest';
import { clientAddress } from '../../src/http/client.ts';

test.each([
  ['127.0.0.1', undefined, 1, '127.0.0.1'],
  ['127.0.0.1', '192.0.2.1', 0, '127.0.0.1'],
  ['::ffff:172.17.0.1', 'made-up, 192.0.2.1', 1, '192.0.2.1'],
  ['10.0.0.2', 'made-up, 192.0.2.1, 198.51.100.1', 2, '192.0.2.1'],
  ['::ffff:203.0.113.9', '192.0.2.1', 1, '203.0.113.9'],
  ['::1', '192.0.2.1:50123', 1, '192.0.2.1'],
  ['::1', '[2001:DB8:0:07::1]:443', 1, '2001:db8:0:7'],
  ['2001:db8::5:6:7:8:9', undefined, 0, '2001:db8:0:5'],
])('a request from %s, forwarded for %s through %i proxies, counts against %s', (peer, forwarded, hops, client) => {
  expect(clientAddress(peer, forwarded, hops)).toBe(client);
});
