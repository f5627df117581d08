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
import { type Draft, hasDraft, type Mode, without } from './use-draft.ts';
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

/** What is in the composer and not yet on its way. Words and files stay there until the desk has accepted them. */
function leftToSend({ draft, files }: Outgoing, onTheirWay: Outgoing[]): Outgoing {
  const text = onTheirWay.reduce((rest, earlier) => without(rest, earlier.draft.text), draft.text);
  const attached = files.attached.filter(
    (file) => !onTheirWay.some((earlier) => earlier.files.attached.includes(file)),
  );
  return { draft: { ...draft, text }, files: { ...files, attached } };
}

/** `busy` also covers a send that began before the user left the conversation and came back. */
export function useSend(
  conversation: Conversation,
  mode: Mode,
): { send: UseMutationResult<void, Error, Outgoing>; busy: boolean; unsent(composed: Outgoing): Outgoing } {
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
      // A reply that overtook Take over or Reopen would be refused. If the message before it fails, both stay in the box.
      const before = Promise.all([taking.get().get(id), replying.get(id)]);
      const sent = before.then(() => (mode === 'note' ? addNote : sendReply)(id, outgoing));
      replying.set(id, sent);
      await sent.finally(() => replying.get(id) === sent && replying.delete(id));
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
  const onTheirWay = (): Outgoing[] =>
    queryClient
      .getMutationCache()
      .findAll({ mutationKey, status: 'pending' })
      .map(({ state }) => state.variables as Outgoing);
  const busy = useIsMutating({ mutationKey }) > 0 || send.isPending;
  return { send, busy, unsent: (composed) => leftToSend(composed, onTheirWay()) };
}
