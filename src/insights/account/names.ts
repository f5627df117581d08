/** What can become of a customer's message. Each message has exactly one of these fates. */
export const FATES = [
  'answered',
  'withPerson',
  'optedOut',
  'blocked',
  'limited',
  'noReplyNeeded',
  'inProgress',
  'unaccounted',
] as const;

export type Fate = (typeof FATES)[number];

/** Why a message is unaccounted for. */
export const LOSS_CAUSES = {
  missing: 'No reply was written',
  dropped: 'It was promised a person, and given back to the bot with no reply',
  overdue: 'The bot has not got to it',
  stuck: 'Its reply has not left',
  failed: 'Its reply could not be delivered',
} as const;

export type LossCause = keyof typeof LOSS_CAUSES;
