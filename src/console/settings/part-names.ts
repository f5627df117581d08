// The labels of what lies within a setting.
import type { NoticeKey } from '../../language/pack/notices.ts';
import type { OpeningHours, Settings } from '../../settings/schema.ts';
import { t } from '../texts/index.ts';
import { settingName } from './setting-names.ts';

export const NOTICE_NAMES: Record<NoticeKey, string> = {
  handoff: t('Passing to a person'),
  handoffClosed: t('Passing to a person, outside opening hours'),
  handoffAway: t('Passing to a person, with no opening time in sight'),
  modelFailed: t('The model failed'),
  fileReceived: t('A file needs a person'),
  fileTooLarge: t('A file was too large to arrive'),
  backAt: t('Added when the customer must wait, outside opening hours'),
  stillWaiting: t('The customer writes again while waiting'),
  unknown: t('No answer was found'),
  choices: t('Before numbered choices'),
  likelyChoices: t('Before choices of which the first is probably right'),
  isItAbout: t('Before a single likely article'),
  choiceMore: t('The choice that shows more choices'),
  topics: t('Before the pinned articles, and after “More”'),
  nothingMore: t('The same article would be sent twice running'),
  fileNoted: t('A file comes while the bot is asking for details'),
  ticketTaken: t('The customer has given all the details'),
  choicePerson: t('The last choice, which asks for a person (a button shows 20 characters)'),
  declined: t('The customer declined a person'),
  listening: t('The customer has another question, with no model'),
  identity: t('“Are you a bot?”, with no model'),
  greeting: t('Greeting, with no model'),
  goodbye: t('Goodbye, with no model'),
  reset: t('The customer sent “reset”'),
  rateLimited: t('Too many messages'),
  optedOut: t('The customer sent STOP'),
  optedIn: t('The customer sent START'),
  marketingStopped: t('The customer stopped promotions'),
  marketingResumed: t('The customer wants promotions again'),
  unreadable: t('A message could not be read'),
  confirmAction: t('Confirming a tool’s action'),
  actionCancelled: t('The action was not confirmed'),
  awaitingApproval: t('The action waits for approval'),
  actionDone: t('The action was done'),
  actionNotDone: t('The action failed'),
  ratingRequest: t('Asking for a rating'),
  ratingThanks: t('Thanks for a rating'),
};

export const DAY_NAMES: Record<keyof OpeningHours['weekly'], string> = {
  mon: t('Monday'),
  tue: t('Tuesday'),
  wed: t('Wednesday'),
  thu: t('Thursday'),
  fri: t('Friday'),
  sat: t('Saturday'),
  sun: t('Sunday'),
};

export const PRICE_NAMES: Record<keyof Settings['prices'], string> = {
  currency: t('Currency'),
  millionInputTokens: t('A million units that the AI reads'),
  millionOutputTokens: t('A million units that the AI writes'),
  inboundMessage: t('A message received'),
  outboundMessage: t('A message sent'),
};

/** An empty label leaves out a step that the screen does not show. */
const PART_NAMES: Record<string, Record<string, string>> = {
  notices: { ...NOTICE_NAMES, all: t('Every language') },
  openingHours: { ...DAY_NAMES, weekly: '' },
  prices: PRICE_NAMES,
  savedReplies: { shortcut: t('Shortcut'), text: t('Reply##a saved text') },
  tools: {
    name: t('Tool name'),
    description: t('What it does'),
    method: t('Method'),
    url: 'URL',
    body: t('JSON body'),
    auth: t('Signs in with'),
    changes: t('It changes something'),
    confirmation: t('Question to confirm'),
    approval: t('Staff approve it'),
    requires: t('Only after this look-up'),
    owner: t('Where the result has the customer’s phone'),
    countryCode: t('Country code of numbers written without one'),
    fields: t('Fields that the model sees'),
  },
};

/** `['openingHours', 'weekly', 'mon']` is Opening hours, then Monday. */
export function nameOfPlace([setting = '', ...parts]: string[]): string[] {
  return [settingName(setting), ...parts.map((part) => PART_NAMES[setting]?.[part] ?? part)].filter(Boolean);
}
