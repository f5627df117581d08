import type { Request, Response } from 'express';
import { z } from 'zod';
import { readPublicAttachment, type StaffFile } from '../../conversation/delivery/attachments.ts';
import { getMessage, messageSchema } from '../../conversation/log/transcript.ts';
import { MAX_FILE_BYTES } from '../../conversation/turn/media.ts';
import { checkAttachment } from '../../whatsapp/attachment.ts';
import { HOLD, requestKey, sendOrHold } from './messages.ts';
import { byId, flag, rowId } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'database' | 'inbox' | 'knowledge' | 'listTemplates' | 'sendStaffReply' | 'settings'>();

const BINARY = 'application/octet-stream';
/** Types that a browser shows without running anything in them. */
const SAFE_INLINE = /^(image\/(jpeg|png|webp|gif)|audio\/(ogg|mpeg|mp4|aac|amr|3gpp)|video\/(mp4|3gpp))$/;

/** `checked`: the desk has matched the type against the bytes, so it may be declared even if it is not shown. */
function sendFile(request: Request, response: Response, file: StaffFile, checked: boolean): void {
  const { name, contentType, bytes } = file;
  const inline = SAFE_INLINE.test(contentType);
  response.attachment(name);
  if (inline) response.set('content-disposition', 'inline');
  response.setHeader('content-type', inline || checked ? contentType : BINARY);
  response.set({
    'x-content-type-options': 'nosniff',
    'content-security-policy': "default-src 'none'; sandbox",
    'accept-ranges': 'bytes',
  });

  // Safari plays no audio from a server that ignores ranges.
  const ranges = request.range(bytes.length);
  const range = Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined;
  if (range) response.status(206).set('content-range', `bytes ${range.start}-${range.end}/${bytes.length}`);
  const body = range ? bytes.subarray(range.start, range.end + 1) : bytes;
  response.set('content-length', String(body.length)).end(body);
}

export const fileRoutes = [
  route({
    method: 'get',
    path: '/messages/:id/files/:index',
    summary: 'Download a message’s file',
    access: 'staff',
    params: z.object({ id: rowId, index: rowId }),
    returns: BINARY,
    handle: async ({ desk, params, request, response }) =>
      sendFile(request, response, await desk.inbox.readFile(params.id, params.index), false),
  }),
  route({
    method: 'post',
    path: '/conversations/:id/attachments',
    summary: 'Send a file as staff, which also claims the conversation',
    access: 'staff',
    params: byId,
    query: z.object({
      name: z.string().max(500).describe('With its extension, which tells its type.'),
      caption: z
        .string()
        .max(2000)
        .default('')
        .describe('Unless the file is a picture, it follows as its own message.'),
      hold: flag.default(false).describe(HOLD),
      requestKey,
    }),
    upload: { maxBytes: MAX_FILE_BYTES },
    status: 201,
    returns: messageSchema,
    async handle({ desk, params, staff, request, query: { name, caption: text, hold, requestKey } }) {
      const file = checkAttachment(name, request.body ?? Buffer.alloc(0));
      return getMessage(desk, await sendOrHold(desk, params.id, staff, { text, file, hold, requestKey }));
    },
  }),
  route({
    method: 'get',
    path: '/attachments/:token',
    summary: 'Fetch a file that staff sent, as Twilio does. The link is its own secret, and lasts a day',
    access: 'public',
    params: z.object({ token: z.string().max(100) }),
    returns: BINARY,
    handle: async ({ desk, params, request, response }) =>
      sendFile(request, response, await readPublicAttachment(desk.database, params.token), true),
  }),
];
