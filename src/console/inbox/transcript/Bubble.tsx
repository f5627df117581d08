import { useMutation } from '@tanstack/react-query';
import { Bot, Check, CheckCheck, ChevronDown, Clock, Lock, type LucideIcon, RotateCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client.ts';
import { Content } from '../../chat/Content.tsx';
import { clockTime, fullTime } from '../../chat/time.ts';
import { Button, classes, Notice, toastError } from '../../ui/index.ts';
import { customerName } from '../labels.ts';
import { type Conversation, type Message, refreshInbox } from '../queries.ts';
import { Why } from './Why.tsx';

interface Props {
  message: Message;
  conversation: Conversation;
}

const TICKS: Partial<Record<Message['status'], { icon: LucideIcon; label: string }>> = {
  unsent: { icon: Clock, label: 'Sending' },
  sending: { icon: Clock, label: 'Sending' },
  sent: { icon: Check, label: 'Sent' },
  delivered: { icon: CheckCheck, label: 'Delivered' },
  read: { icon: CheckCheck, label: 'Read' },
};

const KIND_REMARKS: Record<string, string> = {
  template: 'Template',
  rating: 'Rating',
  limited: 'Over the rate limit',
  limit_reached: 'Over the rate limit',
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
    mutationFn: () => api.post(`/messages/${message.id}/retry`),
    onError: toastError,
    onSettled: () => refreshInbox(conversation.id),
  });
  const action = !message.retried && conversation.state !== 'resolved' && (
    <Button size="small" icon={RotateCw} busy={retry.isPending} onClick={() => retry.mutate()}>
      Retry
    </Button>
  );
  return (
    <Notice tone={message.retried ? 'neutral' : 'danger'} action={action}>
      <strong>{message.retried ? 'Not delivered, and sent again.' : 'Not delivered.'}</strong> {message.error}
    </Notice>
  );
}

export function Bubble({ message, conversation }: Props): ReactNode {
  const { author, kind, status, createdAt } = message;
  const [whyOpen, setWhyOpen] = useState(false);
  const name = author === 'customer' ? customerName(conversation) : author === 'bot' ? 'Bot' : message.staffName;
  const remark = author === 'note' ? 'Private note' : KIND_REMARKS[kind];

  return (
    <div
      className={classes('message', `message-${author}`, status === 'failed' && !message.retried && 'message-failed')}
    >
      <div className="bubble">
        <Content message={message} />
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
        {author === 'bot' && kind !== 'continued' && (
          <button type="button" className="message-why" aria-expanded={whyOpen} onClick={() => setWhyOpen(!whyOpen)}>
            Why
            <ChevronDown />
          </button>
        )}
      </div>
      {whyOpen && <Why message={message} />}
      {status === 'failed' && <Failure message={message} conversation={conversation} />}
    </div>
  );
}
