import { MessagesSquare, Smartphone, Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession } from '../api/session.ts';
import { Button, Empty, LinkButton } from '../ui/index.ts';
import { useCounts } from './queries.ts';
import { useSamples } from './use-samples.ts';

export function useIsNewDesk(): boolean | undefined {
  const counts = useCounts();
  return counts && Object.values(counts).every(({ total }) => total === 0);
}

export function FirstSteps(): ReactNode {
  const { demo } = useSession();
  const samples = useSamples();
  const actions = (
    <>
      <LinkButton href="/simulator" variant="primary" icon={Smartphone}>
        Write as a customer
      </LinkButton>
      {samples.canLoad && (
        <Button icon={Sparkles} busy={samples.busy} onClick={samples.load}>
          Load sample conversations
        </Button>
      )}
    </>
  );
  return (
    <Empty icon={MessagesSquare} title={demo ? 'See your desk at work' : 'No conversations yet'} actions={actions}>
      The bot answers what your business has written down, and a person takes the rest. Ask it something in the
      simulator, then ask for a person: the conversation arrives here.
    </Empty>
  );
}

/** What stands in the transcript's place while no conversation is open. */
export function Welcome(): ReactNode {
  const isNew = useIsNewDesk();
  if (isNew === undefined) return null;
  if (isNew) return <FirstSteps />;
  return (
    <Empty icon={MessagesSquare} title="Choose a conversation">
      Press <kbd>j</kbd> for the first in the list, or <kbd>?</kbd> for all the shortcuts.
    </Empty>
  );
}
