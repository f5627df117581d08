import './composer.css';
import { Clock, LayoutTemplate } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useSession } from '../../api/session.ts';
import { duration, useNow } from '../../chat/time.ts';
import { Badge, Button, classes, Notice, Tabs } from '../../ui/index.ts';
import { listOf } from '../labels.ts';
import type { Conversation } from '../queries.ts';
import { useShortcuts } from '../use-shortcuts.ts';
import { Editor } from './Editor.tsx';
import { TemplateDialog } from './TemplateDialog.tsx';
import { type Mode, useDraft } from './use-draft.ts';

const MODES = [
  { id: 'reply', label: 'Reply' },
  { id: 'note', label: 'Private note' },
] as const;

const CLOSING_SOON_MS = 2 * 3_600_000;

function whyNoReply(conversation: Conversation, userId: string): string | undefined {
  const list = listOf(conversation, userId);
  if (list === 'resolved') return 'This conversation is resolved. The customer’s next message opens a new one.';
  if (list === 'team') return `${conversation.assigneeName} has this conversation. You can add a private note.`;
  if (conversation.customer.optedOut)
    return 'The customer has opted out of messages. They can send START to opt back in.';
  return undefined;
}

export function Composer(props: { conversation: Conversation; onTyping(typing: boolean): void }): ReactNode {
  const { conversation, onTyping } = props;
  const { user } = useSession();
  const box = useRef<HTMLTextAreaElement>(null);
  const drafts = { reply: useDraft(conversation.id, 'reply'), note: useDraft(conversation.id, 'note') };
  const [mode, setMode] = useState<Mode>(drafts.note.text && !drafts.reply.text ? 'note' : 'reply');
  const [choosingTemplate, setChoosingTemplate] = useState(false);

  const timeLeft = Date.parse(conversation.windowClosesAt) - useNow();
  const obstacle = whyNoReply(conversation, user.id);
  const canReply = !obstacle && timeLeft > 0;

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

  const templateButton = (
    <Button variant="primary" icon={LayoutTemplate} onClick={() => setChoosingTemplate(true)}>
      Choose a template
    </Button>
  );
  return (
    <div className="composer-area">
      <div className={classes('composer', mode === 'note' && 'composer-note')}>
        <div className="composer-head">
          <Tabs label="What to write" tabs={MODES} value={mode} onChange={setMode} />
          {mode === 'reply' && canReply && (
            <span title="WhatsApp allows free replies for 24 hours after the customer’s last message.">
              <Badge icon={Clock} tone={timeLeft < CLOSING_SOON_MS ? 'warning' : 'neutral'}>
                {duration(timeLeft)} left to reply
              </Badge>
            </span>
          )}
        </div>
        {mode === 'note' || canReply ? (
          <Editor
            key={mode}
            {...{ conversation, mode, box, onTyping }}
            draft={drafts[mode]}
            onSavedReplies={openSavedReplies}
          />
        ) : (
          <>
            {obstacle ? (
              <Notice>{obstacle}</Notice>
            ) : (
              <Notice tone="warning" icon={Clock} action={templateButton}>
                The 24-hour window has closed, so WhatsApp allows only an approved template.
              </Notice>
            )}
            {drafts.reply.text && (
              <textarea
                className="composer-text"
                dir="auto"
                readOnly
                aria-label="Your unsent reply"
                value={drafts.reply.text}
              />
            )}
          </>
        )}
      </div>
      {choosingTemplate && (
        <TemplateDialog conversationId={conversation.id} onClose={() => setChoosingTemplate(false)} />
      )}
    </div>
  );
}
