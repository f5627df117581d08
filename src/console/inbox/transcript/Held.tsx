import { useMutation } from '@tanstack/react-query';
import { Hourglass } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client.ts';
import { useSession } from '../../api/session.ts';
import { t } from '../../texts/index.ts';
import { Button, FormDialog, Notice, toastError } from '../../ui/index.ts';
import { returnToDraft } from '../composer/use-draft.ts';
import { type Conversation, type Message, refreshInbox, useMessages } from '../queries.ts';

/** A long reply is several messages. `transcript` is oldest first. */
function wholeReply(first: Message, transcript: Message[]): string {
  const later = transcript.filter(({ id }) => Number(id) > Number(first.id));
  const end = later.findIndex(({ kind }) => kind !== 'continued');
  return [first, ...(end < 0 ? later : later.slice(0, end))].map(({ text }) => text).join('\n');
}

export function Held({ message, conversation }: { message: Message; conversation: Conversation }): ReactNode {
  const { user } = useSession();
  const pages = useMessages(conversation.id).data?.pages ?? [];
  const [isAsking, setAsking] = useState(false);
  const isColleagues = message.author === 'staff' && message.staffId !== user.id;
  const withdraw = useMutation({
    async mutationFn() {
      const words = wholeReply(
        message,
        pages.toReversed().flatMap(({ items }) => items),
      );
      await api('DELETE /messages/:id', { params: { id: message.id } });
      returnToDraft(user.id, conversation.id, words);
    },
    onError: toastError,
    onSettled: () => refreshInbox(conversation.id),
  });
  const action = (
    <Button size="small" busy={withdraw.isPending} onClick={() => (isColleagues ? setAsking(true) : withdraw.mutate())}>
      {t('Withdraw')}
    </Button>
  );
  return (
    <>
      <Notice icon={Hourglass} action={action}>
        {t('Held until the customer writes.')}
      </Notice>
      {isAsking && (
        <FormDialog
          title={t('Withdraw the reply by {name}?', { name: message.staffName })}
          description={t(
            'The customer will not get it. It stays here as a private note, and its text goes into your reply box.',
          )}
          submitLabel={t('Withdraw')}
          busy={withdraw.isPending}
          onSubmit={() => withdraw.mutate()}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
