import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { FileText, Globe, X } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { t } from '../../texts/index.ts';
import { Button, Card, IconButton, LinkButton, Notice } from '../../ui/index.ts';
import { Doubts } from '../doubts/Doubts.tsx';
import { ModelOffer } from '../doubts/ModelOffer.tsx';
import { describeCounts } from '../labels.ts';
import { refreshKnowledge } from '../queries.ts';
import { Remarks } from './Preview.tsx';
import { Review } from './Review.tsx';
import { type Choices, type Decided, ImportError, type ImportResult, type Progress, runImport } from './run-import.ts';
import { WhichSource } from './SourceChoices.tsx';
import { Trouble } from './Trouble.tsx';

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
  const next = (
    <LinkButton href="/knowledge/try" size="small">
      {t('Try a question')}
    </LinkButton>
  );
  return (
    <>
      <Notice tone="accent" action={next}>
        {describeCounts(result)}
      </Notice>
      <Remarks items={result.items.filter(({ status }) => status === 'failed')} />
    </>
  );
}

interface Props {
  id: number;
  from: File | string;
  /** Starts again with another address. */
  onInstead(address: string): void;
  onDismiss(): void;
}

/** One file or address, from its preview to its import. */
export function ImportCard({ id, from, onInstead, onDismiss }: Props): ReactNode {
  const name = typeof from === 'string' ? from : from.name;
  const [choices, setChoices] = useState<Choices>({});
  const choose = (change: Choices): void => setChoices({ ...choices, ...change });
  const [progress, onProgress] = useState<Progress>();
  /** Kept once the admin has answered, since the preview that follows no longer asks. */
  const [asked, setAsked] = useState<string[]>();
  const [byModel, setByModel] = useState<File>();
  const stop = useRef<AbortController>(null);
  const preview = useQuery({
    queryKey: ['import', id, choices, Boolean(byModel)],
    queryFn: ({ signal }) => runImport({ from: byModel ?? from, ...choices, dryRun: true }, { onProgress, signal }),
    // The ticks stay on the screen while the preview follows one of them.
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
    retry: false,
    refetchOnWindowFocus: false,
  });
  const save = useMutation({
    mutationFn(decided: Decided) {
      onProgress(undefined);
      stop.current = new AbortController();
      return runImport(
        { from: byModel ?? from, ...choices, ...decided, dryRun: false },
        { onProgress, signal: stop.current.signal },
      );
    },
    onSettled: refreshKnowledge,
  });

  function body(): ReactNode {
    if (save.data) return <Imported result={save.data} />;
    if (preview.isFetching && !preview.isPlaceholderData) return <Working progress={progress} dryRun />;
    const needs = preview.error instanceof ImportError ? preview.error.needs : undefined;
    const sitemap = needs?.pick === 'site' ? needs.sitemap : preview.data?.items[0]?.sitemap;
    const wholeSite = sitemap && (
      <div className="row">
        <Button icon={Globe} onClick={() => onInstead(sitemap)}>
          {t('Import the whole site')}
        </Button>
      </div>
    );
    const offer = !byModel && <ModelOffer from={from} onRead={setByModel} />;
    if (preview.error) {
      return (
        <>
          <Trouble error={preview.error} onChoose={choose} onRetry={preview.refetch} />
          {wholeSite}
          {offer}
        </>
      );
    }
    if (!preview.data) return null;
    const { items } = preview.data;
    const isWorking = save.isPending || preview.isFetching;
    const sources = asked ?? (items.length === 1 ? items[0]?.mayReplace : undefined);
    function replace(source: string | null): void {
      setAsked(sources);
      choose({ source: source ?? undefined });
    }
    return (
      <>
        {isWorking && <Working progress={progress} dryRun={!save.isPending} />}
        <fieldset className="import-review stack" disabled={isWorking} hidden={save.isPending}>
          {wholeSite}
          {sources && <WhichSource sources={sources} chosen={asked && (choices.source ?? null)} onChoose={replace} />}
          <Doubts items={items} from={from} />
          {items.some(({ doubts }) => doubts?.length) && offer}
          <Review
            result={preview.data}
            choices={choices}
            isReady={!sources || asked !== undefined}
            error={save.error}
            onChoose={choose}
            onApply={save.mutate}
            onCancel={onDismiss}
          />
        </fieldset>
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
