import { expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { startDesk } from '../support/desk.ts';

test('insights counts a message that was just logged, as JSON and as text', async () => {
  const { env, customer } = await startDesk();
  const asked = 'Where is my \u001b[31mparcel?';
  await customer().ask(asked);
  const [json, text, refused] = await Promise.all(
    [['--json'], [], ['--from', 'monday']].map((options) => runCli(['insights', ...options], env)),
  );
  expect(JSON.parse(json.stdout)).toMatchObject({ received: 1, questions: [{ count: 1, examples: [asked] }] });
  expect(text.stdout).toMatch(/From customers +1\n/);
  expect(text.stdout).toContain('Where is my parcel?');
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('must be a date') });
});
