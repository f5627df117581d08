import { useMutation, useQuery } from '@tanstack/react-query';
import { FileText, Globe, X } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { t } from '../../texts/index.ts';
import { Button, Card, IconButton, LinkButton, Notice } from '../../ui/index.ts';
import { Doubts } from '../doubts/Doubts.tsx';
import { ModelOffer } from '../doubts/ModelOffer.tsx';
import { refreshKnowledge } from '../queries.ts';
import { Conflicts } from './Conflicts.tsx';
import { Preview, Remarks } from './Preview.tsx';
import { type Choices, type ImportResult, type Progress, runImport } from './run-import.ts';
import { EncodingChoice, Trouble } from './Trouble.tsx';

function describe({ stage, name }: Progress, dryRun: boolean): string {
  if (stage === 'fetching') return t('Fetching {name}', { name });
  if (stage === 'reading') return t('Reading {name}', { name });
  return dryRun ? t('Comparing {name}', { name }) : t('Comparing and saving {name}', { name });
}

function Working({ progress, dryRun }: { progress: Progress | undefined; dryRun: boolean }): ReactNode {
  const many = progress && progress.total > 1 ? progress : undefined;
  return (
    <div className="import-progress">
      <progress aria-label={t('Progress')} max={many?.total} value={many?.done} />
      <p className="truncate muted small">
        {many && `${t('{done, number} of {total, number}', { done: many.done, total: many.total })} · `}
        {progress ? describe(progress, dryRun) : t('Starting…')}
      </p>
    </div>
  );
}

function Imported({ result }: { result: ImportResult }): ReactNode {
  const { added, updated, removed, items } = result;
  const next = (
    <LinkButton href="/knowledge/try" size="small">
      {t('Try a question')}
    </LinkButton>
  );
  return (
    <>
      <Notice tone="accent" action={next}>
        {t(
          'Added {added, plural, one {# article} other {# articles}}, updated {updated, number} and removed {removed, number}.',
          { added, updated, removed },
        )}
      </Notice>
      <Remarks items={items.filter(({ status }) => status === 'failed')} />
    </>
  );
}

/** One file or address, from its preview to its import. */
export function ImportCard({ id, from, onDismiss }: { id: number; from: File | string; onDismiss(): void }): ReactNode {
  const name = typeof from === 'string' ? from : from.name;
  const [choices, setChoices] = useState<Choices>({});
  const choose = (change: Choices): void => setChoices({ ...choices, ...change });
  const [progress, onProgress] = useState<Progress>();
  const [replace, setReplace] = useState<string[]>([]);
  const [byModel, setByModel] = useState<File>();
  const stop = useRef<AbortController>(null);
  const preview = useQuery({
    queryKey: ['import', id, choices, Boolean(byModel)],
    queryFn: ({ signal }) => runImport({ from: byModel ?? from, ...choices, dryRun: true }, { onProgress, signal }),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
    retry: false,
    refetchOnWindowFocus: false,
  });
  const save = useMutation({
    mutationFn(settled: { replace?: string[] }) {
      onProgress(undefined);
      stop.current = new AbortController();
      return runImport(
        { from: byModel ?? from, ...choices, ...settled, dryRun: false },
        { onProgress, signal: stop.current.signal },
      );
    },
    onSettled: refreshKnowledge,
  });

  function body(): ReactNode {
    if (save.data) return <Imported result={save.data} />;
    if (save.isPending || preview.isFetching) return <Working progress={progress} dryRun={!save.isPending} />;
    const offer = !byModel && <ModelOffer from={from} onRead={setByModel} />;
    if (preview.error) {
      return (
        <>
          <Trouble error={preview.error} onChoose={choose} onRetry={preview.refetch} />
          {offer}
        </>
      );
    }
    if (!preview.data) return null;
    const { added, updated, removed, items } = preview.data;
    const changeColumns = choices.question && (
      <Button onClick={() => setChoices({ encoding: choices.encoding })}>{t('Change columns')}</Button>
    );
    const isGuessed = items.some(({ guessedEncoding }) => guessedEncoding);
    const conflicts = items.flatMap((item) => item.conflicts);
    const hasConflicts = conflicts.length > 0;
    return (
      <>
        {hasConflicts && <Conflicts conflicts={conflicts} replace={replace} onChange={setReplace} />}
        <Doubts items={items} from={from} />
        {items.some(({ doubts }) => doubts?.length) && offer}
        <Preview result={preview.data} />
        {(isGuessed || choices.encoding) && <EncodingChoice value={choices.encoding} onChoose={choose} />}
        {save.error && <Notice tone="danger">{save.error.message}</Notice>}
        {added + updated + removed === 0 && !hasConflicts ? (
          <div className="row">
            <p className="muted">{t('Importing this would change nothing.')}</p>
            {changeColumns}
          </div>
        ) : (
          <div className="row">
            <Button variant="primary" onClick={() => save.mutate(hasConflicts ? { replace } : {})}>
              {updated + removed === 0 && !hasConflicts
                ? t('Import {count, plural, one {# article} other {# articles}}', { count: added })
                : t('Apply these changes')}
            </Button>
            {changeColumns}
            <Button onClick={onDismiss}>{t('Cancel')}</Button>
          </div>
        )}
      </>
    );
  }

  return (
    <section aria-label={name}>
      <Card>
        <div className="import-head">
          {typeof from === 'string' ? <Globe className="muted" /> : <FileText className="muted" />}
          <h2 className="truncate">{name}</h2>
          <IconButton
            icon={X}
            size="small"
            label={save.isPending || preview.isFetching ? t('Stop') : t('Dismiss')}
            onClick={() => {
              stop.current?.abort();
              onDismiss();
            }}
          />
        </div>
        {body()}
      </Card>
    </section>
  );
}
