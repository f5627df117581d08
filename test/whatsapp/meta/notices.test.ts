import { expect, test } from 'vitest';
import { DAY } from '../../../src/platform/timing.ts';
import { startDeskOn } from '../../support/providers.ts';

async function start() {
  const started = await startDeskOn('Meta');
  const causes = async () => (await started.desk.faults.list()).map(({ cause }) => String(cause));
  return { ...started, causes };
}

test('Meta’s bad news about the account is a fault, once, until its good news', async () => {
  const { meta, causes } = await start();
  const tell = (field: string, value: object) => meta.callWebhook([{ field, value }]);
  const ban = (state: string) =>
    tell('account_update', { event: 'DISABLED_UPDATE', ban_info: { waba_ban_state: state } });
  const quality = (event: string) =>
    tell('phone_number_quality_update', { event, display_phone_number: '15550100002' });

  await Promise.all([ban('SCHEDULE_FOR_DISABLE'), ban('SCHEDULE_FOR_DISABLE')]);
  expect(await causes()).toEqual([expect.stringContaining('about to disable')]);
  await ban('DISABLE');
  await quality('FLAGGED');
  expect(await causes()).toEqual([expect.stringContaining('has disabled'), expect.stringContaining('15550100002')]);

  await Promise.all([ban('REINSTATE'), quality('UNFLAGGED')]);
  await tell('account_update', { event: 'PARTNER_ADDED' });
  await tell('account_alerts', { alert_info: { alert_type: 'OBA_APPROVED', alert_severity: 'INFORMATIONAL' } });
  const changes = [{ field: 'account_update', value: { event: 'ACCOUNT_DELETED' } }];
  await meta.postRaw(JSON.stringify({ entry: [{ id: 'another account', changes }] }));
  expect(await causes()).toEqual([]);
});

test('a token is a warning in its last week, a failure once it is dead, and nothing once it is replaced', async () => {
  const { meta, runJob, causes } = await start();
  async function causesWhen(status: number, body: object) {
    meta.routes.set('/debug_token', ({ json }) => json(status, body));
    await runJob('watch-meta-token');
    return causes();
  }
  const lasting = (days: number) => ({ data: { is_valid: true, expires_at: (Date.now() + days * DAY) / 1000 } });

  expect(await causesWhen(200, lasting(30))).toEqual([]);
  expect(await causesWhen(200, lasting(2))).toEqual([expect.stringContaining('token expires on')]);
  expect(await causesWhen(401, { error: { code: 190 } })).toEqual([expect.stringContaining('cannot send')]);
  expect(await causesWhen(200, lasting(60))).toEqual([]);
});
