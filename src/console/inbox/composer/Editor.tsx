import { useMutation } from '@tanstack/react-query';
import { Lock, Paperclip, SendHorizontal, SquareSlash, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, type RefObject, useRef } from 'react';
import { api } from '../../api/client.ts';
import { isComposing, isSendKey } from '../../chat/keys.ts';
import { Button, IconButton, Notice } from '../../ui/index.ts';
import { type Conversation, refreshInbox } from '../queries.ts';
import { Actions } from './Actions.tsx';
import { useSavedReplies } from './SavedReplies.tsx';
import type { Draft, Mode } from './use-draft.ts';

interface Props {
  conversation: Conversation;
  mode: Mode;
  draft: Draft;
  box: RefObject<HTMLTextAreaElement | null>;
  onTyping(typing: boolean): void;
  onSavedReplies(): void;
}

/** A phone's keyboard has no Shift + Enter, so there Enter makes a new line. */
const ENTER_SENDS = !matchMedia('(pointer: coarse)').matches;

function post(id: string, mode: Mode, { text, requestKey, file }: Draft): Promise<void> {
  if (!file) return api.post(`/conversations/${id}/${mode === 'note' ? 'notes' : 'messages'}`, { text, requestKey });
  return api.post(`/conversations/${id}/attachments`, file, { query: { name: file.name, caption: text, requestKey } });
}

export function Editor({ conversation: { id, state }, mode, draft, box, onTyping, onSavedReplies }: Props): ReactNode {
  const isReply = mode === 'reply';
  const picker = useRef<HTMLInputElement>(null);
  const { file } = draft;
  const saved = useSavedReplies(draft);
  const send = useMutation({
    mutationFn: (outgoing: Draft) => post(id, mode, outgoing),
    onSuccess(_, sent) {
      draft.clear(sent);
      onTyping(false);
    },
    onSettled: () => void refreshInbox(id),
  });
  const isEmpty = !draft.text.trim() && !file;

  function submit(): void {
    if (!isEmpty && !send.isPending) send.mutate(draft);
    box.current?.focus();
  }

  function attach(chosen: File | undefined): void {
    draft.attach(chosen);
    if (send.isError) send.reset();
    box.current?.focus();
  }

  function takeFile(event: { preventDefault(): void }, { files, types }: DataTransfer): void {
    // Cells copied from a spreadsheet come as both text and a picture.
    if (!isReply || !files[0] || types.includes('text/plain')) return;
    event.preventDefault();
    attach(files[0]);
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (isComposing(event.nativeEvent) || saved.handleKey(event)) return;
    if (event.key === 'Escape') event.currentTarget.blur();
    if (!ENTER_SENDS || !isSendKey(event.nativeEvent)) return;
    event.preventDefault();
    submit();
  }

  const replyHint = state === 'staff' ? 'Write a reply' : 'Reply to take this conversation';
  return (
    <>
      {saved.list}
      <textarea
        ref={box}
        className="composer-text"
        dir="auto"
        aria-label={isReply ? 'Reply' : 'Private note'}
        placeholder={isReply ? `${replyHint}, or / for a saved reply` : 'Only staff see this note'}
        value={draft.text}
        onChange={(event) => {
          draft.write(event.target.value);
          onTyping(isReply && event.target.value !== '');
        }}
        onKeyDown={onKeyDown}
        onPaste={(event) => takeFile(event, event.clipboardData)}
        onDrop={(event) => takeFile(event, event.dataTransfer)}
        {...saved.boxProps}
      />
      {file && (
        <div className="composer-file">
          <Paperclip />
          <bdi className="truncate">{file.name}</bdi>
          <IconButton icon={X} size="small" label="Remove the file" onClick={() => attach(undefined)} />
        </div>
      )}
      {send.error && <Notice tone="danger">{send.error.message}</Notice>}
      <div className="composer-tools">
        {isReply && (
          <>
            <input
              ref={picker}
              type="file"
              hidden
              onChange={(event) => {
                attach(event.target.files?.[0]);
                event.target.value = '';
              }}
            />
            <IconButton icon={Paperclip} label="Attach a file" onClick={() => picker.current?.click()} />
            <IconButton icon={SquareSlash} label="Saved replies" shortcut="/" onClick={onSavedReplies} />
            <Actions conversationId={id} draft={draft} onDone={() => box.current?.focus()} />
          </>
        )}
        <Button
          variant="primary"
          className="composer-send"
          icon={isReply ? SendHorizontal : Lock}
          disabled={isEmpty}
          busy={send.isPending}
          onClick={submit}
        >
          {isReply ? 'Send' : 'Add note'}
        </Button>
      </div>
    </>
  );
}
