import { randomBytes } from 'node:crypto';
import { type Exchange, serveLoopback } from './loopback.ts';
import { type Form, postWebhook, readTwiml, TWILIO } from './twilio-webhooks.ts';

export const newSid = (prefix = 'SM') => `${prefix}${randomBytes(16).toString('hex')}`;

export interface Recorded {
  sid: string;
  direction: 'inbound' | 'outbound-reply' | 'outbound-api';
  from: string;
  to: string;
  body: string;
  at: number;
  form?: Form;
  /** What a tap on each button or row sends. */
  taps?: Form[];
  callback?: string | null;
  errorCode?: number;
  media?: { path: string; contentType: string }[];
}

/** `accept-then-cut` and `accept-then-500` send the message, but do not say so. `failsLater` is reported in a status. */
export type SendFault =
  { status: number; code: number } | { failsLater: number } | 'accept-then-cut' | 'accept-then-500' | 'cut';

const MESSAGES = `/2010-04-01/Accounts/${TWILIO.accountSid}/Messages`;
const AUTHORIZATION = `Basic ${btoa(`${TWILIO.accountSid}:${TWILIO.authToken}`)}`;

function resourceOf({ sid, direction, from, to, body, at, errorCode, media = [] }: Recorded) {
  const date = new Date(at).toUTCString().replace('GMT', '+0000');
  const status = direction === 'inbound' ? 'received' : errorCode ? 'failed' : 'sent';
  return {
    sid,
    account_sid: TWILIO.accountSid,
    direction,
    from,
    to,
    body,
    status,
    error_code: errorCode,
    num_media: `${media.length}`,
    date_created: date,
    date_sent: date,
  };
}

/** The text and the taps of a content template with buttons or a list. */
function render(content, json = '{}') {
  const { body, actions, items } = content?.types['twilio/quick-reply'] ?? content?.types['twilio/list-picker'] ?? {};
  if (!body) return undefined;
  const values: Form = JSON.parse(json);
  if (Object.values(values).some((value) => !value || /[\n\t]| {5}/.test(value))) return 'malformed';
  const fill = (text: string) => text.replace(/\{\{(\d+)\}\}/g, (_, name) => values[name] ?? content.variables[name]);
  const taps =
    actions?.map(({ id, title }) => ({ Body: fill(title), ButtonText: fill(title), ButtonPayload: fill(id) })) ??
    items.map(({ id, item }) => ({ Body: fill(id), ListId: fill(id), ListTitle: fill(item) }));
  const fits = taps.every(({ ButtonText = '', ListTitle = '' }) => ButtonText.length <= 20 && ListTitle.length <= 24);
  return fits && fill(body).length <= 1024 ? { body: fill(body), taps } : 'malformed';
}

/** Twilio's REST API, and its side of the webhooks. */
export async function startFakeTwilio() {
  const byRecipient = new Map<string, Recorded[]>();
  let indexed = 0;

  /** Tests add to the log themselves, so the index catches up when it is read. */
  function recordsTo(address: string) {
    for (; indexed < twilio.log.length; indexed += 1) {
      const record = twilio.log[indexed];
      if (!byRecipient.get(record.to)?.push(record)) byRecipient.set(record.to, [record]);
    }
    return byRecipient.get(address) ?? [];
  }

  const twilio = {
    /** Where webhooks go. */
    deskUrl: () => '',
    log: [] as Recorded[],
    typing: [] as string[],
    contents: [] as object[],
    /** Served with the account's credentials, by path. */
    routes: new Map<string, (exchange: Exchange) => unknown>(),
    sendRequests: 0,
    listRequests: 0,
    maxPageSize: 1000,
    /** The statuses reported for each message that is sent. */
    callbacks: ['sent', 'delivered'],
    fault: (_form: Form): SendFault | undefined | Promise<SendFault | undefined> => undefined,
    /** Returns an error code for a reply in a webhook's response that is to fail. */
    twimlFault: (): number | undefined => undefined,
    /** Awaited once a message is accepted, before the desk is told so. */
    beforeAnswering: async () => {},
    onSent: (_message: Recorded) => {},
    sentTo: (address: string) => recordsTo(address).filter(({ errorCode }) => !errorCode),

    /** Keeps a long run's log short. */
    forgetBefore(time: number) {
      twilio.log = twilio.log.filter(({ at }) => at >= time);
      byRecipient.clear();
      indexed = 0;
    },

    report({ sid, callback, from, to }: Recorded, status: string, extra: Form = {}) {
      const form = { MessageSid: sid, MessageStatus: status, From: from, To: to, ...extra };
      return postWebhook(twilio.deskUrl(), String(callback).replace(TWILIO.publicUrl, ''), form);
    },

    /** Calls the message webhook, and sends what its response asks for. */
    async callWebhook(form: Form, options: { deskUrl?: string; signature?: string; signal?: AbortSignal } = {}) {
      const response = await postWebhook(options.deskUrl ?? twilio.deskUrl(), '/webhook/whatsapp', form, options);
      for (const { text, callback } of readTwiml(response)) {
        const reply = { direction: 'outbound-reply', from: form.To, to: form.From, body: text, callback } as const;
        const code = twilio.twimlFault();
        if (code) failLater(reply, code);
        else send(reply);
      }
      return response;
    },
  };

  function send(fields: Omit<Recorded, 'sid' | 'at'>) {
    const message = { ...fields, sid: newSid(), at: Date.now() };
    twilio.log.push(message);
    twilio.onSent(message);
    void (async () => {
      for (const status of message.callback ? twilio.callbacks : []) await twilio.report(message, status);
    })();
    return message;
  }

  /** Twilio takes the message and lists it, but it never reaches the phone. */
  function failLater(fields: Omit<Recorded, 'sid' | 'at'>, errorCode: number) {
    const message = { ...fields, sid: newSid(), at: Date.now(), errorCode };
    twilio.log.push(message);
    void twilio.report(message, 'failed', { ErrorCode: String(errorCode) });
    return message;
  }

  async function create({ body, json, request }: Exchange) {
    twilio.sendRequests += 1;
    const form = Object.fromEntries(new URLSearchParams(String(body)));
    const refuse = ({ status, code }: { status: number; code: number }) =>
      json(status, { code, status, message: 'refused' });
    if (!form.Body && !form.ContentSid && !form.MediaUrl) return refuse({ status: 400, code: 21602 });
    if (form.Body?.length > 1600) return refuse({ status: 400, code: 21617 });
    const shown = render(
      twilio.contents.find(({ sid }) => sid === form.ContentSid),
      form.ContentVariables,
    );
    if (shown === 'malformed') return refuse({ status: 400, code: 21656 });
    const fault = await twilio.fault(form);
    if (typeof fault === 'object' && 'code' in fault) return refuse(fault);
    if (fault === 'cut') return request.socket.destroy();

    const fields = {
      direction: 'outbound-api',
      from: form.From,
      to: form.To,
      body: form.Body ?? '',
      ...shown,
      form,
      callback: form.StatusCallback,
    } as const;
    const message = typeof fault === 'object' ? failLater(fields, fault.failsLater) : send(fields);
    if (fault === 'accept-then-cut') return request.socket.destroy();
    if (fault === 'accept-then-500') return refuse({ status: 500, code: 20500 });
    await twilio.beforeAnswering();
    json(201, { ...resourceOf(message), status: 'queued', error_code: null, date_sent: null });
  }

  function list({ url, json }: Exchange) {
    twilio.listRequests += 1;
    const { To, From, PageSize = '50', PageToken } = Object.fromEntries(url.searchParams);
    const size = Math.min(Number(PageSize), twilio.maxPageSize);
    const records = To ? recordsTo(To) : [...twilio.log];
    if (!PageToken) records.sort((one, other) => one.at - other.at);
    const rows = From ? records.filter(({ from }) => from === From) : records;
    // As at Twilio, a page goes on from the one before, whatever has been written since.
    const end = PageToken ? rows.findLastIndex(({ sid }) => sid === PageToken) : rows.length;
    const page = rows.slice(Math.max(0, end - size), Math.max(0, end)).reverse();
    url.searchParams.set('PageToken', String(page.at(-1)?.sid));
    json(200, { messages: page.map(resourceOf), next_page_uri: end > size ? url.pathname + url.search : null });
  }

  const server = await serveLoopback((exchange) => {
    const { request, url, json, body } = exchange;
    if (request.headers.authorization !== AUTHORIZATION)
      return json(401, { code: 20003, status: 401, message: 'Authenticate' });
    const route = twilio.routes.get(url.pathname);
    if (route) return route(exchange);
    if (url.pathname === `${MESSAGES}.json`) return request.method === 'POST' ? create(exchange) : list(exchange);
    if (url.pathname === '/v2/Indicators/Typing.json') {
      twilio.typing.push(String(new URLSearchParams(String(body)).get('messageId')));
      return json(200, { success: true });
    }
    if (url.pathname === '/v1/Content' && request.method === 'POST') {
      twilio.contents.push({ ...JSON.parse(String(body)), sid: newSid('HX') });
      return json(201, twilio.contents.at(-1));
    }
    const submitted = twilio.contents.find(
      ({ sid }) => url.pathname === `/v1/Content/${sid}/ApprovalRequests/whatsapp`,
    );
    if (submitted) {
      submitted.approval_requests = { ...JSON.parse(String(body)), status: 'received', rejection_reason: '' };
      return json(201, submitted.approval_requests);
    }
    if (['/v1/Content', '/v1/ContentAndApprovals'].includes(url.pathname)) {
      return json(200, { contents: twilio.contents, meta: { key: 'contents', next_page_url: null } });
    }
    const fetched = twilio.log.find(({ sid }) => url.pathname === `${MESSAGES}/${sid}.json`);
    if (fetched) return json(200, resourceOf(fetched));
    const media = twilio.log.find(({ sid }) => url.pathname === `${MESSAGES}/${sid}/Media.json`)?.media;
    if (media) {
      const media_list = media.map(({ path, contentType }) => ({ uri: `${path}.json`, content_type: contentType }));
      return json(200, { media_list, next_page_uri: null });
    }
    json(404, { code: 20404, status: 404, message: 'not found' });
  });

  return Object.assign(twilio, server, { mediaPath: (sid: string) => `${MESSAGES}/${sid}/Media/${newSid('ME')}` });
}

export const approvedTemplate = (sid: string, body: string) => ({
  sid,
  friendly_name: sid,
  language: 'en',
  types: { 'twilio/text': { body } },
  approval_requests: { status: 'approved' },
});

export type FakeTwilio = Awaited<ReturnType<typeof startFakeTwilio>>;
