import { randomInt } from 'node:crypto';
import type { Environment } from '../../../src/config/env-file.ts';
import { newCustomer } from '../../support/customer.ts';
import { ADMIN_TOKEN } from '../../support/desk.ts';
import type { Exchange } from '../../support/loopback.ts';
import { type Provider, startDeskOn } from '../../support/providers.ts';
import { until } from '../../support/wait.ts';

type Serve = (exchange: Exchange) => unknown;

/** A desk whose customers send documents, and a provider that serves each as the test says. */
export async function startFileDesk(provider: Provider, env: Environment = {}) {
  const started = await startDeskOn(provider, env);
  const { desk, meta, twilio, transcriptOf } = started;

  async function sendDocument(name: string, contentType: string, bytes: Buffer | Serve) {
    const { address } = started.customer();
    const source = { serve: (Buffer.isBuffer(bytes) ? ({ response }) => response.end(bytes) : bytes) as Serve };
    const id = String(randomInt(1e9));
    if (meta) {
      meta.files.set(id, { bytes: Buffer.alloc(0), url: `https://lookaside.fbsbx.com/files/${id}` });
      meta.routes.set(`/files/${id}`, (exchange) => source.serve(exchange));
      const document = { id, mime_type: contentType, filename: name };
      await meta.customer(address.replace('whatsapp:+', '')).say({ type: 'document', document });
    } else {
      const path = twilio.mediaPath(`MM${id}`);
      twilio.routes.set(path, (exchange) => source.serve(exchange));
      const media = { NumMedia: '1', MediaUrl0: `https://api.twilio.com${path}`, MediaContentType0: contentType };
      await newCustomer(twilio, address).say(name, { fields: { MessageType: 'document', ...media } });
    }
    const file = async () => (await transcriptOf({ address }))[0].files[0];
    const { url } = await file();
    return {
      address,
      source,
      /** As the transcript shows it. */
      file,
      open: (headers = {}, deskUrl = desk.url) =>
        fetch(deskUrl + url, { headers: { authorization: `Bearer ${ADMIN_TOKEN}`, ...headers } }),
      dropAtProvider() {
        source.serve = ({ json }) => json(410, {});
      },
    };
  }

  /** Runs the background fetches until none is owed. */
  const fetchAll = () =>
    until(async () => {
      await started.runJob('fetch-files');
      return (await desk.database.prisma.fileFetch.count()) === 0;
    });

  return { ...started, sendDocument, fetchAll, prisma: desk.database.prisma };
}
