import { z } from 'zod';
import { LANGUAGES } from '../language/languages.ts';
import { NOTICE_KEYS } from '../language/pack/notices.ts';
import { fault, text } from '../platform/texts/text.ts';
import { httpToolsSchema } from './tools.ts';

/** In the order of `Date.getUTCDay`. */
export const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

const clockTime = z.string().regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, fault(text('must be a time such as 09:00')));

const openingHours = z.strictObject({
  weekly: z
    .partialRecord(z.enum(WEEKDAYS), z.array(z.strictObject({ from: clockTime, to: clockTime })).max(6), {
      error: ({ code }) =>
        code === 'invalid_type' ? undefined : String(text('the days are sun, mon, tue, wed, thu, fri, sat')),
    })
    .describe('A period that ends at or before its start runs past midnight.'),
  holidays: z
    .array(z.iso.date(fault(text('must be a date such as 2027-01-01'))))
    .max(1000)
    .default([]),
});

const wordings = z.partialRecord(z.enum([...LANGUAGES, 'all']), z.string().trim().min(1).max(1000));

export const savedReplySchema = z.strictObject({
  shortcut: z.string().trim().min(1).max(50).describe('What staff type after `/` to find it.'),
  text: z.string().trim().min(1).max(4000),
});

const templateId = z.string().trim().min(1).max(200).nullable();

const price = z.number().min(0).max(1_000_000);

const pricesSchema = z.strictObject({
  currency: z.string().regex(/^[A-Z]{3}$/, fault(text('must be a currency code such as USD'))),
  millionInputTokens: price,
  millionOutputTokens: price,
  inboundMessage: price,
  outboundMessage: price,
});

/** What a support lead edits. Secrets and infrastructure come from the environment instead. */
export const settingsSchema = z.strictObject({
  businessName: z.string().trim().max(100),
  instructions: z.string().trim().max(20_000).describe('Added to the bot’s prompt.'),
  language: z.enum(LANGUAGES).describe('For notices, when the customer’s language cannot be told.'),
  timeZone: z.string().refine(isTimeZone, fault(text('must be a time zone such as Europe/Madrid'))),
  openingHours: openingHours.nullable().describe('Null when staff are always there.'),
  keywords: z.array(z.string().trim().min(1).max(100)).max(500).describe('Words that hand a conversation over.'),
  notices: z.partialRecord(z.enum(NOTICE_KEYS), wordings).describe('Own wording, by notice and language.'),
  targetWaitMinutes: z.int().min(1).max(10_080),
  helpWhileWaiting: z.boolean().describe('The bot answers what it can for a customer who waits in the queue.'),
  queueUnhelped: z
    .boolean()
    .describe('A customer whom the bot did not help goes to the queue after ten quiet minutes.'),
  lateReplyTemplate: templateId.describe('The id of the template that announces a held reply.'),
  awaitedTemplate: templateId.describe('It is in review, and becomes `lateReplyTemplate` once it is approved.'),
  readImages: z.boolean().describe('Show customers’ pictures to the model, instead of handing them to a person.'),
  tools: httpToolsSchema,
  topics: z.array(z.string().trim().min(1).max(60)).max(100).describe('Triage files each handoff under one of these.'),
  savedReplies: z.array(savedReplySchema).max(500),
  askForRating: z.boolean().describe('Ask the customer for a rating from 1 to 5 when staff resolve a conversation.'),
  prices: pricesSchema,
  reviewSamplePercent: z.number().min(0).max(100).describe('The share of conversations that the model reviews.'),
  retentionDays: z.int().min(1).max(36_500).nullable().describe('Older conversations are deleted. Null keeps all.'),
});

export type Settings = z.infer<typeof settingsSchema>;
export type OpeningHours = z.infer<typeof openingHours>;

export const DEFAULT_SETTINGS: Settings = {
  businessName: '',
  instructions: '',
  language: 'en',
  timeZone: 'UTC',
  openingHours: null,
  keywords: [],
  notices: {},
  targetWaitMinutes: 15,
  helpWhileWaiting: true,
  queueUnhelped: true,
  lateReplyTemplate: null,
  awaitedTemplate: null,
  readImages: false,
  tools: [],
  topics: ['Orders', 'Delivery', 'Returns and refunds', 'Payments', 'Products', 'Account'],
  savedReplies: [],
  askForRating: false,
  prices: { currency: 'USD', millionInputTokens: 0, millionOutputTokens: 0, inboundMessage: 0, outboundMessage: 0 },
  reviewSamplePercent: 0,
  retentionDays: null,
};
