import { text } from '../platform/texts/text.ts';

/** Why a conversation went to a person, in the words that staff read. */
export const REASON_TEXTS = {
  request: text('The customer asked for a person'),
  keyword: text('The customer used one of your keywords'),
  model: text('The bot judged that a person is needed'),
  frustration: text('The customer was frustrated more than once'),
  unanswered: text('The bot could not answer two questions in a row'),
  unhelped: text('The bot could not help, and the customer went quiet'),
  ticket: text('The customer wants something done'),
  file: text('The customer sent a file, an order or a form'),
  model_failed: text('No model could answer'),
  action_failed: text('An action that the customer confirmed may not have gone through'),
  turn_failed: text('The bot failed on this message again and again'),
  delivery_failed: text('A reply could not be delivered'),
  window_closed: text('The message reached the desk over 24 hours late, so only a template can answer it'),
  loop: text('The same message keeps coming, so another machine may be answering'),
  reply_limit: text('The bot has reached its daily limit of replies to this customer'),
  approval: text('An action that the customer confirmed waits for approval'),
  abandoned: text('The customer waited too long for the member of staff who had it'),
  transfer: text('Staff put it back in the queue'),
};

export type HandoffReason = keyof typeof REASON_TEXTS;

/** The same in English. */
export const HANDOFF_REASONS = Object.fromEntries(
  Object.entries(REASON_TEXTS).map(([reason, words]) => [reason, String(words)]),
) as Record<HandoffReason, string>;
