import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Config } from '../../config/config.ts';
import { CHECK_TIMEOUT_MS, failed, ok, type Result, warning } from '../../platform/health/finding.ts';
import { exchange } from '../../platform/network/exchange.ts';
import { text } from '../../platform/texts/text.ts';

const HEALTH_PATH = '/healthz';

async function healthAt(origin: string): Promise<string | undefined> {
  const signal = AbortSignal.timeout(CHECK_TIMEOUT_MS);
  const answer = await exchange(origin + HEALTH_PATH, { method: 'GET', signal }).catch(() => undefined);
  return answer?.status === 200 ? answer.text : undefined;
}

/** Whether the address answers as the desk's port does. While no desk has that port, a stand-in takes it. */
async function leadsHere(publicUrl: string, { host, port }: Config): Promise<boolean> {
  const proof = randomUUID();
  // A real webhook that comes meanwhile must not be taken for delivered.
  const standIn = createServer(({ url }, response) =>
    url?.endsWith(HEALTH_PATH) ? response.end(proof) : response.writeHead(503).end(),
  );
  const isStandingIn = await once(standIn.listen(port, host), 'listening').then(Boolean, () => false);
  try {
    const { localUrl } = await import('../../http/server.ts');
    const expected = isStandingIn ? proof : await healthAt(localUrl(host, port));
    return expected !== undefined && (await healthAt(publicUrl)) === expected;
  } finally {
    standIn.close().closeAllConnections();
  }
}

/** The doctor's check passes only once the desk runs with these answers. Until then, it is enough that they lead here. */
export async function reconsiderAddress(doctors: Result, config: Config): Promise<Result> {
  const { publicUrl, port } = config;
  if (doctors.verdict !== 'failed' || !publicUrl) return doctors;
  if (!(await leadsHere(publicUrl, config))) {
    return failed(
      text('{publicUrl} does not lead to port {port} of this machine', { publicUrl, port }),
      text(
        'Check the address, and have your tunnel or proxy running, such as: cloudflared tunnel --url http://127.0.0.1:{port}',
        { port },
      ),
    );
  }
  const detail = text('{publicUrl} leads to port {port} of this machine', { publicUrl, port });
  return publicUrl.startsWith('https:') ? ok(detail) : warning(detail, text('WhatsApp needs a public https address.'));
}
