// Twilio sends buttons only as a content template. One is made for each shape, with every word left to a variable.
import { createHash } from 'node:crypto';
import { MINUTE } from '../../platform/timing.ts';
import type { Layout } from '../buttons.ts';
import type { TwilioClient } from './client.ts';

export interface Content {
  contentSid: string;
  contentVariables: string;
}

/** Nothing if Twilio has no template for it now, and the text then goes alone. */
export type FindContent = (text: string, layout: Layout) => Promise<Content | undefined>;

const NAME_PREFIX = 'deskhand_choices_';
const MOST_LINES = 20;
const RETRY_AFTER_MS = 10 * MINUTE;

/** A variable may hold no line break, so each line of the text has its own. */
function takeApart(text: string, layout: Layout): { types: object; values: string[] } {
  const values: string[] = [];
  const variable = (value: string): string => `{{${values.push(value.replace(/\t| {4,}/g, ' '))}}}`;
  const body = text
    .split('\n')
    .map((line) => (line.trim() ? variable(line) : ''))
    .join('\n');
  if (layout.kind === 'buttons') {
    const actions = layout.options.map(({ id, title }) => ({ title: variable(title), id: variable(id) }));
    return { types: { 'twilio/quick-reply': { body, actions } }, values };
  }
  const items = layout.options.map(({ id, title, description = title }) => ({
    item: variable(title),
    id: variable(id),
    description: variable(description),
  }));
  return { types: { 'twilio/list-picker': { body, button: variable(layout.menu), items } }, values };
}

const numbered = (values: string[]): Record<string, string> =>
  Object.fromEntries(values.map((value, at) => [at + 1, value]));

/** Returns its sid. Another replica, or an earlier start, may have made it. */
export async function findOrMakeContent(client: TwilioClient, name: string, content: object): Promise<string> {
  const known = (await client.content.v1.contents.list({ pageSize: 500 })).find(
    ({ friendlyName }) => friendlyName === name,
  );
  if (known) return known.sid;
  const { statusCode, body } = await client.request({
    method: 'post',
    uri: 'https://content.twilio.com/v1/Content',
    headers: { 'Content-Type': 'application/json' },
    data: { friendly_name: name, ...content },
  });
  if (statusCode >= 300 || !body.sid) throw new Error(`Twilio answered ${statusCode} for a new content template`);
  return body.sid;
}

export function createContentFinder(client: TwilioClient): FindContent {
  const sids = new Map<string, Promise<string | undefined>>();

  function findOrMake(name: string, types: object, variables: number): Promise<string> {
    const samples = numbered(Array.from({ length: variables }, (_, at) => `sample${at + 1}`));
    return findOrMakeContent(client, name, { language: 'en', variables: samples, types });
  }

  return async (text, layout) => {
    if (text.split('\n').length > MOST_LINES) return undefined;
    const { types, values } = takeApart(text, layout);
    const name = NAME_PREFIX + createHash('sha1').update(JSON.stringify(types)).digest('hex').slice(0, 12);
    const finding =
      sids.get(name) ??
      findOrMake(name, types, values.length).catch(
        () => void setTimeout(() => sids.delete(name), RETRY_AFTER_MS).unref(),
      );
    sids.set(name, finding);
    const contentSid = await finding;
    return contentSid ? { contentSid, contentVariables: JSON.stringify(numbered(values)) } : undefined;
  };
}
