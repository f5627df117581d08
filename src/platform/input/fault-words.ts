// What is wrong with outside input, and where, in words for an owner who reads them beside a form.
import type { z } from 'zod';
import { forPrograms, joined, type Text, text, type Words } from '../texts/text.ts';

type Issue = z.core.$ZodIssue;

/** By their names in the API. Null for one that only groups others. */
const FIELDS = new Map<PropertyKey, Text | null>(
  Object.entries({
    above: text('Amount##a field'),
    accessToken: text('Access token##a field'),
    address: text('Number##a field'),
    approval: text('Approval##a field'),
    appSecret: text('App secret##a field'),
    argument: text('Parameter##a field'),
    arguments: text('Values##a field'),
    article: text('Article##a field'),
    ask: text('Questions to ask##a field'),
    auth: text('Authentication##a field'),
    body: text('Content##a field'),
    businessName: text('Business name##a field'),
    calls: text('Calls##a field'),
    caption: text('Caption##a field'),
    confirmation: text('Confirmation question##a field'),
    contains: text('Must contain##a field'),
    countryCode: text('Country code##a field'),
    currency: text('Currency##a field'),
    currentPassword: text('Current password##a field'),
    description: text('Description##a field'),
    email: text('Email##a field'),
    enum: text('Allowed values##a field'),
    excludes: text('Must not contain##a field'),
    expect: text('Expected result##a field'),
    fields: text('Fields##a field'),
    file: text('File##a field'),
    fri: text('Friday##a field'),
    from: text('Start##a field'),
    givenName: text('Name##a field'),
    handTo: text('Topic##a field'),
    headers: text('Headers##a field'),
    holidays: text('Holidays##a field'),
    inboundMessage: text('Message received##a field'),
    instructions: text('Instructions##a field'),
    keywords: text('Keywords##a field'),
    label: text('Label##a field'),
    language: text('Language##a field'),
    mcp: null,
    messages: text('Messages##a field'),
    millionInputTokens: text('Million units read##a field'),
    millionOutputTokens: text('Million units written##a field'),
    mon: text('Monday##a field'),
    name: text('Name##a field'),
    newPassword: text('New password##a field'),
    note: text('Note##a field'),
    notes: text('Note##a field'),
    notices: text('Notices##a field'),
    openingHours: text('Opening hours##a field'),
    outboundMessage: text('Message sent##a field'),
    owner: text('Customer’s number##a field'),
    parameters: text('Parameters##a field'),
    password: text('Password##a field'),
    pattern: text('Pattern##a field'),
    phone: text('Number##a field'),
    pin: text('PIN##a field'),
    prices: text('Prices##a field'),
    properties: null,
    publicUrl: text('Web address##a field'),
    q: text('Search##a field'),
    questions: text('Ways of asking##a field'),
    readyMade: null,
    requires: text('Required look-up##a field'),
    result: text('Result##a field'),
    retentionDays: text('Days to keep conversations##a field'),
    reviewSamplePercent: text('Share to review##a field'),
    sat: text('Saturday##a field'),
    savedReplies: text('Saved replies##a field'),
    settings: null,
    shop: text('Shop##a field'),
    shortcut: text('Shortcut##a field'),
    source: text('Source##a field'),
    stubs: text('Calls##a field'),
    sun: text('Sunday##a field'),
    tags: text('Tags##a field'),
    targetWaitMinutes: text('Target wait##a field'),
    template: text('Template##a field'),
    text: text('Text##a field'),
    thu: text('Thursday##a field'),
    timeZone: text('Time zone##a field'),
    title: text('Title##a field'),
    to: text('To##a field'),
    tool: null,
    tools: text('Tools##a field'),
    topics: text('Topics##a field'),
    trial: null,
    tue: text('Tuesday##a field'),
    until: text('Until##a field'),
    url: text('Web address##a field'),
    value: text('Value##a field'),
    values: null,
    variables: null,
    wed: text('Wednesday##a field'),
    weekly: null,
  }),
);

export function placeOf({ path }: Issue): Text | undefined {
  const names = path.flatMap((key): Words[] => {
    if (FIELDS.get(key) === null) return [];
    return [typeof key === 'number' ? String(key + 1) : (FIELDS.get(key) ?? String(key))];
  });
  return names.length > 0 ? joined(names, ' › ') : undefined;
}

function tooSmall(origin: string, least: number): Text {
  if (origin === 'number' || origin === 'int') return text('must be at least {least, number}', { least });
  if (least <= 1) return text('must not be empty');
  return origin === 'string'
    ? text('must have at least {least, number} characters', { least })
    : text('must have at least {least, number} items', { least });
}

function tooBig(origin: string, most: number): Text {
  if (origin === 'number' || origin === 'int') return text('must be at most {most, number}', { most });
  return origin === 'string'
    ? text('must have at most {most, number} characters', { most })
    : text('must have at most {most, number} items', { most });
}

const KINDS: Record<string, Text> = {
  int: text('must be a whole number'),
  number: text('must be a number'),
  string: text('must be given, as text'),
  array: text('must be a list'),
  boolean: text('must be true or false'),
};

const FORMATS: Record<string, Text> = {
  email: text('must be an email address, such as ana@example.com'),
  url: text('must be a whole web address, with https://'),
};

/** In place of zod's own message, which speaks of strings and arrays. A program keeps it where it says more. */
export function explain(issue: Issue): Text {
  switch (issue.code) {
    case 'too_small':
      return tooSmall(issue.origin, Number(issue.minimum));
    case 'too_big':
      return tooBig(issue.origin, Number(issue.maximum));
    case 'invalid_value':
      return text('must be one of: {choices}', { choices: issue.values.map(String).join(', ') });
    case 'unrecognized_keys':
      return text('has unknown fields: {names}', { names: issue.keys.join(', ') });
    case 'invalid_type':
      return KINDS[issue.expected] ?? forPrograms(issue.message, text('is missing or of the wrong kind'));
    case 'invalid_format':
      return FORMATS[issue.format] ?? forPrograms(issue.message, text('is not valid'));
    default:
      return forPrograms(issue.message, text('is not valid'));
  }
}
