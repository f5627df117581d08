import { PencilLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDate, t } from '../texts/index.ts';
import { Button, Notice } from '../ui/index.ts';
import type { Draft } from './use-draft.ts';

/** Tells a user who comes back to a form that it does not show what is saved. */
export function DraftNotice<Value>({ draft }: { draft: Draft<Value> }): ReactNode {
  if (!draft.isFromEarlier) return null;
  const time = draft.begunAt && formatDate(draft.begunAt, { dateStyle: 'medium', timeStyle: 'short' });
  const discard = (
    <Button size="small" onClick={() => draft.discard()}>
      {t('Discard draft')}
    </Button>
  );
  return (
    <Notice tone="warning" icon={PencilLine} action={discard}>
      {time
        ? t('This is a draft that you began on {time}. It is not saved.', { time })
        : t('This is a draft that you began earlier. It is not saved.')}
    </Notice>
  );
}
