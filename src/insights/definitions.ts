import { HANDOFF_REASONS } from '../handoff/reasons.ts';

/** What each figure means. The command and the API read it here. Tests hold the docs and the console to it. */
export const FIGURES = {
  messages: {
    label: 'Messages',
    definition: 'Messages from customers, the bot and staff. Notes and changes of state are left out.',
  },
  received: { label: 'From customers', definition: 'Messages that customers sent.' },
  fromBot: { label: 'From the bot', definition: 'The bot’s answers and notices. Each part of a long reply counts.' },
  fromStaff: {
    label: 'From staff',
    definition: 'Replies by staff, and notifications. Each part of a long reply counts.',
  },
  failed: {
    label: 'Failed deliveries',
    definition: 'Replies written in the range that could not be delivered, even if staff sent them again.',
  },
  active: {
    label: 'Active conversations',
    definition: 'Conversations that began, or had a message, in the range. Notifications are left out.',
  },
  helped: {
    label: 'Helped',
    definition:
      'The bot answered the customer’s last question, with no sign that they were unhappy, or they gave a rating of 4 or 5. No person was needed.',
  },
  notHelped: {
    label: 'Not helped',
    definition:
      'No person got the conversation, and the bot answered nothing, missed the last question or left the customer unhappy. A greeting alone counts here.',
  },
  handledByBot: { label: 'Handled by the bot', definition: 'The same as Helped.' },
  confirmed: {
    label: 'Confirmed helped',
    definition: 'Helped, and the customer closed with thanks, sounded pleased, or gave a rating of 4 or 5.',
  },
  quiet: {
    label: 'Went quiet',
    definition: 'Never handed over and now resolved, with no word from the customer that they were helped.',
  },
  open: {
    label: 'Still open',
    definition: 'Still with the bot, with no word yet from the customer that they were helped.',
  },
  handedOver: {
    label: 'Handed over',
    definition: 'Active conversations that have gone to a person at any time, or that staff took from the bot.',
  },
  reasons: { label: 'Handoff reasons', definition: 'Conversations handed over, by the reason for the first handoff.' },
  botTime: {
    label: 'Bot response time',
    definition: 'From a customer’s newest message until the bot’s reply was ready to send, for replies in the range.',
  },
  staffTime: {
    label: 'Staff response time',
    definition:
      'From a handoff in the range until the first reply by staff, closed hours included. A handoff that got no reply is not counted. A transfer does not start the wait again.',
  },
  topics: {
    label: 'Handoff topics',
    definition: 'Active conversations, by the topic that they were given at the handoff.',
  },
  articles: {
    label: 'Bot topics',
    definition: 'Active conversations, by the first article that the bot answered from. The top ten are shown.',
  },
  ratings: { label: 'Ratings', definition: 'Active conversations, by the rating from 1 to 5 that the customer gave.' },
  agents: {
    label: 'Staff',
    definition:
      'The conversations in which each person replied or that they resolved in the range, their usual time from a handoff to the first reply, and the ratings of those conversations.',
  },
  tokens: {
    label: 'AI use',
    definition:
      'Text that the AI read and wrote for the bot’s replies, in the units that its provider bills. Summaries, reviews, drafts and abandoned replies are left out.',
  },
  cost: {
    label: 'Cost',
    definition: 'AI use, messages received and replies that did not fail, at the prices that are set now.',
  },
  answered: {
    label: 'Answered',
    definition: 'Customer messages whose reply, by the bot or by staff, has left and has not failed.',
  },
  withPerson: {
    label: 'With a person',
    definition: 'Customer messages with no reply, whose conversation is in the queue or with staff now.',
  },
  optedOut: { label: 'Opted out', definition: 'Messages with no reply, from customers who asked to get none.' },
  blocked: { label: 'Blocked', definition: 'Messages with no reply, from customers whom staff blocked.' },
  limited: { label: 'Over the limit', definition: 'Messages beyond what one customer may send in a minute.' },
  noReplyNeeded: {
    label: 'Needed no reply',
    definition:
      'Reactions, ratings, commands and other messages that ask for nothing, and those that staff closed without a reply.',
  },
  inProgress: { label: 'In progress', definition: 'Customer messages whose reply is being written or sent.' },
  unaccounted: {
    label: 'Unaccounted for',
    definition: 'Customer messages that got neither an answer nor a person, for no good reason. There should be none.',
  },
} as const;

export type Figure = keyof typeof FIGURES;

export const FIGURE_NAMES = Object.keys(FIGURES) as Figure[];

export const REASONS: Record<string, string> = { ...HANDOFF_REASONS, taken: 'Staff took it from the bot' };

/** The label of a bot topic whose article is gone. */
export const DELETED_ARTICLE = 'An article that has since been deleted';
