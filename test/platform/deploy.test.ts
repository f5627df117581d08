import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../../src/platform/embedded/cluster.ts';
import { packagePath } from '../../src/platform/paths.ts';
import { tempFolder } from '../support/cli.ts';
import { startDeskOn } from '../support/providers.ts';
import { signedIn } from '../support/staff.ts';
import { until } from '../support/wait.ts';

const lacks = (program: string) => Boolean(spawnSync(program, ['--version']).error);

/** The shipped Caddyfile, with plain HTTP on loopback in place of a public name. */
async function startCaddy(deskUrl: string) {
  const [folder, url] = [tempFolder(), `http://127.0.0.1:${await freePort()}`];
  const site = readFileSync(packagePath('deploy/Caddyfile'), 'utf8')
    .replace('support.example.com {', `${url} {\nbind 127.0.0.1`)
    .replace('127.0.0.1:3000 ', `${new URL(deskUrl).host} `);
  writeFileSync(join(folder, 'Caddyfile'), `{\nadmin off\n}\n${site}`);
  const caddy = spawn('caddy', ['run'], {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder },
    stdio: 'ignore',
  });
  onTestFinished(() => void caddy.kill('SIGKILL'));
  await until(() => fetch(`${url}/healthz`).catch(() => false));
  return url;
}

test.skipIf(lacks('caddy'))(
  'behind the Caddyfile, both webhooks, sign-in, live updates and an upload work',
  async () => {
    const { desk, meta, twilio, customer } = await startDeskOn('Meta');
    const url = await startCaddy(desk.url);
    meta.deskUrl = twilio.deskUrl = () => url;
    const { api, cookie } = await signedIn({ ...desk, url }, 'Ada', 'admin');
    const events = (await fetch(`${url}/api/v1/events`, { headers: { cookie } })).body.getReader();
    onTestFinished(() => events.cancel().catch(() => {}));

    const ana = customer();
    expect([await ana.ask('by Meta'), await ana.otherNumber.ask('by Twilio')]).toEqual([
      'Re: by Meta',
      'Re: by Twilio',
    ]);
    const [{ id }] = (await api('GET /conversations')).body.items;
    for (let heard = ''; !heard.includes(id); ) heard += Buffer.from((await events.read()).value);

    const sheet = Buffer.from('Question,Answer\nWhen are you open?,Nine to five.');
    const type = { 'content-type': 'application/octet-stream' };
    expect((await api('POST /knowledge/import/file?name=faq.csv', sheet, type)).body).toMatchObject({ added: 1 });
  },
);

test.skipIf(lacks('systemd-analyze'))('systemd finds no fault in the unit', () => {
  const { status, stderr } = spawnSync('systemd-analyze', ['verify', packagePath('deploy/deskhand.service')]);
  expect([status, String(stderr)]).toEqual([0, expect.not.stringContaining('deskhand')]);
});
