import { useMutation } from '@tanstack/react-query';
import { Bot, Check, CheckCheck, ChevronDown, Clock, Hourglass, Lock, type LucideIcon, RotateCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client.ts';
import { Content } from '../../chat/Content.tsx';
import { clockTime, fullTime } from '../../chat/time.ts';
import { t } from '../../texts/index.ts';
import { Button, classes, Notice, toastError } from '../../ui/index.ts';
import { customerName } from '../labels.ts';
import { type Conversation, type Message, refreshInbox } from '../queries.ts';
import { Flag } from './Flag.tsx';
import { Held } from './Held.tsx';
import { Translation, useCanTranslate } from './Translation.tsx';
import { Why } from './Why.tsx';

interface Props {
  message: Message;
  conversation: Conversation;
}

const TICKS: Partial<Record<Message['status'], { icon: LucideIcon; label: string }>> = {
  unsent: { icon: Clock, label: t('Sending') },
  sending: { icon: Clock, label: t('Sending') },
  sent: { icon: Check, label: t('Sent##a message') },
  delivered: { icon: CheckCheck, label: t('Delivered##a message') },
  read: { icon: CheckCheck, label: t('Read##a message') },
};

const KIND_REMARKS: Record<string, string> = {
  template: t('Template'),
  notification: t('Notification'),
  rating: t('Rating'),
  blocked: t('Blocked'),
  limited: t('Too many messages'),
  limit_reached: t('Too many messages'),
};

function Ticks({ status }: Pick<Message, 'status'>): ReactNode {
  const tick = TICKS[status];
  if (!tick) return null;
  return (
    <tick.icon role="img" aria-label={tick.label} className={`tick-${status}`}>
      <title>{tick.label}</title>
    </tick.icon>
  );
}

function Failure({ message, conversation }: Props): ReactNode {
  const retry = useMutation({
    mutationFn: () => api('POST /messages/:id/retry', { params: { id: message.id } }),
    onError: toastError,
    onSettled: () => refreshInbox(conversation.id),
  });
  if (message.errorCode === 'overtaken') return <Notice>{message.error}</Notice>;
  // A reply needs an open conversation, but a notification goes by itself.
  const mayRetry = conversation.state !== 'resolved' || message.kind === 'notification';
  const action = !message.retried && mayRetry && (
    <Button size="small" icon={RotateCw} busy={retry.isPending} onClick={() => retry.mutate()}>
      {t('Retry')}
    </Button>
  );
  return (
    <Notice tone={message.retried ? 'neutral' : 'danger'} action={action}>
      <strong>{message.retried ? t('Not delivered, and sent again.') : t('Not delivered.')}</strong> {message.error}
    </Notice>
  );
}

/** The review has marks of its own, so there a reply is not `flaggable`. */
export function Bubble({ message, conversation, flaggable }: Props & { flaggable?: boolean }): ReactNode {
  const { author, kind, status, createdAt } = message;
  const [whyOpen, setWhyOpen] = useState(false);
  const [translated, setTranslated] = useState(false);
  const canTranslate =
    useCanTranslate() && author === 'customer' && /\p{L}/u.test(message.text + (message.transcript ?? ''));
  const isBotReply = author === 'bot' && kind !== 'continued';
  const name = author === 'customer' ? customerName(conversation) : author === 'bot' ? t('Bot') : message.staffName;
  const remark = author === 'note' ? t('Private note') : KIND_REMARKS[kind];

  return (
    <div
      className={classes(
        'message',
        `message-${author}`,
        status === 'failed' && !message.retried && 'message-failed',
        status === 'held' && 'message-held',
      )}
    >
      <div className="bubble">
        <Content message={message} />
        {translated && <Translation messageId={message.id} />}
      </div>
      <div className="message-meta">
        {author === 'bot' && <Bot />}
        {author === 'note' && <Lock />}
        <bdi className="message-author truncate">{name}</bdi>
        {remark && <span>· {remark} ·</span>}
        <time dateTime={createdAt} title={fullTime(createdAt)}>
          {clockTime(createdAt)}
        </time>
        <Ticks status={status} />
        {canTranslate && (
          <button type="button" className="message-action" onClick={() => setTranslated(!translated)}>
            {translated ? t('Hide translation') : t('Translate')}
          </button>
        )}
        {isBotReply && flaggable && kind !== 'handoff' && (
          <Flag conversationId={conversation.id} messageId={message.id} />
        )}
        {isBotReply && (
          <button type="button" className="message-action" aria-expanded={whyOpen} onClick={() => setWhyOpen(!whyOpen)}>
            {t('Why')}
            <ChevronDown />
          </button>
        )}
      </div>
      {whyOpen && <Why message={message} />}
      {status === 'held' && kind !== 'continued' && <Held message={message} conversation={conversation} />}
      {(status === 'unsent' || status === 'sending') && message.error && (
        <Notice tone="warning" icon={Hourglass}>
          <strong>{t('Kept until the desk can send again.')}</strong> {message.error}
        </Notice>
      )}
      {status === 'failed' && <Failure message={message} conversation={conversation} />}
    </div>
  );
}
