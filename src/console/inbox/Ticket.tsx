import { ClipboardList } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../texts/index.ts';
import { Badge } from '../ui/index.ts';
import type { Conversation } from './queries.ts';

/** The details that the bot has taken, above the transcript. It folds away, to leave a phone room for that. */
export function Ticket({ conversation: { ticket, state } }: { conversation: Conversation }): ReactNode {
  if (!ticket) return null;
  return (
    <details className="ticket" open={state !== 'resolved'}>
      <summary>
        <ClipboardList /> <strong dir="auto">{ticket.title}</strong>
        {!ticket.complete && <Badge tone="warning">{t('Not all answered')}</Badge>}
      </summary>
      <dl tabIndex={0}>
        {ticket.answers.map(({ question, answer }) => (
          <div key={question}>
            <dt dir="auto">{question}</dt>
            <dd dir="auto">{answer}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
