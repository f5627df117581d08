import '../inbox/transcript/transcript.css';
import { useMutation } from '@tanstack/react-query';
import { ArrowLeft, ChevronLeft, ChevronRight, FlaskConical, Inbox } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { api, hasCode } from '../api/client.ts';
import { useSession } from '../api/session.ts';
import { clockTime, fullTime } from '../chat/time.ts';
import { customerName, handoffReason, stateLabel } from '../inbox/labels.ts';
import { type Conversation, useConversation, useMessages } from '../inbox/queries.ts';
import { ThreadPlaceholder } from '../inbox/Thread.tsx';
import { Bubble } from '../inbox/transcript/Bubble.tsx';
import { CaseDialog } from '../tests/CaseDialog.tsx';
import { t } from '../texts/index.ts';
import { Button, LinkButton, Loaded, Page, PageHeader, toastError } from '../ui/index.ts';
import { reviewHref } from './Log.tsx';
import { MarkReply } from './MarkReply.tsx';
import { Findings } from './ModelReview.tsx';
import { useLog, useVerdicts } from './queries.ts';

function SaveAsTest({ id }: { id: string }): ReactNode {
  const propose = useMutation({
    mutationFn: () => api('GET /review/conversations/:id/case', { params: { id } }),
    onError: toastError,
  });
  return (
    <>
      <Button variant="primary" icon={FlaskConical} busy={propose.isPending} onClick={() => propose.mutate()}>
        {t('Save as test')}
      </Button>
      {propose.data && <CaseDialog initial={propose.data} conversationId={id} onClose={propose.reset} />}
    </>
  );
}

/** Unlike the inbox's transcript, reading this one leaves the conversation unread. */
function Replies({ conversation }: { conversation: Conversation }): ReactNode {
  const query = useMessages(conversation.id);
  const { marks = [], modelReview } = useVerdicts(conversation.id).data ?? {};
  return (
    <Loaded query={query}>
      {({ pages }) => (
        <>
          {modelReview && <Findings {...modelReview} />}
          <section className="transcript-messages review-transcript" aria-label={t('Transcript')}>
            {query.hasNextPage && (
              <Button size="small" busy={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
                {t('Show earlier messages')}
              </Button>
            )}
            {pages
              .toReversed()
              .flatMap(({ items }) => items)
              .map((message) =>
                message.author === 'system' ? (
                  <p key={message.id} className="transcript-event">
                    {message.text} · {clockTime(message.createdAt)}
                  </p>
                ) : (
                  <Fragment key={message.id}>
                    <Bubble message={message} conversation={conversation} />
                    {message.author === 'bot' && message.kind !== 'continued' && (
                      <MarkReply
                        conversationId={conversation.id}
                        messageId={message.id}
                        mark={marks.find(({ messageId }) => messageId === message.id)}
                      />
                    )}
                  </Fragment>
                ),
              )}
          </section>
        </>
      )}
    </Loaded>
  );
}

function Steps({ id }: { id: string }): ReactNode {
  const [params] = useSearchParams();
  const ids = useLog(params).data?.pages.flatMap(({ items }) => items.map((row) => row.id)) ?? [];
  const at = ids.indexOf(id);
  const [newer, older] = at < 0 ? [] : [ids[at - 1], ids[at + 1]];
  const link = (to: string | undefined, icon: typeof ArrowLeft, label: string): ReactNode => (
    <LinkButton href={reviewHref(to, String(params))} variant="ghost" size="small" icon={icon}>
      {label}
    </LinkButton>
  );
  return (
    <nav className="row review-steps" aria-label={t('Conversations')}>
      {link(undefined, ArrowLeft, t('Review'))}
      {newer && link(newer, ChevronLeft, t('Newer##conversation'))}
      {older && link(older, ChevronRight, t('Older##conversation'))}
    </nav>
  );
}

/** One conversation, with each reply of the bot ready to be marked. */
export function Reading({ id }: { id: string }): ReactNode {
  const { user } = useSession();
  const query = useConversation(id);
  if (hasCode(query.error, 'not_found')) return <ThreadPlaceholder query={query} back={reviewHref(undefined, '')} />;
  const actions = (
    <>
      <LinkButton href={`/inbox/${id}`} icon={Inbox}>
        {t('Open in inbox')}
      </LinkButton>
      <SaveAsTest id={id} />
    </>
  );
  return (
    <Page narrow>
      <Steps id={id} />
      <Loaded query={query}>
        {(conversation) => {
          const facts = [
            fullTime(conversation.createdAt),
            stateLabel(conversation, user.id),
            handoffReason(conversation),
          ];
          return (
            <>
              <PageHeader
                title={customerName(conversation)}
                description={facts.filter(Boolean).join(' · ')}
                actions={actions}
              />
              <Replies conversation={conversation} />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
