import './composer.css';
import { Clock } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useSession } from '../../api/session.ts';
import { duration, useNow } from '../../chat/time.ts';
import { t } from '../../texts/index.ts';
import { Badge, classes, IS_TOUCH, Notice, Tabs } from '../../ui/index.ts';
import { listOf } from '../labels.ts';
import { taking } from '../moves/taking.ts';
import type { Conversation } from '../queries.ts';
import { useShortcuts } from '../use-shortcuts.ts';
import { Editor } from './Editor.tsx';
import { type Mode, useDraft } from './use-draft.ts';
import { WindowClosed } from './WindowClosed.tsx';

const MODES = [
  { id: 'reply', label: t('Reply') },
  { id: 'note', label: t('Private note') },
] as const;

const CLOSING_SOON_MS = 2 * 3_600_000;

function whyNoReply(conversation: Conversation, userId: string, isTaking: boolean): string | undefined {
  const list = isTaking ? 'mine' : listOf(conversation, userId);
  if (conversation.customer.blocked) return t('This customer is blocked. You can unblock them under Details.');
  if (list === 'resolved') return t('This conversation is resolved. Reopen it to reply.');
  if (list === 'team')
    return t('{name} has this conversation. Take it over to reply, or add a private note.', {
      name: conversation.assigneeName,
    });
  if (conversation.customer.optedOut)
    return t('The customer has opted out of messages. They can send START to opt back in.');
  return undefined;
}

export function Composer(props: { conversation: Conversation; onTyping(typing: boolean): void }): ReactNode {
  const { conversation, onTyping } = props;
  const { user } = useSession();
  const box = useRef<HTMLTextAreaElement>(null);
  const drafts = { reply: useDraft(conversation.id, 'reply'), note: useDraft(conversation.id, 'note') };
  const [mode, setMode] = useState<Mode>(drafts.note.text && !drafts.reply.text ? 'note' : 'reply');

  const timeLeft = Date.parse(conversation.windowClosesAt) - useNow();
  const obstacle = whyNoReply(conversation, user.id, taking.use().has(conversation.id));
  const canReply = !obstacle;

  function startWriting(next: Mode): void {
    flushSync(() => setMode(next));
    box.current?.focus();
    box.current?.setSelectionRange(box.current.value.length, box.current.value.length);
  }

  function openSavedReplies(): void {
    const { text, write } = drafts.reply;
    write(/\S$/.test(text) ? `${text} /` : `${text}/`);
    startWriting('reply');
  }

  useShortcuts({ r: () => startWriting('reply'), n: () => startWriting('note'), '/': canReply && openSavedReplies });

  return (
    <div className={classes('composer', mode === 'note' && 'composer-note')}>
      <div className="composer-head">
        <Tabs label={t('What to write')} tabs={MODES} value={mode} onChange={setMode} />
        {mode === 'reply' && canReply && timeLeft > 0 && (
          <span title={t('WhatsApp allows free replies for 24 hours after the customer’s last message.')}>
            <Badge icon={Clock} tone={timeLeft < CLOSING_SOON_MS ? 'warning' : 'neutral'}>
              {t('{time} left to reply', { time: duration(timeLeft) })}
            </Badge>
          </span>
        )}
      </div>
      {mode === 'reply' && canReply && timeLeft <= 0 && <WindowClosed conversation={conversation} />}
      {mode === 'note' || canReply ? (
        <Editor
          key={mode}
          {...{ conversation, mode, box, onTyping }}
          draft={drafts[mode]}
          onSavedReplies={openSavedReplies}
        />
      ) : (
        <>
          <Notice>{obstacle}</Notice>
          {/* People type as soon as they have clicked a row. With no box, their letters would act as shortcuts. */}
          {(drafts.reply.text || !IS_TOUCH) && (
            <textarea
              ref={box}
              className="composer-text"
              dir="auto"
              aria-label={t('Your unsent reply')}
              placeholder={t('What you write here is kept, and not sent')}
              value={drafts.reply.text}
              onChange={(event) => drafts.reply.write(event.target.value)}
              onKeyDown={(event) => event.key === 'Escape' && event.currentTarget.blur()}
            />
          )}
        </>
      )}
    </div>
  );
}
