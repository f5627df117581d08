import { type ReactNode, useState } from 'react';
import type { Text } from '../../../knowledge/article.ts';
import type { Counts, Outcome } from '../../../knowledge/import/outcome.ts';
import { t } from '../../texts/index.ts';
import { Difference } from '../../ui/Difference.tsx';
import { Badge, Button, Notice, type Tone } from '../../ui/index.ts';
import { CheckBadge } from '../doubts/Doubts.tsx';
import type { ImportResult } from './run-import.ts';
import { spellOut } from './spell-out.ts';
import { withoutFlags } from './wording.ts';

/** What cannot be undone comes first. */
const CHANGES: { change: keyof Counts; label: string; counted(count: number): string; tone: Tone }[] = [
  {
    change: 'removed',
    label: t('to remove##an article'),
    counted: (count) => t('{count, number} to remove##articles', { count }),
    tone: 'danger',
  },
  {
    change: 'updated',
    label: t('changed##an article'),
    counted: (count) => t('{count, number} changed##articles', { count }),
    tone: 'info',
  },
  {
    change: 'added',
    label: t('new##an article'),
    counted: (count) => t('{count, number} new##articles', { count }),
    tone: 'accent',
  },
  {
    change: 'unchanged',
    label: t('unchanged##an article'),
    counted: (count) => t('{count, number} unchanged##articles', { count }),
    tone: 'neutral',
  },
];
const MAX_REMARKS = 20;

/** What was guessed, left out or not read. */
export function Remarks({ items }: { items: Outcome[] }): ReactNode {
  const failedFirst = items.toSorted((a, b) => Number(b.status === 'failed') - Number(a.status === 'failed'));
  const remarks = failedFirst.flatMap(({ name, notes }) =>
    notes.map((note) => (items.length > 1 ? `${name}: ${note}` : note)),
  );
  if (remarks.length === 0) return null;
  return (
    <Notice tone={failedFirst[0]?.status === 'failed' ? 'warning' : 'neutral'}>
      {[...new Set(remarks.slice(0, MAX_REMARKS))].map((remark) => (
        <p key={remark}>{withoutFlags(remark)}</p>
      ))}
      {remarks.length > MAX_REMARKS && <p>{t('And {count, number} more.', { count: remarks.length - MAX_REMARKS })}</p>}
    </Notice>
  );
}

const LEFT_OUT = { label: t('left out##an article'), tone: 'neutral' } as const;

interface RowProps {
  article: Text & { before?: Text | undefined };
  badges: ReactNode;
  /** Undefined where there is nothing to decide. */
  isTicked: boolean | undefined;
  onToggle(): void;
}

/** The whole answer, so that its prices can be checked. */
function Row({ article, badges, isTicked, onToggle }: RowProps): ReactNode {
  const { before = article } = article;
  return (
    <li className="import-row">
      <label>
        <input type="checkbox" checked={isTicked ?? true} disabled={isTicked === undefined} onChange={onToggle} />
        <strong className="difference" dir="auto">
          <Difference before={before.title} after={article.title} />
        </strong>
        {badges}
      </label>
      <p className="difference muted" dir="auto">
        <Difference before={spellOut(before)} after={spellOut(article)} />
      </p>
    </li>
  );
}

interface Props {
  result: ImportResult;
  /** The ids of the rows whose tick the admin has changed. */
  toggled: string[];
  onToggle(id: string): void;
}

export function Preview({ result, toggled, onToggle }: Props): ReactNode {
  const [shown, setShown] = useState(5);
  // Conflicts are shown apart. Until they are settled, they count as unchanged.
  const inConflict = new Set(result.items.flatMap(({ conflicts }) => conflicts.map(({ id }) => id)));
  const all = result.items.flatMap(({ preview }) => preview);
  const previewed = all.filter(({ id, change }) => change !== 'unchanged' || !inConflict.has(id));
  const doubted = new Set(result.items.flatMap(({ doubts = [] }) => doubts.map(({ article }) => article?.id)));
  const counts = { ...result, unchanged: result.unchanged - (all.length - previewed.length) };
  const leftOut = result.items.flatMap((item) => item.leftOut ?? []);
  const listed = CHANGES.flatMap((kind) =>
    previewed.filter(({ change }) => change === kind.change).map((row) => ({ ...row, ...kind })),
  );
  const rows = [
    ...listed.filter(({ change }) => change !== 'unchanged'),
    ...leftOut.map((row) => ({ ...row, ...LEFT_OUT, change: 'leftOut' })),
    ...listed.filter(({ change }) => change === 'unchanged'),
  ];

  return (
    <>
      <div className="row">
        {CHANGES.filter(({ change }) => counts[change] > 0).map(({ change, counted, tone }) => (
          <Badge key={change} tone={tone}>
            {counted(counts[change])}
          </Badge>
        ))}
      </div>
      <Remarks items={result.items} />
      {rows.length > 0 && (
        <ul className="plain-list knowledge-list import-preview">
          {rows.slice(0, shown).map((row) => (
            <Row
              key={row.id}
              article={row}
              isTicked={
                row.change === 'unchanged' ? undefined : toggled.includes(row.id) === (row.change === 'leftOut')
              }
              onToggle={() => onToggle(row.id)}
              badges={
                <>
                  {doubted.has(row.id) && <CheckBadge />}
                  <Badge tone={row.tone}>{row.label}</Badge>
                </>
              }
            />
          ))}
          {rows.length > shown && (
            <li className="knowledge-row">
              <Button size="small" variant="ghost" onClick={() => setShown(shown + 50)}>
                {t('Show more')}
              </Button>
            </li>
          )}
        </ul>
      )}
      {listed.some(({ id }) => toggled.includes(id)) && (
        <p className="muted small">
          {t('An unticked new article stays out of later imports too. An unticked change or removal waits in Health.')}
        </p>
      )}
    </>
  );
}
