import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import { z } from 'zod';
import type { Channel } from '../conversation/channel.ts';
import type { RecordProgress } from '../conversation/delivery/progress.ts';
import type { ReceiveAside } from '../conversation/intake/asides.ts';
import type { Intake } from '../conversation/intake/intake.ts';
import type { Database } from '../platform/database/database.ts';
import type { Faults } from '../platform/health/faults.ts';
import type { Log } from '../platform/health/log.ts';
import type { Job, Jobs } from '../platform/jobs.ts';
import type { Text, Words } from '../platform/texts/text.ts';
import type { Template, TemplateReviews } from './templates.ts';

export interface WebhookRequest {
  /** The path and the query, as they arrived. */
  url: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** A route that the provider calls. It checks the signature itself, and what it throws becomes the response. */
export interface Webhook {
  method: 'GET' | 'POST';
  path: string;
  /** For a provider that sends more than one message in a request. */
  maxBytes?: number;
  handle(request: WebhookRequest, response: ServerResponse): Promise<void>;
}

/** Where a provider hands in what it hears. */
export interface Receiver {
  intake: Intake;
  receiveAside: ReceiveAside;
  recordProgress: RecordProgress;
  database: Database;
  faults: Faults;
  jobs: Jobs;
  log: Log;
}

export interface Connection {
  webhooks: Webhook[];
  jobs: Job<never>[];
  /** Runs once, before the desk listens. */
  start(): Promise<void>;
}

/** One way to reach WhatsApp. Nothing outside its folder knows more of it than this. */
export interface WhatsAppProvider {
  channel: Channel;
  listTemplates(): Promise<Template[]>;
  reviews: TemplateReviews;
  /** Whether it sends from this business number. Undefined if it may. */
  hasNumber(sender: string): Promise<boolean | undefined>;
  /** Whether a message's id or a file's address is one of its own. */
  issued(reference: string): boolean;
  /** A second step, because the intake is built on the channel. */
  connect(receiver: Receiver): Connection;
}

/** How to connect a provider. It is known before any account is set, so that the owner can enter it first. */
export interface ProviderGuide {
  name: string;
  variables: string[];
  webhookPath: string;
  /** Connecting in the console sets the webhook at the provider. */
  setsOwnWebhook?: boolean;
  instruct(webhookUrl: Words): Text;
}

export const providerSetUpSchema = z.object({
  name: z.string(),
  variables: z.array(z.string()).describe('Those that it needs.'),
  webhookUrl: z.string().nullable().describe('Null without PUBLIC_URL.'),
  instructions: z.string().describe('What to enter at the provider.'),
  needsPasting: z.boolean().describe('False if the desk sets the webhook itself, unless the check of that fails.'),
});

export type ProviderSetUp = z.infer<typeof providerSetUpSchema>;
