import './doubts.css';
import { type ReactNode, useState } from 'react';
import type { Doubted } from '../../../knowledge/import/doubts/report.ts';
import type { Outcome } from '../../../knowledge/import/outcome.ts';
import { t } from '../../texts/index.ts';
import { Badge, Button, Notice } from '../../ui/index.ts';
import { SourcePage } from './SourcePage.tsx';

const AT_ONCE = 10;

export const CheckBadge = (): ReactNode => <Badge tone="warning">{t('Check##an article')}</Badge>;

function Entry({ article, reasons }: Doubted): ReactNode {
  return (
    <li>
      <div className="row">
        <CheckBadge />
        {article && <strong dir="auto">{article.title}</strong>}
      </div>
      <p className="muted small">{reasons.join(' ')}</p>
      {article && (
        <p className="doubt-text" dir="auto">
          {article.body.replaceAll('\n\n', '\n')}
        </p>
      )}
    </li>
  );
}

/** What an import doubts, in full, beside the page that it was read from. */
export function Doubts({ items, from }: { items: Outcome[]; from: File | string }): ReactNode {
  const [shown, setShown] = useState(AT_ONCE);
  const all = items.flatMap(({ name, doubts = [] }) =>
    doubts
      .toSorted((a, b) => (a.page ?? 0) - (b.page ?? 0))
      .map((doubted, at) => ({ doubted, name, place: `${name} ${doubted.page}`, key: `${name} ${at}` })),
  );
  if (all.length === 0) return null;
  const visible = all.slice(0, shown);
  const places = new Map(visible.map(({ place, name, doubted }) => [place, { name, page: doubted.page }]));
  return (
    <section className="doubts" aria-label={t('To check')}>
      <Notice tone="warning">
        {t('Some of this file may have been misread. Articles marked Check stay in Health until someone has looked.')}
      </Notice>
      {[...places].map(([place, { name, page }]) => (
        <div key={place} className="doubt-group">
          {page && <SourcePage from={typeof from === 'string' ? name : from} page={page} />}
          <ul className="plain-list">
            {visible
              .filter((entry) => entry.place === place)
              .map(({ key, doubted }) => (
                <Entry key={key} {...doubted} />
              ))}
          </ul>
        </div>
      ))}
      {all.length > shown && <Button onClick={() => setShown(shown + AT_ONCE)}>{t('Show more')}</Button>}
    </section>
  );
}
