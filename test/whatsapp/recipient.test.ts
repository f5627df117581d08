import { expect, test } from 'vitest';
import { readRecipient } from '../../src/whatsapp/recipient.ts';

const DESKS = {
  US: 'whatsapp:+12125550100',
  GB: 'whatsapp:+442079460000',
  DE: 'whatsapp:+4930901820',
  BR: 'whatsapp:+551130000000',
  MX: 'whatsapp:+5215500000000',
  IN: 'whatsapp:+919000000000',
};

test.each([
  ['GB', '(415) 555-0123'],
  ['GB', '657-555-0134'],
  ['US', '312.555.0199'],
  ['US', '4155550123'],
  ['US', '07700 900123'],
  ['US', '(49) 99123-4567'],
  ['BR', '49 99123-4567'],
  ['BR', '11987654321'],
  ['MX', '55 1234 5678'],
  ['IN', '98765 43210'],
])('a desk in %s refuses %s as written the local way', async (country, typed) => {
  await expect(readRecipient(typed, DESKS[country])).rejects.toThrow(/local way.*country code/);
});

test.each(['14155550123', '1 (415) 555-0123', '1-415-555-0123', '6591234567', '65 9123 4567', '(44) 7700 900123'])(
  '%s begins with its country code, wherever the desk is',
  async (typed) => {
    for (const sender of Object.values(DESKS))
      expect((await readRecipient(typed, sender)).address, sender).toBe(`whatsapp:+${typed.replace(/\D/g, '')}`);
  },
);

test('the desk writes to none of its own numbers, in any spelling', async () => {
  await expect(readRecipient('+52 55 0000 0000', DESKS.MX)).rejects.toThrow('own number');
  await expect(readRecipient('0044 20 7946 0000', DESKS.MX, [DESKS.GB])).rejects.toThrow('own number');
});
