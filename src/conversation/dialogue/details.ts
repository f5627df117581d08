// Taking a ticket's details. A model may word the questions and find the answers in what the customer writes, but it is
// this file that opens a ticket, keeps its answers, and knows when it is complete.
import type { Article } from '../../knowledge/article.ts';
import { asksForFile, saysYesOutright } from '../../language/asking.ts';
import { ASKS, fold } from '../../language/fold.ts';
import type { TicketNotes } from '../../model/reply.ts';
import { hasTrait } from '../../platform/message-kinds.ts';
import { type OpenTicket, opensTicket, openTicket, withAnswer } from '../ticket.ts';
import { type Answer, handOver, type Outcome, type Question } from './outcome.ts';
import type { ReadMessage } from './reading.ts';

/** What the customer gave for the question at `place`. With no `text`, it has to be asked again. */
export interface Detail {
  is: 'detail';
  place: number;
  text: string | undefined;
  hasFile: boolean;
}

/** Stands in a ticket for a file, which is in the conversation. */
const FILE_MARK = '📎';

/** A question that was quoted, or else the one that was asked last. */
function placeOf({ details, asked = 0 }: OpenTicket, messages: ReadMessage[]): number {
  const quotes = messages.flatMap(({ quoted }) => quoted?.text ?? []).map(fold);
  const quoted = details.findLastIndex(({ question }) => quotes.some((quote) => quote.includes(fold(question))));
  return quoted >= 0 ? quoted : asked;
}

export function readDetail(ticket: OpenTicket, all: ReadMessage[]): Detail | undefined {
  const messages = all.filter(({ kind }) => hasTrait(kind, 'freeText'));
  const worded = messages.filter(({ text }) => text.trim());
  const files = messages.flatMap(({ files }) => files);
  const hasFile = files.length > 0 || messages.some(({ images }) => images?.length);
  if (worded.length === 0 && !hasFile) return undefined;

  const place = placeOf(ticket, messages);
  const answers = ({ text, reading: { smallTalk } }: ReadMessage): boolean =>
    !smallTalk || smallTalk === 'no' || (smallTalk === 'yes' && saysYesOutright(text)) || Boolean(ticket.wasRepeated);
  const said = worded.filter(answers).map(({ text }) => text.trim());
  // A voice note that could not be transcribed is all that some customers will send, and staff can listen to it.
  const isSpokenAgain = ticket.wasRepeated && files.some(({ contentType }) => contentType.startsWith('audio/'));
  const isFileTheAnswer = hasFile && (isSpokenAgain || asksForFile(ticket.details[place]?.question ?? ''));
  const text = [...(isFileTheAnswer ? [FILE_MARK] : []), ...said].join('\n');
  return { is: 'detail', place, text: text || undefined, hasFile };
}

export const withDetail = (ticket: OpenTicket, { place, text }: Detail): OpenTicket =>
  text ? withAnswer(ticket, place, text) : ticket;

/** `written` is all that the customer has written, and `latest` what this turn answers. */
export function withNotes(ticket: OpenTicket, notes: TicketNotes, written: string[], latest: string): OpenTicket {
  const sources = fold(written.join('\n'));
  // An answer in the model's own words may be wrong, so the customer's whole message stands in for it.
  const asWritten = (answer: string): string =>
    fold(answer) && sources.includes(fold(answer)) ? answer.trim() : latest;
  return notes.details.reduce(
    (filled, { question, answer }) => withAnswer(filled, question - 1, asWritten(answer)),
    ticket,
  );
}

/** A model that says nothing about the ticket must not stall it, so a message that asks nothing is then the answer. */
export const isOverlooked = (detail: Detail, notes: TicketNotes | undefined): boolean =>
  !notes || (notes.details.length === 0 && !notes.asked && !ASKS.test(detail.text ?? ''));

/** The ticket of the first article in this reply that has one. */
export function findNewTicket({ details }: Outcome, articles: readonly Article[]): OpenTicket | undefined {
  const cited = (details.articleIds ?? []).flatMap((cited) => articles.find(({ id }) => id === cited) ?? []);
  const article = cited.find(opensTicket);
  return article && openTicket(article);
}

/** The reply with the ticket's next question after it or, once there is none, as a handoff. */
export function askNext(outcome: Answer | Question, ticket: OpenTicket): { outcome: Outcome; ticket: OpenTicket } {
  const { body, details } = outcome;
  const own = (details.notes?.asked ?? 0) - 1;
  const isAskedByModel = ticket.details[own] !== undefined && !ticket.details[own].answer;
  const place = isAskedByModel ? own : ticket.details.findIndex(({ answer }) => !answer);
  const next = ticket.details[place];
  if (!next)
    return {
      ticket,
      outcome: { ...handOver('ticket', details), body, notice: ticket.details.length > 0 ? 'ticketTaken' : undefined },
    };
  const question: Question = {
    type: 'question',
    awaiting: { for: 'detail' },
    body: { report: body.report, text: body.text, question: isAskedByModel ? undefined : next.question },
    notice: outcome.type === 'answer' ? outcome.notice : undefined,
    details,
  };
  return { outcome: question, ticket: { ...ticket, asked: place, wasRepeated: place === ticket.asked } };
}
