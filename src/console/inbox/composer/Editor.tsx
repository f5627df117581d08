import { BookOpen, CreditCard, Lock, Paperclip, SendHorizontal, SquareSlash } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, type RefObject, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { ArticlesDialog } from '../../articles/Articles.tsx';
import { isComposing, isSendKey } from '../../chat/keys.ts';
import { t } from '../../texts/index.ts';
import { Button, IconButton, IS_TOUCH, Notice } from '../../ui/index.ts';
import type { Conversation } from '../queries.ts';
import { Actions } from './Actions.tsx';
import { AttachedFiles } from './AttachedFiles.tsx';
import { EmojiPicker } from './EmojiPicker.tsx';
import { useSavedReplies } from './SavedReplies.tsx';
import { useCardWarning } from './use-card-warning.ts';
import type { Draft, Mode } from './use-draft.ts';
import { useFiles } from './use-files.ts';
import { type Outgoing, useSend } from './use-send.ts';

interface Props {
  conversation: Conversation;
  mode: Mode;
  draft: Draft;
  box: RefObject<HTMLTextAreaElement | null>;
  onTyping(typing: boolean): void;
  onSavedReplies(): void;
}

const REPLY_HINTS = IS_TOUCH
  ? { taken: t('Write a reply'), free: t('Reply to take this conversation') }
  : {
      taken: t('Write a reply, or / for a saved reply'),
      free: t('Reply to take this conversation, or / for a saved reply'),
    };

export function Editor({ conversation, mode, draft, box, onTyping, onSavedReplies }: Props): ReactNode {
  const { id, state } = conversation;
  const isReply = mode === 'reply';
  const picker = useRef<HTMLInputElement>(null);
  const files = useFiles(id);
  const saved = useSavedReplies(draft);
  const card = useCardWarning(draft.text);
  const { send, busy, unsent } = useSend(conversation, mode);
  const [reading, setReading] = useState(false);
  const isEmpty = (outgoing: Outgoing): boolean =>
    !outgoing.draft.text.trim() && !(isReply && outgoing.files.attached.length > 0);

  function submit(): void {
    card.onceWarned(() => {
      const outgoing = unsent({ draft, files });
      if (isEmpty(outgoing)) return;
      draft.endLine();
      send.mutate(outgoing, { onSuccess: () => onTyping(false) });
    });
    box.current?.focus();
  }

  function afterFilesChange(): void {
    if (send.isError) send.reset();
    if (!IS_TOUCH) box.current?.focus();
  }

  function takeFiles(event: { preventDefault(): void }, given: DataTransfer): void {
    // Cells copied from a spreadsheet come as both text and a picture.
    if (!isReply || given.files.length === 0 || given.types.includes('text/plain')) return;
    event.preventDefault();
    files.add(given.files);
    afterFilesChange();
  }

  function insert(text: string): void {
    const { selectionStart: start = 0, selectionEnd: end = 0 } = box.current ?? {};
    flushSync(() => {
      setReading(false);
      draft.write(draft.text.slice(0, start) + text + draft.text.slice(end));
    });
    box.current?.focus();
    box.current?.setSelectionRange(start + text.length, start + text.length);
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (isComposing(event.nativeEvent) || saved.handleKey(event)) return;
    if (event.key === 'Escape') event.currentTarget.blur();
    if (IS_TOUCH || !isSendKey(event.nativeEvent)) return;
    event.preventDefault();
    submit();
  }

  const replyHint = state === 'staff' ? REPLY_HINTS.taken : REPLY_HINTS.free;
  return (
    <>
      {saved.list}
      <textarea
        ref={box}
        className="composer-text"
        dir="auto"
        aria-label={isReply ? t('Reply') : t('Private note')}
        placeholder={isReply ? replyHint : t('Only staff see this note')}
        value={draft.text}
        onChange={(event) => {
          draft.write(event.target.value);
          onTyping(isReply && event.target.value !== '');
        }}
        onKeyDown={onKeyDown}
        onPaste={(event) => takeFiles(event, event.clipboardData)}
        onDrop={(event) => takeFiles(event, event.dataTransfer)}
        {...saved.boxProps}
      />
      {isReply && (
        <AttachedFiles
          attached={files.attached}
          onRemove={(attached) => {
            files.remove(attached);
            afterFilesChange();
          }}
        />
      )}
      <div className="composer-warning" role="status">
        {card.warned && (
          <Notice tone="warning" icon={CreditCard}>
            {t(
              'This looks like a card number, so all but its last four digits will be masked. If it is a reference, write “order number” before it.',
            )}
          </Notice>
        )}
      </div>
      {send.error && <Notice tone="danger">{send.error.message}</Notice>}
      <div className="composer-foot">
        <div className="composer-tools">
          {isReply && (
            <>
              <input
                ref={picker}
                type="file"
                multiple
                hidden
                onChange={(event) => {
                  files.add(event.target.files ?? []);
                  event.target.value = '';
                  afterFilesChange();
                }}
              />
              <IconButton icon={Paperclip} label={t('Attach files')} onClick={() => picker.current?.click()} />
              <EmojiPicker onPick={insert} />
              <IconButton icon={SquareSlash} label={t('Saved replies')} shortcut="/" onClick={onSavedReplies} />
              <IconButton icon={BookOpen} label={t('Articles')} onClick={() => setReading(true)} />
              <Actions conversationId={id} draft={draft} onDone={() => box.current?.focus()} />
            </>
          )}
        </div>
        <Button
          variant="primary"
          icon={isReply ? SendHorizontal : Lock}
          disabled={isEmpty({ draft, files })}
          busy={busy && isEmpty(unsent({ draft, files }))}
          onClick={submit}
        >
          {isReply ? <span className="composer-send-label">{t('Send')}</span> : t('Add note')}
        </Button>
      </div>
      {reading && <ArticlesDialog onUse={insert} onClose={() => setReading(false)} />}
    </>
  );
}
