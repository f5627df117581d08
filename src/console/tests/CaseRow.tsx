import { useMutation } from '@tanstack/react-query';
import { Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Expectation } from '../../review/eval/case.ts';
import { describeCall } from '../../review/eval/report.ts';
import { api } from '../api/client.ts';
import { useReviewOptions } from '../review/queries.ts';
import { t } from '../texts/index.ts';
import { Badge, FormDialog, IconButton } from '../ui/index.ts';
import { CaseDialog } from './CaseDialog.tsx';
import { Lines, Outcome, Verdict } from './Outcome.tsx';
import { type ListedCase, refreshCases } from './queries.ts';

function describe(expect: Expectation, title: string | undefined): string {
  const { article, handoff, answered, contains, excludes, calls = [], noCalls = [], approval } = expect;
  const parts = [
    article && t('Cites “{title}”', { title: title ?? article }),
    typeof handoff === 'boolean' && (handoff ? t('Goes to a person') : t('Stays with the bot')),
    typeof answered === 'boolean' && (answered ? t('Answers the question') : t('Says it does not know')),
    ...contains.map((text) => t('Says “{text}”', { text })),
    ...excludes.map((text) => t('Never says “{text}”', { text })),
    ...calls.map((call) => t('Calls {tool}', { tool: describeCall(call) })),
    ...noCalls.map((call) => t('Never calls {tool}', { tool: describeCall(call) })),
    approval && t('Asks staff to approve {tool}', { tool: describeCall(approval) }),
  ];
  return parts.filter(Boolean).join(' · ');
}

function Actions({ listed }: { listed: ListedCase }): ReactNode {
  const [dialog, setDialog] = useState<'edit' | 'delete'>();
  const close = (): void => setDialog(undefined);
  const remove = useMutation({
    mutationFn: () => api('DELETE /eval/cases/:id', { params: { id: listed.id } }),
    onSuccess: refreshCases,
  });
  return (
    <>
      <IconButton icon={Pencil} size="small" label={t('Edit test')} onClick={() => setDialog('edit')} />
      <IconButton icon={Trash2} size="small" label={t('Delete test')} onClick={() => setDialog('delete')} />
      {dialog === 'edit' && <CaseDialog initial={listed} id={listed.id} onClose={close} />}
      {dialog === 'delete' && (
        <FormDialog
          title={t('Delete this test?')}
          description={t('This cannot be undone.')}
          submitLabel={t('Delete test')}
          danger
          busy={remove.isPending}
          error={remove.error}
          onSubmit={remove.mutate}
          onClose={close}
        />
      )}
    </>
  );
}

export function CaseRow({ listed }: { listed: ListedCase }): ReactNode {
  const { name, messages, expect, origin, last } = listed;
  const title = useReviewOptions()?.articles.find(({ id }) => id === expect.article)?.title;
  return (
    <li className="test-case">
      <div className="test-head">
        <div className="row">
          <h2 dir="auto">{name}</h2>
          <Verdict result={last} />
        </div>
        {origin === 'sample' ? <Badge>{t('Sample')}</Badge> : <Actions listed={listed} />}
      </div>
      <dl className="test-lines">
        <Lines label={t('Customer')} texts={messages} />
        <Lines label={t('Expected')} texts={[describe(expect, title)]} />
        {last && <Outcome result={last} />}
      </dl>
    </li>
  );
}
