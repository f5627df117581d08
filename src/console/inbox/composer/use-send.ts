import { type UseMutationResult, useIsMutating, useMutation } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { api } from '../../api/client.ts';
import { queryClient } from '../../api/query-client.ts';
import { t } from '../../texts/index.ts';
import { customerName } from '../labels.ts';
import { cancelMove, replying, reportFailure } from '../moves/pending.ts';
import { taking } from '../moves/taking.ts';
import { type Conversation, refreshInbox } from '../queries.ts';
import { shrink } from './shrink.ts';
import { type Draft, hasDraft, type Mode } from './use-draft.ts';
import { type Files, hasFiles } from './use-files.ts';

export interface Outgoing {
  draft: Draft;
  files: Files;
}

const LONGEST_CAPTION = 1024;

/** Each part leaves the composer as it is accepted, so after a failure exactly the rest is still there. */
async function sendReply(id: string, { draft, files }: Outgoing): Promise<void> {
  const { text, requestKey } = draft;
  const captioned = text.length <= LONGEST_CAPTION ? files.attached[0] : undefined;
  if (text.trim() && !captioned) {
    await api('POST /conversations/:id/messages', { params: { id }, body: { text, requestKey, hold: true } });
    draft.clear(text);
  }
  for (const attached of files.attached) {
    const file = await shrink(attached.file);
    const caption = attached === captioned ? text : '';
    const query = { name: file.name, caption, requestKey: attached.key + (caption && requestKey), hold: true };
    await api('POST /conversations/:id/attachments', { params: { id }, body: file, query });
    files.remove(attached);
    if (caption) draft.clear(caption);
  }
}

async function addNote(id: string, { draft: { text, requestKey, clear } }: Outgoing): Promise<void> {
  await api('POST /conversations/:id/notes', { params: { id }, body: { text, requestKey } });
  clear(text);
}

const sendKey = (id: string, mode: Mode): string[] => ['send', id, mode];

/** The user has begun a reply, and it is not on its way. */
export const hasUnsentReply = (userId: string, id: string): boolean =>
  (hasDraft(id, 'reply') || hasFiles(userId, id)) &&
  queryClient.isMutating({ mutationKey: sendKey(id, 'reply') }) === 0;

/** `busy` also covers a send that began before the user left the conversation and came back. */
export function useSend(
  conversation: Conversation,
  mode: Mode,
): { send: UseMutationResult<void, Error, Outgoing>; busy: boolean } {
  const { id } = conversation;
  const mutationKey = sendKey(id, mode);
  const isShown = useRef(true);
  useEffect(() => {
    isShown.current = true;
    return () => {
      isShown.current = false;
    };
  }, []);

  const send = useMutation({
    mutationKey,
    async mutationFn(outgoing: Outgoing) {
      // A reply that overtook Take over or Reopen would be refused.
      await taking.get().get(id);
      if (mode === 'note') return addNote(id, outgoing);
      const reply = sendReply(id, outgoing);
      replying.set(id, reply);
      await reply.finally(() => replying.delete(id));
    },
    onError(error) {
      cancelMove(id);
      const name = customerName(conversation);
      const what =
        mode === 'note'
          ? t('{name} has no note from you yet.', { name })
          : t('{name} did not get your reply.', { name });
      if (!isShown.current) reportFailure(conversation, `${what} ${error.message}`);
    },
    onSettled: () => void refreshInbox(id),
  });
  return { send, busy: useIsMutating({ mutationKey }) > 0 || send.isPending };
}
