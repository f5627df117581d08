import { expect, test } from 'vitest';
import { runCli, startServer } from '../support/cli.ts';
import { createDatabaseUrl } from '../support/database.ts';
import { startDesk } from '../support/desk.ts';
import { newVisitor, PASSWORD } from '../support/staff.ts';

test('serve prints a link that creates the first admin, and none once there is one', async () => {
  const env = { DATABASE_URL: await createDatabaseUrl() };
  const { url, output } = await startServer(env);
  const token = new RegExp(`${url}/setup#(\\w+)`).exec(output.stdout)?.[1];
  const admin = { token, name: 'Ana', email: 'ana@example.com', password: PASSWORD };
  expect((await newVisitor(url).api('POST /setup', admin)).status).toBe(201);

  const second = await startServer(env);
  expect(second.output.stdout).toContain(`Sign in to the console at ${second.url}`);
  expect(second.output.stdout).not.toContain('/setup');
});

test('a password is piped or generated, and a running desk follows each command at once', async () => {
  const { desk, env } = await startDesk();
  const user = (args: string[], input = '') => runCli(['user', ...args], { DATABASE_URL: env.DATABASE_URL }, { input });
  const { api } = newVisitor(desk.url);
  const email = 'ana@example.com';

  expect(await user(['add', email], `${PASSWORD}\r\n`)).toMatchObject({ code: 0, stdout: '' });
  expect((await api('POST /session', { email, password: PASSWORD })).body.user).toMatchObject({ role: 'admin' });
  expect(await user(['disable', email])).toMatchObject({ code: 1, stderr: expect.stringContaining('last admin') });

  const password = (await user(['reset-password', 'ANA@example.com'])).stdout.trim();
  expect((await api('GET /conversations')).status).toBe(401);
  expect((await api('POST /session', { email, password })).status).toBe(200);
  expect((await user(['list'])).stdout).toBe('ana@example.com  admin  ana\n');
});
