import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { auditEventSchema, listAudit, recordAudit } from '../../audit/audit.ts';
import { archiveCustomer } from '../../privacy/customer-archive.ts';
import { customerExportSchema, exportCustomer } from '../../privacy/customer-export.ts';
import { eraseCustomer, erasureSchema } from '../../privacy/erase.ts';
import { exportLog, logExportSchema } from '../../privacy/log-export.ts';
import { countHoldings, findRecords, holdingsSchema } from '../../privacy/records.ts';
import { limit, pageSchema, rowId } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'changes' | 'config' | 'database' | 'forgetCopies' | 'log' | 'settings'>();

// The address goes in a body, because proxies log URLs.
const onCustomer = {
  method: 'post',
  access: 'admin',
  body: z.object({ address: z.string().trim().min(1).max(300).describe('In any spelling, or a hidden-number id.') }),
} as const;

const MEDIA_TYPES = { csv: 'text/csv; charset=utf-8', jsonl: 'application/x-ndjson; charset=utf-8' };

export const privacyRoutes = [
  route({
    ...onCustomer,
    path: '/customers/find',
    summary: 'Count what is held on a customer',
    returns: holdingsSchema,
    handle: async ({ desk: { database }, body }) => countHoldings(database, await findRecords(database, body.address)),
  }),
  route({
    ...onCustomer,
    path: '/customers/export',
    summary: 'Export what is held on a customer',
    returns: customerExportSchema,
    audit: {
      action: 'customer.export',
      detail: (_, { customers }) => ({ customerIds: customers.map(({ id }) => id) }),
    },
    handle: ({ desk, body }) => exportCustomer(desk.database, body.address),
  }),
  route({
    ...onCustomer,
    path: '/customers/archive',
    summary: 'Download the same export as a ZIP, together with the customer’s files',
    returns: 'application/zip',
    async handle({ desk: { database }, staff, body, response }) {
      const held = await exportCustomer(database, body.address);
      // Recorded first, since a download counts even if it is cut off.
      await recordAudit(database, staff, 'customer.export', { customerIds: held.customers.map(({ id }) => id) });
      await pipeline(archiveCustomer(database, held), response.attachment('deskhand-customer.zip'));
    },
  }),
  route({
    ...onCustomer,
    path: '/customers/erase',
    summary: 'Erase a customer with all their conversations, for good',
    returns: erasureSchema,
    audit: { action: 'customer.erase', detail: (_, erasure) => erasure },
    handle: ({ desk, body, locale }) => eraseCustomer(desk, body.address, locale),
  }),
  route({
    method: 'get',
    path: '/export',
    summary: 'Download the log as CSV or JSON Lines, one row for each message',
    access: 'admin',
    query: logExportSchema,
    returns: 'text/csv',
    audit: { action: 'log.export', first: true, detail: ({ query }) => query },
    async handle({ desk, query, response }) {
      response.attachment(`deskhand-messages.${query.format}`).type(MEDIA_TYPES[query.format]);
      // A failure cuts the connection, so that half a file does not pass for a whole one.
      await pipeline(exportLog(desk, query), response).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') desk.log.error({ error }, 'an export failed');
      });
    },
  }),
  route({
    method: 'get',
    path: '/audit',
    summary: 'List the audit log, newest first',
    access: 'admin',
    query: z.object({
      subjects: z.string().max(200).optional().describe('The first words of actions, such as `session,user`.'),
      cursor: rowId.optional(),
      limit,
    }),
    returns: pageSchema(auditEventSchema),
    handle: ({ desk, query, locale }) =>
      listAudit(desk.database, { ...query, subjects: query.subjects?.split(',') }, locale),
  }),
];
