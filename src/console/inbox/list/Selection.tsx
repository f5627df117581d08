import { useMutation } from '@tanstack/react-query';
import { ArrowRightLeft, Check } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSession } from '../../api/session.ts';
import { formatNumber, t } from '../../texts/index.ts';
import { Button, Dialog, FormDialog, IS_TOUCH, toast } from '../../ui/index.ts';
import { openToWrite } from '../composer/focus.ts';
import { conversationHref, customerName, listOf } from '../labels.ts';
import { moveWithUndo } from '../moves/pending.ts';
import { whyNotMove } from '../moves/rules.ts';
import { StaffField, transferTo } from '../moves/StaffField.tsx';
import { type Item, refreshLists } from '../queries.ts';

interface Props {
  items: Item[];
  /** Each as it was when it was ticked, so that a message that came since is not resolved unseen. */
  chosen: Item[];
  /** `undefined` ends the selecting. */
  onChoose(chosen: Item[] | undefined): void;
}

interface Refusal {
  item: Item;
  reason: string;
}

function Refusals({ title, refusals, onClose }: { title: string; refusals: Refusal[]; onClose(): void }): ReactNode {
  return (
    <Dialog title={title} description={t('They are still selected.')} onClose={onClose}>
      <ul className="plain-list stack">
        {refusals.map(({ item, reason }) => (
          <li key={item.id}>
            <strong dir="auto">{customerName(item)}</strong>
            <p className="muted">{reason}</p>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

async function assignEach(chosen: Item[], to: string): Promise<Refusal[]> {
  const refusals: Refusal[] = [];
  for (const item of chosen)
    await transferTo(item, to).catch((error: Error) => refusals.push({ item, reason: error.message }));
  await refreshLists();
  return refusals;
}

/** Ready to write in the one that is open, or else the first. A phone stays on the list, which would be covered. */
function returnTo(undone: Item[], userId: string): void {
  const item = undone.find(({ id }) => location.pathname.endsWith(id)) ?? undone[0];
  if (item && !IS_TOUCH) openToWrite(conversationHref(item.id, listOf(item, userId)));
}

/** Resolves or assigns the ticked conversations. */
export function Selection({ items, chosen, onChoose }: Props): ReactNode {
  const { user } = useSession();
  const [to, setTo] = useState<string>();
  const [failure, setFailure] = useState<{ title: string; refusals: Refusal[] }>();

  function finish(refusals: Refusal[], title: string): void {
    onChoose(refusals.length > 0 ? refusals.map(({ item }) => item) : undefined);
    if (refusals.length > 0) setFailure({ title, refusals });
  }

  const assign = useMutation({
    mutationFn: ({ all, staffId }: { all: Item[]; staffId: string }) => assignEach(all, staffId),
    // By now, those that were assigned have left the list and `chosen`.
    onSuccess(refusals, { all }) {
      if (refusals.length < all.length)
        toast(
          t('{count, plural, one {Assigned # conversation.} other {Assigned # conversations.}}', {
            count: all.length - refusals.length,
          }),
        );
      setTo(undefined);
      finish(
        refusals,
        t('{count, number} of {total, number} could not be assigned', { count: refusals.length, total: all.length }),
      );
    },
  });

  function resolve(): void {
    const judged = chosen.map((item) => ({ item, reason: whyNotMove(item, user, 'resolve') ?? '' }));
    const targets = judged.flatMap(({ item, reason }) =>
      reason ? [] : { conversation: item, seenThrough: item.newestMessageId },
    );
    const undone = targets.map(({ conversation }) => conversation);
    moveWithUndo(user.id, 'resolve', targets, () => returnTo(undone, user.id));
    const refusals = judged.filter(({ reason }) => reason);
    finish(
      refusals,
      t('{count, number} of {total, number} could not be resolved', { count: refusals.length, total: chosen.length }),
    );
  }

  const isAll = items.length > 0 && items.every(({ id }) => chosen.some((item) => item.id === id));
  const action = { size: 'small', disabled: chosen.length === 0 } as const;
  return (
    <>
      <label className="list-tick">
        <input
          type="checkbox"
          aria-label={t('Select all')}
          checked={isAll}
          onChange={() => onChoose(isAll ? [] : items)}
        />
      </label>
      <span className="list-chosen muted small" role="status">
        <span aria-hidden>{formatNumber(chosen.length)}</span>
        <span className="visually-hidden">
          {t('{count, plural, one {# selected} other {# selected}}', { count: chosen.length })}
        </span>
      </span>
      <Button {...action} icon={Check} onClick={resolve}>
        {t('Resolve')}
      </Button>
      <Button {...action} icon={ArrowRightLeft} onClick={() => setTo('')}>
        {t('Assign')}
      </Button>
      <Button variant="ghost" size="small" onClick={() => onChoose(undefined)}>
        {t('Cancel')}
      </Button>
      {to !== undefined && (
        <FormDialog
          title={t('{count, plural, one {Assign # conversation} other {Assign # conversations}}', {
            count: (assign.isPending ? assign.variables.all : chosen).length,
          })}
          submitLabel={t('Assign')}
          busy={assign.isPending}
          onSubmit={() => assign.mutate({ all: chosen, staffId: to })}
          onClose={() => setTo(undefined)}
        >
          <StaffField value={to} onChange={setTo} />
        </FormDialog>
      )}
      {failure && <Refusals {...failure} onClose={() => setFailure(undefined)} />}
    </>
  );
}
