import { pipeline } from 'node:stream/promises';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { findPublicAttachment } from '../../conversation/delivery/attachments.ts';
import { discardUpload, readBytes, type StoredFile } from '../../conversation/files/store.ts';
import { senderOf } from '../../conversation/log/list.ts';
import { getMessage, messageSchema } from '../../conversation/log/transcript.ts';
import type { Database } from '../../platform/database/database.ts';
import { storeUpload } from '../../whatsapp/attachment.ts';
import { HOLD, requestKey, sendOrHold } from './messages.ts';
import { byId, flag, rowId } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'database' | 'inbox' | 'knowledge' | 'listTemplates' | 'sendStaffReply' | 'settings'>();

const BINARY = 'application/octet-stream';
/** Types that a browser shows without running anything in them. */
const SAFE_INLINE = /^(image\/(jpeg|png|webp|gif)|audio\/(ogg|mpeg|mp4|aac|amr|3gpp)|video\/(mp4|3gpp))$/;

const fileName = z.string().max(500).describe('With its extension, which tells its type.');

interface Exchange {
  desk: { database: Database };
  request: Request;
  response: Response;
}

/** Stores the request's body as it arrives. */
async function receiveFile({ desk, request }: Exchange, name: string, largest?: number): Promise<StoredFile> {
  // The rest of a file that is refused is read and dropped, since a browser shows no answer before it has sent all.
  const bytes = request.iterator({ destroyOnReturn: false });
  const size = Number(request.headers['content-length'] ?? 0);
  return storeUpload(desk.database, { name, bytes, size }, largest).finally(() => request.resume());
}

/** `checked`: the desk has matched the type against the bytes, so it may be declared even if it is not shown. */
async function sendFile({ desk, request, response }: Exchange, file: StoredFile, checked: boolean): Promise<void> {
  const { name, contentType, size } = file;
  const inline = SAFE_INLINE.test(contentType);
  response.attachment(name);
  if (inline)
    response.set('content-disposition', String(response.get('content-disposition')).replace('attachment', 'inline'));
  response.setHeader('content-type', inline || checked ? contentType : BINARY);
  response.set({
    'x-content-type-options': 'nosniff',
    'content-security-policy': "default-src 'none'; sandbox",
    'accept-ranges': 'bytes',
  });

  // Safari plays no audio from a server that ignores ranges.
  const ranges = request.range(size);
  const range = Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined;
  if (range) response.status(206).set('content-range', `bytes ${range.start}-${range.end}/${size}`);
  response.set('content-length', String(range ? range.end - range.start + 1 : size));
  await pipeline(readBytes(desk.database, file, range), response).catch((error: NodeJS.ErrnoException) => {
    // A player that has heard enough simply hangs up.
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}

export const fileRoutes = [
  route({
    method: 'get',
    path: '/messages/:id/files/:index',
    summary: 'Download a message’s file',
    access: 'staff',
    params: z.object({ id: rowId, index: rowId }),
    returns: BINARY,
    handle: async (input) =>
      sendFile(input, await input.desk.inbox.files.open(input.params.id, input.params.index), false),
  }),
  route({
    method: 'post',
    path: '/files',
    summary: 'Upload a file for a template. Any number of messages may send it. If none has in a day, it is deleted',
    access: 'staff',
    query: z.object({ name: fileName }),
    upload: 'stream',
    status: 201,
    returns: z.object({ id: z.string(), name: z.string(), contentType: z.string(), size: z.int() }),
    handle: (input) => receiveFile(input, input.query.name),
  }),
  route({
    method: 'post',
    path: '/conversations/:id/attachments',
    summary: 'Send a file as staff, which also claims the conversation',
    access: 'staff',
    params: byId,
    query: z.object({
      name: fileName,
      caption: z
        .string()
        .max(2000)
        .default('')
        .describe('Unless the file is a picture, it follows as its own message.'),
      hold: flag.default(false).describe(HOLD),
      requestKey,
    }),
    upload: 'stream',
    status: 201,
    returns: messageSchema,
    async handle(input) {
      const { desk, params, staff } = input;
      const { name, caption: text, hold, requestKey } = input.query;
      const largest = await desk.inbox.files.largestFrom(await senderOf(desk.database, params.id));
      const file = await receiveFile(input, name, largest);
      try {
        return await getMessage(desk, await sendOrHold(desk, params.id, staff, { text, file, hold, requestKey }));
      } finally {
        // No message has taken it if the reply was refused, or was a repeat.
        await discardUpload(desk.database, file);
      }
    },
  }),
  route({
    method: 'get',
    path: '/attachments/:token',
    summary: 'Fetch a file that staff sent, as Twilio does. The link is its own secret, and lasts a day',
    access: 'public',
    params: z.object({ token: z.string().max(100) }),
    returns: BINARY,
    handle: async (input) => sendFile(input, await findPublicAttachment(input.desk.database, input.params.token), true),
  }),
];
