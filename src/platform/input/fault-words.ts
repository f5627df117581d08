// A fault in outside input, for an owner who reads it beside a form. English keeps zod's words and the API's names.
import type { z } from 'zod';
import { joined, type Text, text, type Words } from '../texts/text.ts';

type Issue = z.core.$ZodIssue;

/** By their names in the API. Null for one that only groups others. */
const FIELDS = new Map<PropertyKey, Text | null>(
  Object.entries({
    address: text('Number##a field'),
    approval: text('Approval##a field'),
    arguments: text('Values##a field'),
    article: text('Article##a field'),
    auth: text('Authentication##a field'),
    body: text('Content##a field'),
    businessName: text('Business name##a field'),
    confirmation: text('Confirmation question##a field'),
    contains: text('Must contain##a field'),
    currency: text('Currency##a field'),
    currentPassword: text('Current password##a field'),
    description: text('Description##a field'),
    email: text('Email##a field'),
    excludes: text('Must not contain##a field'),
    expect: text('Expected result##a field'),
    from: text('Start##a field'),
    headers: text('Headers##a field'),
    holidays: text('Holidays##a field'),
    instructions: text('Instructions##a field'),
    keywords: text('Keywords##a field'),
    language: text('Language##a field'),
    messages: text('Messages##a field'),
    name: text('Name##a field'),
    newPassword: text('New password##a field'),
    note: text('Note##a field'),
    notes: text('Note##a field'),
    notices: text('Notices##a field'),
    openingHours: text('Opening hours##a field'),
    parameters: text('Parameters##a field'),
    password: text('Password##a field'),
    phone: text('Number##a field'),
    prices: text('Prices##a field'),
    q: text('Search##a field'),
    questions: text('Ways of asking##a field'),
    retentionDays: text('Days to keep conversations##a field'),
    reviewSamplePercent: text('Share to review##a field'),
    savedReplies: text('Saved replies##a field'),
    shortcut: text('Shortcut##a field'),
    tags: text('Tags##a field'),
    targetWaitMinutes: text('Target wait##a field'),
    template: text('Template##a field'),
    text: text('Text##a field'),
    timeZone: text('Time zone##a field'),
    title: text('Title##a field'),
    to: text('To##a field'),
    tool: null,
    tools: text('Tools##a field'),
    topics: text('Topics##a field'),
    trial: null,
    url: text('Web address##a field'),
    variables: null,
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

/** In place of zod's own message, whose translations speak of strings and arrays. */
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
      if (issue.expected === 'int') return text('must be a whole number');
      return issue.expected === 'number' ? text('must be a number') : text('is missing or of the wrong kind');
    case 'invalid_format':
      if (issue.format === 'email') return text('must be an email address, such as ana@example.com');
      return issue.format === 'url' ? text('must be a whole web address, with https://') : text('is not valid');
    default:
      return text('is not valid');
  }
}
