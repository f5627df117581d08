import { createHmac, randomBytes } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { request } from 'undici';
import { type Exchange, serveLoopback } from './loopback.ts';
import { until } from './wait.ts';

export const META = {
  token: 'test-meta-token',
  secret: 'test-secret',
  verifyToken: 'test-verify-token',
  phoneId: '106000000000001',
  wabaId: '102000000000002',
  number: '15550100002',
  pin: '246810',
};
const APP_TOKEN = '7|app-token';

// biome-ignore lint/suspicious/noExplicitAny: whatever JSON the desk or a test writes
type Json = Record<string, any>;

/** `accept-then-cut` and `accept-then-500` send the message, but do not say so. `failsLater` is reported in a status. */
export type MetaFault =
  { status: number; code: number } | { failsLater: number } | 'accept-then-cut' | 'accept-then-500' | 'cut';

export interface Accepted {
  id: string;
  address: string;
  text: string;
  request: Json;
}

export const newWamid = () => `wamid.${randomBytes(24).toString('base64')}`;
export const timestamp = (agoMs = 0) => String(Math.floor((Date.now() - agoMs) / 1000));

export const change = (value: Json, field = 'messages') => ({
  field,
  value: { metadata: { display_phone_number: META.number, phone_number_id: META.phoneId }, ...value },
});

/** Meta escapes slashes and all that is not ASCII, and signs that. */
const serialise = (changes: unknown[]) =>
  JSON.stringify({ object: 'whatsapp_business_account', entry: [{ id: META.wabaId, changes }] })
    .replaceAll('/', '\\/')
    .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const metaTemplate = (name: string, body: string, more: Json[] = [], status = 'APPROVED') => ({
  name,
  language: 'en_US',
  status,
  components: [{ type: 'BODY', text: body }, ...more],
});

let customers = 0;

/** Meta's Cloud API, and its side of the webhook. */
export async function startFakeMeta() {
  let isOpen = true;
  const meta = {
    deskUrl: () => '',
    log: [] as Accepted[],
    read: [] as Json[],
    templates: [] as object[],
    files: new Map<string, { bytes: Buffer; url?: string }>(),
    uploads: [] as FormData[],
    /** Answered in place of the usual, by path without the version. */
    routes: new Map<string, (exchange: Exchange) => unknown>(),
    /** Error codes with which to refuse calls, by their method and path: `GET /debug_token`. */
    refusals: new Map<string, number>(),
    refusesToLengthen: false,
    sendRequests: 0,
    /** What has been set up at Meta. With no `callback`, the app calls the desk. */
    account: { subscribed: true, status: 'CONNECTED' } as {
      subscribed: boolean;
      status: string;
      callback?: { url: string; fields: string[] } | null;
    },
    /** The statuses reported for each message that is sent. */
    callbacks: ['sent', 'delivered'],
    fault: (_request: Json): MetaFault | undefined => undefined,
    /** Awaited once a message is accepted, before the desk is told so. */
    beforeAnswering: async () => {},
    onSent: (_message: Accepted) => {},

    /** Status 0 stands for no answer at all. */
    async postRaw(body: string, options: { deskUrl?: string; signature?: string; signal?: AbortSignal } = {}) {
      const { signature = `sha256=${createHmac('sha256', META.secret).update(body).digest('hex')}`, signal } = options;
      const url = `${options.deskUrl ?? meta.deskUrl()}/webhook/meta`;
      const headers = { 'content-type': 'application/json', 'x-hub-signature-256': signature };
      try {
        const response = await request(url, { method: 'POST', headers, body, signal });
        await response.body.dump();
        return { status: response.statusCode };
      } catch {
        return { status: 0 };
      }
    },

    /** Returns the first answer. Anything but a 200 is delivered again until it gets one. */
    async callWebhook(changes: unknown[], options: { deskUrl?: string; signal?: AbortSignal } = {}) {
      const body = serialise(changes);
      const first = await meta.postRaw(body, options);
      void (async () => {
        for (let { status } = first, wait = 500; status !== 200 && isOpen; wait = Math.min(wait * 1.5, 4000)) {
          await pause(wait);
          ({ status } = await meta.postRaw(body));
        }
      })();
      return first;
    },

    report: ({ id, request }: Pick<Accepted, 'id' | 'request'>, status: string, code?: number) =>
      meta.callWebhook([
        change({
          statuses: [
            { id, status, biz_opaque_callback_data: request.biz_opaque_callback_data, errors: code && [{ code }] },
          ],
        }),
      ]),

    /** Someone with WhatsApp on their phone. With no number, they have hidden it. */
    customer(
      number: string | null = `1555${3_000_000 + customers++}`,
      userId = `US.${randomBytes(9).toString('hex')}`,
    ) {
      const from = number ?? undefined;
      const customer = {
        number,
        userId,
        address: number ? `whatsapp:+${number}` : `whatsapp:${userId}`,
        accepted: () => meta.log.filter(({ address }) => address === customer.address),
        received: () => customer.accepted().map(({ text }) => text),
        waitForReplies: (count: number, timeout?: number) =>
          until(() => customer.received().length >= count && customer.received(), timeout),
        /** Returns the webhook's changes without calling it. */
        write(content: string | Json, fields: Json = {}, field = 'messages') {
          const said = typeof content === 'string' ? { type: 'text', text: { body: content } } : content;
          const message = { id: newWamid(), from, from_user_id: userId, timestamp: timestamp(), ...said, ...fields };
          const contacts = [{ profile: { name: 'Test Customer' }, wa_id: from, user_id: userId }];
          return [change({ contacts, messages: [message] }, field)];
        },
        say: (content: string | Json, fields?: Json, field?: string) =>
          meta.callWebhook(customer.write(content, fields, field)),
        /** Says something, and returns the next reply. */
        async ask(content: string | Json, fields?: Json) {
          const before = customer.received().length;
          await customer.say(content, fields);
          return (await customer.waitForReplies(before + 1))[before];
        },
      };
      return customer;
    },
  };

  const refuse = ({ json }: Exchange, status: number, code: number) =>
    json(status, { error: { message: `(#${code}) refused`, type: 'OAuthException', code } });

  async function send(exchange: Exchange) {
    const message: Json = JSON.parse(String(exchange.body));
    if (message.messaging_product !== 'whatsapp') return refuse(exchange, 400, 100);
    if (message.status === 'read') return exchange.json(200, { success: meta.read.push(message) > 0 });
    meta.sendRequests += 1;
    const content = message[message.type];
    const isAddressed = message.to ? /^\+\d+$/.test(message.to) : Boolean(message.recipient);
    if (!isAddressed || !content || (message.type === 'text' && !content.body)) return refuse(exchange, 400, 100);

    const fault = meta.fault(message);
    if (fault === 'cut') return exchange.request.socket.destroy();
    if (typeof fault === 'object' && 'code' in fault) return refuse(exchange, fault.status, fault.code);
    const text = content.body?.text ?? content.body ?? content.caption ?? '';
    const accepted = { id: newWamid(), address: `whatsapp:${message.to ?? message.recipient}`, text, request: message };
    if (typeof fault === 'object') void meta.report(accepted, 'failed', fault.failsLater);
    else {
      meta.log.push(accepted);
      meta.onSent(accepted);
      void (async () => {
        for (const status of meta.callbacks) await meta.report(accepted, status);
      })();
    }
    if (fault === 'accept-then-cut') return exchange.request.socket.destroy();
    if (fault === 'accept-then-500') return refuse(exchange, 500, 131000);
    await meta.beforeAnswering();
    exchange.json(200, { messaging_product: 'whatsapp', messages: [{ id: accepted.id }] });
  }

  async function upload({ request, body, json }: Exchange) {
    const headers = { 'content-type': String(request.headers['content-type']) };
    json(200, { id: String(meta.uploads.push(await new Response(new Uint8Array(body), { headers }).formData())) });
  }

  /** One to a page, with the next at Meta's own host. */
  function listTemplates({ url, json }: Exchange) {
    const at = Number(url.searchParams.get('after'));
    const next =
      at + 1 < meta.templates.length ? `https://graph.facebook.com${url.pathname}?after=${at + 1}` : undefined;
    json(200, { data: meta.templates.slice(at, at + 1), paging: { next } });
  }

  function createTemplate(exchange: Exchange) {
    const made = JSON.parse(String(exchange.body));
    const isTaken = meta.templates.some(({ name, language }: Json) => name === made.name && language === made.language);
    if (isTaken || !/^[a-z\d_]+$/.test(made.name) || !made.category) return refuse(exchange, 400, 100);
    const template = { ...made, id: String(900 + meta.templates.length), status: 'PENDING' };
    meta.templates.push(template);
    meta.routes.set(`/${template.id}`, ({ json }) => json(200, template));
    exchange.json(200, { id: template.id, status: template.status, category: template.category });
  }

  async function subscriptions(exchange: Exchange) {
    const { callback = { url: `${meta.deskUrl()}/webhook/meta`, fields: ['messages'] } } = meta.account;
    if (exchange.request.method === 'GET') {
      const fields = callback?.fields.map((name) => ({ name }));
      const found = { object: 'whatsapp_business_account', callback_url: callback?.url, active: true, fields };
      return exchange.json(200, { data: callback ? [found] : [] });
    }
    const { callback_url: url, verify_token: token, fields } = JSON.parse(String(exchange.body));
    const greeting = `${url}?hub.mode=subscribe&hub.verify_token=${token}&hub.challenge=41`;
    const isOwn = new URL(url).port === new URL(meta.deskUrl()).port && url.startsWith('http://127.0.0.1:');
    if (!isOwn || (await (await fetch(greeting)).text()) !== '41') return refuse(exchange, 400, 2200);
    meta.account.callback = { url, fields: fields.split(',') };
    exchange.json(200, { success: 'true' });
  }

  function grant(exchange: Exchange) {
    const { client_secret: secret, fb_exchange_token: token } = Object.fromEntries(exchange.url.searchParams);
    if (secret !== META.secret) return refuse(exchange, 400, 1);
    if (token && meta.refusesToLengthen) return refuse(exchange, 400, 100);
    exchange.json(200, { access_token: token ?? APP_TOKEN });
  }

  function register(exchange: Exchange) {
    if (JSON.parse(String(exchange.body)).pin !== META.pin) return refuse(exchange, 400, 133005);
    meta.account.status = 'CONNECTED';
    exchange.json(200, { success: true });
  }

  const number = { id: META.phoneId, display_phone_number: '+1 555-010-0002' };
  const scopes = ['whatsapp_business_messaging', 'whatsapp_business_management'];
  const grants = scopes.map((scope) => ({ scope, target_ids: [META.wabaId] }));
  const usual: Record<string, (exchange: Exchange) => unknown> = {
    [`/${META.phoneId}/messages`]: send,
    [`/${META.phoneId}/media`]: upload,
    [`/${META.phoneId}`]: ({ json }) => json(200, { ...number, status: meta.account.status }),
    [`/${META.phoneId}/register`]: register,
    [`/${META.wabaId}/phone_numbers`]: ({ json }) => json(200, { data: [number] }),
    '/7/subscriptions': subscriptions,
    '/oauth/access_token': grant,
    [`/${META.wabaId}/message_templates`]: (exchange) =>
      exchange.request.method === 'POST' ? createTemplate(exchange) : listTemplates(exchange),
    [`/${META.wabaId}/subscribed_apps`]: ({ json, request }) => {
      if (request.method === 'POST') meta.account.subscribed = true;
      json(200, { data: meta.account.subscribed ? [{ whatsapp_business_api_data: { id: '7' } }] : [] });
    },
    '/debug_token': ({ json }) =>
      json(200, { data: { is_valid: true, app_id: '7', expires_at: 0, scopes, granular_scopes: grants } }),
    '/attachments': ({ url, response }) => response.end(meta.files.get(String(url.searchParams.get('mid')))?.bytes),
  };

  const server = await serveLoopback((exchange) => {
    const path = exchange.url.pathname.replace(/^\/v\d+\.0/, '');
    const token = path === '/7/subscriptions' ? APP_TOKEN : META.token;
    if (exchange.request.headers.authorization !== `Bearer ${token}`) return refuse(exchange, 401, 190);
    const refusal = meta.refusals.get(`${exchange.request.method} ${path}`);
    if (refusal) return refuse(exchange, 400, refusal);
    const route = meta.routes.get(path) ?? usual[path];
    if (route) return route(exchange);
    const id = path.slice(1);
    const file = meta.files.get(id);
    if (!file) return refuse(exchange, 400, 100);
    exchange.json(200, { id, url: file.url ?? `https://lookaside.fbsbx.com/attachments?mid=${id}` });
  });

  return Object.assign(meta, {
    url: server.url,
    env: {
      META_ACCESS_TOKEN: META.token,
      META_APP_SECRET: META.secret,
      META_VERIFY_TOKEN: META.verifyToken,
      META_PHONE_NUMBER_ID: META.phoneId,
      META_WABA_ID: META.wabaId,
      META_API_URL: server.url,
    },
    close() {
      isOpen = false;
      return server.close();
    },
  });
}

export type FakeMeta = Awaited<ReturnType<typeof startFakeMeta>>;
export type MetaCustomer = ReturnType<FakeMeta['customer']>;
