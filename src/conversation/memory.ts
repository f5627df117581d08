// What the bot carries from one turn to the next. It is stored as JSON, so a change of its shape needs a migration.

import type { Language } from '../language/languages.ts';
import type { Action } from '../tools/session.ts';
import type { Choice } from './channel.ts';
import type { OpenTicket } from './ticket.ts';

/** A numbered list of articles, and then a person. */
export interface AwaitingChoice {
  for: 'choice';
  choices: Choice[];
  /**
   * Only an `open` list is still a question. One that was `answered` stands, so that the customer can try another
   * number. So does one that is only `standing`: the menu under a greeting, or an old list that is quoted. A pick from
   * that says nothing about what the customer had asked.
   */
  stage: 'open' | 'answered' | 'standing';
}

/** What the bot has asked the customer. */
export type Awaiting =
  /** "Shall I cancel order 1042?" */
  | { for: 'confirmation'; action: Action }
  | AwaitingChoice
  /** "What is your address?" The `ticket` knows which question it is. */
  | { for: 'detail' }
  /** "Would you like to talk to a person?" */
  | { for: 'person' }
  /** "Is there anything else?" */
  | { for: 'more' };

/** A request to confirm that has had no answer. `said` has a fingerprint of each message that carried it. */
export interface OpenRequest {
  action: Action;
  said: string[];
}

/** Fingerprints of the last few messages and of the last reply, and how many rounds in a row brought nothing new. */
export interface Repeats {
  seen: string[];
  reply?: string;
  rounds: number;
}

/** A question that the bot did not answer. It is `perhapsMet` once the bot has answered a later one. */
export type Need = 'unmet' | 'perhapsMet';

export interface Memory {
  /** What the last reply asked, and so what a bare "yes" answers. */
  awaiting?: Awaiting;
  /** The requests to confirm that a quote may still answer, oldest first. */
  requests?: OpenRequest[];
  /** A list that asks nothing now, but from which a number still picks. */
  earlierChoices?: AwaitingChoice;
  /** It stays open through other questions, until it is handed over or called off. */
  ticket?: OpenTicket;
  /** A customer who has one, and goes quiet, is given a person. */
  need?: Need;
  /** The articles of recent replies, newest first. */
  cited?: string[];
  /** The articles of the last answer, and a fingerprint of its text. */
  lastAnswer?: { articleIds: string[]; said: string };
  /** The files of the articles that were cited last, by their `file`, as far as the customer has had them. */
  sentFiles?: string[];
  language?: Language;
  /** The conversation that had just been resolved when this one began. */
  follows?: string;
  /** When the counts below were last touched. */
  at?: number;
  unanswered?: number;
  frustrated?: number;
  repeats?: Repeats;
  /** Staff gave the conversation back with the messages up to this one unanswered. */
  waitedThrough?: number;
}

/** For when something else has been said since the bot's question. A tap, a quote or a number may still answer it. */
export function withoutOpenQuestion({ awaiting, ...kept }: Memory): Memory {
  return awaiting?.for === 'choice' ? { ...kept, earlierChoices: { ...awaiting, stage: 'answered' } } : kept;
}
