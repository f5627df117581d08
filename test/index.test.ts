import { expect, onTestFinished, test } from 'vitest';
import { createDeskhand } from '../src/index.ts';
import { apiError } from './support/fake-model.ts';
import { startSurroundings } from './support/surroundings.ts';

test('createDeskhand serves a desk with the caller’s hook, until it is stopped', async () => {
  const { env, twilio, model, customer } = await startSurroundings({ LOG_LEVEL: 'silent' });
  const deskhand = createDeskhand({ env, onModelError: () => ({ reply: 'Back soon.' }) });
  onTestFinished(deskhand.stop);
  const { url } = await deskhand.start();
  twilio.deskUrl = () => url;
  model.behave = () => apiError(401);
  expect(await customer().ask('a question')).toBe('Back soon.');
  await deskhand.stop();
  await expect(fetch(`${url}/healthz`)).rejects.toThrow();
});
