import type { LossCause } from '../../insights/account/names.ts';
import type { Figure as AnyFigure } from '../../insights/definitions.ts';
import type { Insights } from '../../insights/schema.ts';
import { REASON_LABELS } from '../inbox/labels.ts';
import { t } from '../texts/index.ts';

/** The others are only in the API. */
export type Figure = Exclude<AnyFigure, 'handledByBot' | 'quiet' | 'open'>;

export const FIGURES: Record<Figure, { label: string; definition: string }> = {
  messages: {
    label: t('Messages'),
    definition: t('Messages from customers, the bot and staff. Notes and changes of state are left out.'),
  },
  received: { label: t('From customers'), definition: t('Messages that customers sent.') },
  fromBot: {
    label: t('From the bot'),
    definition: t('The bot’s answers and notices. Each part of a long reply counts.'),
  },
  fromStaff: {
    label: t('From staff'),
    definition: t('Replies by staff, and notifications. Each part of a long reply counts.'),
  },
  failed: {
    label: t('Failed deliveries'),
    definition: t('Replies written in the range that could not be delivered, even if staff sent them again.'),
  },
  active: {
    label: t('Active conversations'),
    definition: t('Conversations that began, or had a message, in the range. Notifications are left out.'),
  },
  helped: {
    label: t('Helped##conversations'),
    definition: t(
      'The bot answered the customer’s last question, with no sign that they were unhappy, or they gave a rating of 4 or 5. No person was needed.',
    ),
  },
  notHelped: {
    label: t('Not helped##conversations'),
    definition: t(
      'No person got the conversation, and the bot answered nothing, missed the last question or left the customer unhappy. A greeting alone counts here.',
    ),
  },
  confirmed: {
    label: t('Confirmed helped'),
    definition: t('Helped, and the customer closed with thanks, sounded pleased, or gave a rating of 4 or 5.'),
  },
  handedOver: {
    label: t('Handed over##conversations'),
    definition: t('Active conversations that have gone to a person at any time, or that staff took from the bot.'),
  },
  reasons: {
    label: t('Handoff reasons'),
    definition: t('Conversations handed over, by the reason for the first handoff.'),
  },
  botTime: {
    label: t('Bot response time'),
    definition: t(
      'From a customer’s newest message until the bot’s reply was ready to send, for replies in the range.',
    ),
  },
  staffTime: {
    label: t('Staff response time'),
    definition: t(
      'From a handoff in the range until the first reply by staff, closed hours included. A handoff that got no reply is not counted. A transfer does not start the wait again.',
    ),
  },
  topics: {
    label: t('Handoff topics'),
    definition: t('Active conversations, by the topic that they were given at the handoff.'),
  },
  articles: {
    label: t('Bot topics'),
    definition: t('Active conversations, by the first article that the bot answered from. The top ten are shown.'),
  },
  ratings: {
    label: t('Ratings'),
    definition: t('Active conversations, by the rating from 1 to 5 that the customer gave.'),
  },
  agents: {
    label: t('Staff'),
    definition: t(
      'The conversations in which each person replied or that they resolved in the range, their usual time from a handoff to the first reply, and the ratings of those conversations.',
    ),
  },
  tokens: {
    label: t('AI use'),
    definition: t(
      'Text that the AI read and wrote for the bot’s replies, in the units that its provider bills. Summaries, reviews, drafts and abandoned replies are left out.',
    ),
  },
  cost: {
    label: t('Cost'),
    definition: t('AI use, messages received and replies that did not fail, at the prices that are set now.'),
  },
  answered: {
    label: t('Answered##messages'),
    definition: t('Customer messages whose reply, by the bot or by staff, has left and has not failed.'),
  },
  withPerson: {
    label: t('With a person##messages'),
    definition: t('Customer messages with no reply, whose conversation is in the queue or with staff now.'),
  },
  optedOut: {
    label: t('Opted out##messages'),
    definition: t('Messages with no reply, from customers who asked to get none.'),
  },
  blocked: {
    label: t('Blocked##messages'),
    definition: t('Messages with no reply, from customers whom staff blocked.'),
  },
  limited: { label: t('Over the limit'), definition: t('Messages beyond what one customer may send in a minute.') },
  noReplyNeeded: {
    label: t('Needed no reply'),
    definition: t(
      'Reactions, ratings, commands and other messages that ask for nothing, and those that staff closed without a reply.',
    ),
  },
  inProgress: {
    label: t('In progress##messages'),
    definition: t('Customer messages whose reply is being written or sent.'),
  },
  unaccounted: {
    label: t('Unaccounted for'),
    definition: t(
      'Customer messages that got neither an answer nor a person, for no good reason. There should be none.',
    ),
  },
};

export const REASONS: Record<string, string> = { ...REASON_LABELS, taken: t('Staff took it from the bot') };

export const LOSS_CAUSES: Record<LossCause, string> = {
  missing: t('No reply was written'),
  dropped: t('It was promised a person, and given back to the bot with no reply'),
  overdue: t('The bot has not got to it'),
  stuck: t('Its reply has not left'),
  failed: t('Its reply could not be delivered'),
};

export const CHART_TITLES: Record<Insights['unit'], string> = {
  day: t('Messages by day'),
  week: t('Messages by week'),
  month: t('Messages by month'),
  year: t('Messages by year'),
};
