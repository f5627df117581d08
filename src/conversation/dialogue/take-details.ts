// Taking a ticket's details. A model may word the questions and find the answers in what the customer writes, but it is
// this file that opens a ticket, keeps its answers, and knows when it is complete.
import type { Article } from '../../knowledge/article.ts';
import { ASKS, fold } from '../../language/fold.ts';
import type { TicketNotes } from '../../model/reply.ts';
import { type OpenTicket, opensTicket, openTicket, withAnswer } from '../ticket.ts';
import type { Asking, DialogueParts } from './asking.ts';
import { type Detail, withDetail } from './details.ts';
import { type Answer, handOver, type Outcome, type Question } from './outcome.ts';
import { textsOf } from './reading.ts';

/** Opens the ticket of an article in the reply, or fills in the one that is open, and adds what comes next. */
export function carryTicket(
  parts: DialogueParts,
  asking: Asking,
  outcome: Outcome,
): { outcome: Outcome; ticket?: OpenTicket } {
  const { meaning, memory, history, questions } = asking;
  const { notes } = outcome.details;
  let ticket = memory.ticket ?? findNewTicket(outcome, parts.knowledge.articles());
  if (!ticket || meaning.is === 'givingUp' || notes?.givesUp) return { outcome };

  const latest = textsOf(questions);
  const earlier = history.flatMap(({ role, text }) => (role === 'user' ? text : []));
  if (notes) ticket = withNotes(ticket, notes, [...earlier, ...latest], latest.join('\n'));
  if (meaning.is === 'detail' && isOverlooked(meaning, notes)) ticket = withDetail(ticket, meaning);
  const isConfirming = outcome.type === 'question' && outcome.awaiting.for === 'confirmation';
  return outcome.type === 'handoff' || outcome.type === 'silence' || isConfirming
    ? { outcome, ticket }
    : askNext(outcome, ticket);
}

/** `written` is all that the customer has written, and `latest` what this turn answers. */
function withNotes(ticket: OpenTicket, notes: TicketNotes, written: string[], latest: string): OpenTicket {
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
const isOverlooked = (detail: Detail, notes: TicketNotes | undefined): boolean =>
  !notes || (notes.details.length === 0 && !notes.asked && !ASKS.test(detail.text ?? ''));

/** The ticket of the first article in this reply that has one. */
function findNewTicket({ details }: Outcome, articles: readonly Article[]): OpenTicket | undefined {
  const cited = (details.articleIds ?? []).flatMap((cited) => articles.find(({ id }) => id === cited) ?? []);
  const article = cited.find(opensTicket);
  return article && openTicket(article);
}

/** The reply with the ticket's next question after it or, once there is none, as a handoff. */
function askNext(outcome: Answer | Question, ticket: OpenTicket): { outcome: Outcome; ticket: OpenTicket } {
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
