import { expect, test } from 'vitest';
import { examine } from '../../../src/app/doctor.ts';
import { parseConfig } from '../../../src/config/config.ts';
import { freePort } from '../../../src/platform/embedded/cluster.ts';
import { META } from '../../support/fake-meta.ts';
import { NO_TWILIO } from '../../support/surroundings.ts';
import { startMetaDesk } from './support.ts';

test('the doctor checks the token, the subscription, the number and the handshake, and prints no secret', async () => {
  const { desk, meta, env } = await startMetaDesk();
  async function check(changes = {}) {
    const findings = await examine(
      parseConfig({ ...env, PUBLIC_URL: desk.url, ...changes }),
      async () => desk.database,
    );
    return findings
      .filter(({ subject }) => /Meta|Twilio/.test(subject))
      .map(({ verdict, detail, mend }) => `${verdict}: ${detail}. ${mend}`);
  }
  const matching = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));
  expect(await check()).toEqual(
    matching(
      /^ok.*does not expire/,
      /^ok/,
      /^ok.*555-010/,
      /^ok.*secret/,
      /^ok: Meta calls/,
      /^warning.*works from here/,
    ),
  );

  const wrong = await check({ META_ACCESS_TOKEN: 'hunter2', META_VERIFY_TOKEN: 'hunter2' });
  expect(wrong).toEqual(
    matching(/^failed.*system user/, /^failed/, /^failed/, /Not checked/, /Not checked/, /^failed.*other keys/),
  );
  expect(wrong.join()).not.toContain('hunter2');

  expect((await check({ META_APP_SECRET: 'hunter2' }))[3]).toMatch(/^failed.*app secret again/);
  meta.account.callback = { url: 'https://yesterday.example/webhook/meta', fields: ['messages'] };
  expect((await check())[4]).toMatch(/^failed.*yesterday.example.*not this desk/);
  meta.account.callback = { url: `${desk.url}/webhook/meta`, fields: ['account_update'] };
  expect((await check())[4]).toMatch(/^failed.*“messages”/);

  const scopes = ['whatsapp_business_messaging', 'whatsapp_business_management'];
  meta.routes.set('/debug_token', ({ json }) =>
    json(200, { data: { is_valid: true, app_id: 8, expires_at: 4102444800, scopes } }),
  );
  expect((await check()).slice(0, 2)).toEqual(matching(/^warning.*2100-01-01/, /^failed.*not subscribed/));
  expect((await check({ PUBLIC_URL: '' })).at(-1)).toMatch(/“Public address” under Settings → Connections/);

  async function judge(...errors) {
    const calling = { can_send_message: 'AVAILABLE', errors: [{ error_code: 138024, error_description: 'No SIP' }] };
    const entities = [calling, { can_send_message: 'BLOCKED', errors }];
    meta.routes.set(`/${META.phoneId}`, ({ json }) => json(200, { health_status: { entities } }));
    return (await check())[2];
  }
  const unpaid = { error_code: 141006, error_description: 'No payment method', possible_solution: 'Add one.' };
  expect(await judge(unpaid)).toMatch(/^warning.*payment method. Add one/);
  expect(await judge(unpaid, { error_code: 141014, error_description: 'Banned' })).toMatch(/^failed.*Banned/);
});

test('there is something to paste at Meta only while it does not call the desk', async () => {
  const { desk, meta } = await startMetaDesk({ ...NO_TWILIO, PUBLIC_URL: `http://127.0.0.1:${await freePort()}` });
  const needsPasting = async () =>
    (await desk.checkUp('pt-BR')).providers.find(({ name }) => name === 'Meta').needsPasting;
  meta.account.callback = { url: `${desk.config.publicUrl}/webhook/meta`, fields: ['messages'] };
  expect(await needsPasting()).toBe(false);
  meta.account.callback = null;
  expect(await needsPasting()).toBe(true);
});
