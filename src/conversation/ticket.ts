// A ticket is the details that an article asks for, such as an address and what is wrong, on their way to a person.
import { z } from 'zod';
import type { Article } from '../knowledge/article.ts';

/** What staff and other systems get. */
export const ticketSchema = z.object({
  title: z.string().describe('The title of the article that asked.'),
  answers: z.array(z.object({ question: z.string(), answer: z.string().describe('As the customer wrote it.') })),
  complete: z.boolean().describe('False if the customer stopped before the last question.'),
});

export type Ticket = z.infer<typeof ticketSchema>;

/** One that the bot is still filling in. It has its own copy of the questions, since the article may change meanwhile. */
export interface OpenTicket {
  articleId: string;
  title: string;
  topic: string | undefined;
  details: { question: string; answer?: string }[];
  /** The place of the question that the customer was asked last. */
  asked?: number;
  /** That question has been put twice, so whatever comes next is taken as its answer. */
  wasRepeated?: boolean;
}

export const opensTicket = ({ ask, handTo }: Article): boolean => Boolean(ask?.length || handTo);

export const openTicket = ({ id, title, handTo, ask = [] }: Article): OpenTicket => ({
  articleId: id,
  title,
  topic: handTo ?? undefined,
  details: ask.map((question) => ({ question })),
});

/** More about a question that has an answer is added to it, so that nothing that the customer gave is lost. */
export function withAnswer(ticket: OpenTicket, place: number, given: string): OpenTicket {
  const details = ticket.details.map(({ question, answer }, at) => {
    if (at !== place || answer?.includes(given)) return { question, answer };
    return { question, answer: answer ? `${answer}\n${given}` : given };
  });
  return { ...ticket, details };
}

export function viewTicket({ title, details }: OpenTicket): Ticket {
  const answers = details.flatMap(({ question, answer }) => (answer ? [{ question, answer }] : []));
  return { title, answers, complete: answers.length === details.length };
}
