import { z } from 'zod';
import type { TemplateUse } from '../../conversation/channel.ts';
import { type Text, text } from '../../platform/texts/text.ts';
import { MINUTE } from '../../platform/timing.ts';
import { PLACEHOLDER } from '../template-wording.ts';
import { problemOfStatus, TEMPLATE_FILES, type Template } from '../templates.ts';
import type { MetaClient } from './client.ts';
import { listOf, maybe, text as optional } from './loose.ts';

const MAX_PAGES = 100;

const lowered = z.string().toLowerCase();
const buttonSchema = z.object({ type: lowered, text: optional, url: optional, phone_number: optional });
const componentSchema = z.object({
  type: lowered,
  format: maybe(lowered),
  text: optional,
  buttons: listOf(buttonSchema),
});
const listedSchema = z.object({
  id: optional,
  name: z.string(),
  language: z.string(),
  status: lowered,
  category: maybe(lowered),
  components: listOf(componentSchema),
});
const pageSchema = z.object({ data: listOf(listedSchema), paging: maybe(z.object({ next: optional })) });

type Listed = z.infer<typeof listedSchema>;

/** A part that each message must spell out. Each numbers its own variables, so all but the body's get a prefix. */
interface Slot {
  component: object;
  prefix: string;
  names: string[];
  /** What it takes in place of variables. */
  parameter?: object;
}

export interface MetaTemplate extends Omit<Template, 'sender'> {
  /** Meta's own id, which a template that is made again does not keep. */
  metaId: string | undefined;
  status: string;
  slots: Slot[];
}

export interface Templates {
  list(): Promise<MetaTemplate[]>;
  /** Asks Meta, however lately it was asked. */
  reload(): Promise<MetaTemplate[]>;
  /** The `template` of a message, with `header` as its file. Nothing if it can no longer be sent. */
  fill(use: TemplateUse, header?: object): Promise<object | undefined>;
}

const PLAIN_PARTS = ['header', 'body', 'footer', 'buttons'];
const PLAIN_BUTTONS = ['quick_reply', 'url', 'phone_number', 'voice_call', 'flow'];

/** Some parts want something with each message that the desk cannot give. */
function problemOfParts({ components }: Listed): Text | undefined {
  const [part] = components.flatMap(({ type, format = 'text', buttons }) => [
    ...(PLAIN_PARTS.includes(type) ? [] : [type]),
    ...(['text', ...TEMPLATE_FILES].includes(format) ? [] : [format]),
    ...buttons.map((button) => button.type).filter((each) => !PLAIN_BUTTONS.includes(each)),
  ]);
  if (!part) return undefined;
  return text(
    'It needs {part, select, location {a place on a map} copy_code {a coupon code} limited_time_offer {the end of an offer} carousel {a carousel of cards} product {a product} other {a part of the kind “{part}”}} with each message, which the desk cannot give.',
    { part },
  );
}

/** Positional variables go by their order in the list, wherever they stand in the text. */
const namesIn = (words = ''): string[] =>
  [...new Set([...words.matchAll(PLACEHOLDER)].map(([, name = '']) => name))].sort((a, b) => +a - +b || 0);

const prefixOf = (type: string): string => (type === 'body' ? '' : `${type}_`);

const buttonPrefix = (index: number): string => `button${index + 1}_`;

const withPrefix = (prefix: string, words: string | undefined): string | undefined =>
  words?.replace(PLACEHOLDER, `{{${prefix}$1}}`);

function slotOfButton({ type, url }: z.infer<typeof buttonSchema>, index: number): Slot {
  return {
    component: { type: 'button', sub_type: type, index: String(index) },
    prefix: buttonPrefix(index),
    names: namesIn(url),
    // Meta refuses a form's button that is left out, though it needs nothing of its own.
    parameter: type === 'flow' ? { type: 'action', action: { flow_token: 'unused' } } : undefined,
  };
}

function describe(listed: Listed): MetaTemplate {
  const { name, language, status, category, components } = listed;
  const slots = components
    .flatMap(({ type, text: words, buttons }): Slot[] => [
      { component: { type }, prefix: prefixOf(type), names: namesIn(words) },
      ...buttons.map(slotOfButton),
    ])
    .filter(({ names, parameter }) => names.length > 0 || parameter);
  const paragraphs = components.map(({ type, text: words }) => withPrefix(prefixOf(type), words));
  return {
    id: `${name}:${language}`,
    metaId: listed.id,
    status,
    name,
    language,
    text: paragraphs.filter(Boolean).join('\n\n'),
    buttons: components
      .flatMap(({ buttons }) => buttons)
      .map(({ text: label = '', url, phone_number }, index) => ({
        label,
        link: withPrefix(buttonPrefix(index), url) ?? phone_number,
      })),
    variables: slots.flatMap(({ prefix, names }) => names.map((each) => prefix + each)),
    file: TEMPLATE_FILES.find((kind) => components.some(({ format }) => format === kind)) ?? null,
    marketing: category === 'marketing',
    problem: problemOfStatus(status) ?? problemOfParts(listed),
    slots,
  };
}

async function fetchAll(client: MetaClient, wabaId: string): Promise<MetaTemplate[]> {
  const listed: Listed[] = [];
  let next: string | undefined = `/${wabaId}/message_templates?limit=250`;
  for (let count = 0; next && count < MAX_PAGES; count += 1) {
    const { data, paging } = pageSchema.parse(await client.get(next));
    listed.push(...data);
    next = paging?.next;
  }
  return listed.map(describe);
}

export function createTemplates(client: MetaClient, wabaId: string): Templates {
  let cached: { templates: MetaTemplate[]; at: number } | undefined;

  async function reload(): Promise<MetaTemplate[]> {
    cached = { templates: await fetchAll(client, wabaId), at: Date.now() };
    return cached.templates;
  }

  // Meta allows as few as 200 such calls an hour.
  const list = async (): Promise<MetaTemplate[]> =>
    cached && Date.now() - cached.at < MINUTE ? cached.templates : reload();

  return {
    list,
    reload,
    async fill({ id, variables }, header): Promise<object | undefined> {
      const isWanted = (each: MetaTemplate): boolean => each.id === id && !each.problem;
      const template = cached?.templates.find(isWanted) ?? (await list()).find(isWanted);
      if (!template) return undefined;
      const components = template.slots.map(({ component, prefix, names, parameter }) => ({
        ...component,
        parameters: parameter
          ? [parameter]
          : names.map((name) => ({
              type: 'text',
              text: variables[prefix + name],
              parameter_name: /^\d+$/.test(name) ? undefined : name,
            })),
      }));
      const withFile = header ? [{ type: 'header', parameters: [header] }, ...components] : components;
      return { name: template.name, language: { code: template.language }, components: withFile };
    },
  };
}
