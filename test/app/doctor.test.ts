import { expect, test } from 'vitest';
import { examine } from '../../src/app/doctor.ts';
import { parseConfig } from '../../src/config/config.ts';
import { freePort } from '../../src/platform/embedded/cluster.ts';
import { runCli } from '../support/cli.ts';
import { startDesk } from '../support/desk.ts';
import { apiError } from '../support/fake-model.ts';
import { startSurroundings } from '../support/surroundings.ts';

test('it passes a working desk, and warns of a model’s shutdown date', async () => {
  const port = String(await freePort());
  const { env, desk, model } = await startDesk({ PORT: port, PUBLIC_URL: `http://127.0.0.1:${port}` });
  model.routes['/models/gpt-6-luna'] = ({ json }) => json(200, { id: 'gpt-6-luna', shutdown_date: '2099-01-14' });
  expect(await examine(parseConfig(env), async () => desk.database)).toMatchObject([
    { subject: 'Database', detail: expect.stringContaining('PostgreSQL 17') },
    { subject: 'Redis', verdict: 'ok' },
    { subject: 'Twilio', verdict: 'ok' },
    { subject: 'PUBLIC_URL', verdict: 'warning', detail: expect.stringContaining('works from here') },
    { subject: 'Model', verdict: 'warning', detail: expect.stringContaining('2099-01-14') },
    { subject: 'Voice notes', verdict: 'warning', mend: expect.stringContaining('TRANSCRIPTION_MODEL') },
    { subject: 'Embeddings', verdict: 'ok' },
    { subject: 'Disk', verdict: 'ok' },
  ]);
});

test('it reports every failure with its mend, prints no secret, and exits non-zero', async () => {
  const nowhere = `127.0.0.1:${await freePort()}`;
  const { env, model } = await startSurroundings({
    DATABASE_URL: `postgresql://desk:hunter2@${nowhere}/desk`,
    REDIS_URL: `redis://:hunter2@${nowhere}`,
    PUBLIC_URL: `http://${nowhere}`,
    TWILIO_AUTH_TOKEN: 'hunter2',
    FALLBACK_MODEL: 'gpt-4',
  });
  model.behave = () => apiError(429, { code: 'insufficient_quota' });
  const { code, stdout, stderr } = await runCli(['doctor'], env);
  expect(code).toBe(1);
  expect(stdout.match(/^FAIL .*\n {6}\S/gm)).toHaveLength(6);
  expect(stdout).toMatch(/“Auth Token”.*Settings → Connections[\s\S]*out of credit[\s\S]*shut down on 2026-10-23/);
  expect(stdout + stderr).not.toContain('hunter2');
});

test('advice names the field in Connections, and a variable only where there is no field', async () => {
  const { env, desk, model } = await startDesk();
  model.behave = () => apiError(401);
  const config = parseConfig({ ...env, TWILIO_AUTH_TOKEN: 'mistyped', PUBLIC_URL: desk.url, FALLBACK_MODEL: 'spare' });
  const findings = await examine(config, async () => desk.database, 'pt-BR');
  const mends = findings.filter(({ verdict }) => verdict === 'failed').map(({ mend }) => mend);
  expect(mends).toEqual([
    expect.stringMatching(/“Auth Token”.*Ajustes → Conexões/),
    expect.stringMatching(/“Endereço público” em Ajustes → Conexões/),
    expect.stringMatching(/“Chave de API” em Ajustes → Conexões/),
    expect.stringContaining('FALLBACK_API_KEY'),
  ]);
  expect(JSON.stringify(findings)).not.toMatch(/TWILIO_|OPENAI_|PUBLIC_URL/);
});
