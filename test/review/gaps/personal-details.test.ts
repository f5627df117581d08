import { expect, test } from 'vitest';
import {
  removePersonalDetails,
  withoutCourtesies,
  withoutPersonalSentences,
} from '../../../src/review/gaps/personal-details.ts';

test.each([
  ['Sorry about that, Will Okafor. We will refund it.', 'Sorry about that, [removed]. We will refund it.'],
  ['I wrote to tom.o+shop@example.co.uk.', 'I wrote to [removed].'],
  ['We ring +44 7700 900123 or (555) 010-2030.', 'We ring [removed] or [removed].'],
  ['Order #4821, order 977, AB-10442 and 1Z999AA10123456784', 'Order [removed], order [removed] and [removed]'],
  ['It goes to Flat 2, 14 Mill Road, Leeds LS1 4AB today', 'It goes to [removed] today'],
  ['Va a Calle de Alcalá 42, Madrid.', 'Va a [removed].'],
  ['Track it at https://example.com/t?id=9x.', 'Track it at [removed].'],
  ['Mrs Patel signed for it', 'Mrs [removed] signed for it'],
])('%s loses its personal details', (text, expected) => {
  expect(removePersonalDetails(text, ['Will Okafor'])).toBe(expected);
});

test('prices, times, sizes, dates and general links stay', () => {
  const text = 'It is £1,250.00 or $12000, 3-5 days, 9.00-17.30, until 2027-01-31. See https://example.com/returns.';
  expect(removePersonalDetails(text, [])).toBe(text);
});

test('a greeting and a signature are dropped', () => {
  expect(withoutCourtesies('Hi Tom, Maya here. yes, we do.\nKind regards,\nMaya', ['Maya Cohen'])).toBe('Yes, we do.');
  expect(withoutCourtesies('Hi, No, we do not.', [])).toBe('No, we do not.');
  expect(withoutCourtesies('Not here, sorry.', ['Maya Cohen'])).toBe('Not here, sorry.');
});

test.each([
  ['I am Tom Reed, my number is 07700 900123. Can you fit a dynamo light?', 'Can you fit a dynamo light?'],
  ['I am Mr. Reed, my number is 07700 900123, can you fit a dynamo light?', 'can you fit a dynamo light?'],
  ['can you fit a dynamo light, ring me on 07700 900123', 'can you fit a dynamo light'],
  ['Do you fit lights? Mail me at tom@example.com.', 'Do you fit lights?'],
  ['Can I change order 123456 today?', 'Can I change order today?'],
])('a question loses the whole sentence that gave details: %s', (asked, general) => {
  expect(withoutPersonalSentences(asked, [])).toBe(general);
});
