import './simulator.css';
import { Check, Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession } from '../api/session.ts';
import { classes, LinkButton, Loaded } from '../ui/index.ts';
import { Phone } from './Phone.tsx';
import { type Simulation, useSimulation } from './use-simulation.ts';

function Guide({ simulation: { conversation, messages } }: { simulation: Simulation }): ReactNode {
  const { demo } = useSession();
  const steps = [
    {
      title: 'Ask a question',
      text: 'The bot answers from the knowledge base, and says so when it cannot.',
      done: messages.some(({ author }) => author === 'bot'),
    },
    {
      title: 'Ask for a person',
      text: 'In your own words. The bot steps aside and the conversation joins the queue.',
      done: messages.some(({ author, kind }) => kind === 'handoff' || author === 'staff'),
    },
    {
      title: 'Answer from the inbox',
      text: 'Your reply arrives on this phone.',
      done: messages.some(({ author }) => author === 'staff'),
    },
  ];

  return (
    <div className="simulator-guide">
      <div>
        <h1>Simulator</h1>
        <p className="muted">
          Be your own customer. Messages take the real path through the desk, but nothing goes to WhatsApp
          {demo ? '.' : ' and nothing counts in a figure.'}
        </p>
      </div>
      <ol className="plain-list stack">
        {steps.map(({ title, text, done }, index) => (
          <li key={title} className="simulator-step">
            <span className={classes('simulator-step-mark', done ? 'count-strong' : 'tone-neutral')}>
              {done ? <Check role="img" aria-label="Done" /> : index + 1}
            </span>
            <div>
              <strong>{title}</strong>
              <p className="muted">{text}</p>
            </div>
          </li>
        ))}
      </ol>
      {conversation && (
        <div>
          <LinkButton href={`/inbox/${conversation.id}`} icon={Inbox}>
            See it as staff do
          </LinkButton>
        </div>
      )}
    </div>
  );
}

export default function SimulatorScreen(): ReactNode {
  const { query, say, restart } = useSimulation();
  return (
    <Loaded query={query}>
      {(simulation) => (
        <div className="simulator">
          <Guide simulation={simulation} />
          <Phone simulation={simulation} say={say} restarting={restart.isPending} onRestart={restart.mutate} />
        </div>
      )}
    </Loaded>
  );
}
