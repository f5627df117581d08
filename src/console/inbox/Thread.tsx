import type { UseQueryResult } from '@tanstack/react-query';
import { Eye, PencilLine, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Viewer } from '../../inbox/live/presence.ts';
import { hasCode } from '../api/client.ts';
import { formatList, t } from '../texts/index.ts';
import { Empty, LinkButton, Loaded } from '../ui/index.ts';
import { Approval } from './Approval.tsx';
import { Composer } from './composer/Composer.tsx';
import { useMessages } from './queries.ts';
import { Snoozed } from './Snoozed.tsx';
import { ThreadHeader, type ThreadProps } from './ThreadHeader.tsx';
import { Ticket } from './Ticket.tsx';
import { Transcript } from './transcript/Transcript.tsx';
import { usePresence } from './use-presence.ts';

function Presence({ others }: { others: Viewer[] }): ReactNode {
  const typists = others.filter(({ typing }) => typing);
  const shown = typists.length > 0 ? typists : others;
  const who = { names: formatList(shown.map(({ name }) => name)), count: shown.length };
  return (
    <div role="status">
      {shown.length > 0 && (
        <p className={`thread-presence ${typists.length > 0 ? 'tone-warning' : 'tone-info'}`}>
          {typists.length > 0 ? <PencilLine /> : <Eye />}
          {typists.length > 0
            ? t('{count, plural, one {{names} is writing a reply} other {{names} are writing a reply}}', who)
            : t('{count, plural, one {{names} is also here} other {{names} are also here}}', who)}
        </p>
      )}
    </div>
  );
}

export function Thread(props: ThreadProps): ReactNode {
  const { conversation } = props;
  const messages = useMessages(conversation.id);
  const { others, onTyping } = usePresence(conversation.id);
  const [seenThrough, setSeenThrough] = useState<string>();
  const newest = messages.data?.pages[0]?.items.findLast(({ author }) => author === 'customer');
  const seen = seenThrough ? { through: seenThrough, all: Number(seenThrough) >= Number(newest?.id ?? 0) } : undefined;

  return (
    <>
      <ThreadHeader {...props} seen={seen} />
      <Presence others={others} />
      <Ticket conversation={conversation} />
      <Loaded query={messages}>
        {() => <Transcript conversation={conversation} query={messages} onSeen={setSeenThrough} />}
      </Loaded>
      <div className="composer-area">
        <Snoozed conversation={conversation} />
        <Approval conversation={conversation} />
        <Composer conversation={conversation} onTyping={onTyping} />
      </div>
    </>
  );
}

export function ThreadPlaceholder({ query, back }: { query: UseQueryResult; back: string }): ReactNode {
  if (!hasCode(query.error, 'not_found')) return <Loaded query={query}>{() => null}</Loaded>;
  return (
    <Empty
      icon={SearchX}
      title={t('There is no such conversation')}
      actions={<LinkButton href={back}>{t('Back to the list')}</LinkButton>}
    >
      {t('It may have been erased, or the link may be incomplete.')}
    </Empty>
  );
}
