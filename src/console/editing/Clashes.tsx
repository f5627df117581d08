import './editing.css';
import type { ReactNode } from 'react';
import { t } from '../texts/index.ts';
import { Difference } from '../ui/Difference.tsx';
import { ask } from '../ui/index.ts';
import { type Clash, isRecord, type Side } from './merge.ts';
import type { NameOfPlace } from './place-names.ts';

function inWords(value: unknown, labelOf: (field: string) => string): string {
  if (typeof value === 'boolean') return value ? t('Switched on') : t('Switched off');
  if (Array.isArray(value)) return value.map((item) => inWords(item, labelOf)).join('\n');
  if (!isRecord(value)) return String(value ?? '');
  if ('from' in value && 'to' in value) return `${value.from} – ${value.to}`;
  const fields = Object.entries(value).filter(([, each]) => each !== undefined);
  return fields.map(([field, each]) => `${labelOf(field)}: ${inWords(each, labelOf)}`).join('\n');
}

function Change({ label, before, after }: { label: string; before: string; after: string }): ReactNode {
  return (
    <div>
      <dt className="muted small">{label}</dt>
      <dd className="difference" dir="auto">
        {after ? <Difference before={before} after={after} /> : <em>{t('Removed, renamed or left empty')}</em>}
      </dd>
    </div>
  );
}

function BothChanges({
  clash: { path, base, mine, theirs },
  nameOf,
}: {
  clash: Clash;
  nameOf: NameOfPlace;
}): ReactNode {
  const words = (value: unknown): string => inWords(value, (field) => nameOf([...path, field]).at(-1) ?? field);
  return (
    <section className="clash">
      <h3>{nameOf(path).join(' › ')}</h3>
      <dl>
        <Change label={t('Their change')} before={words(base)} after={words(theirs)} />
        <Change label={t('Your change')} before={words(base)} after={words(mine)} />
      </dl>
    </section>
  );
}

export function askAboutClashes(clashes: Clash[], nameOf: NameOfPlace): Promise<Side | undefined> {
  return ask<Side>({
    title: t('Someone else has changed this'),
    description: t(
      'You have both changed what is shown below. Choose whose to keep. All other changes are kept either way.',
    ),
    details: clashes.map((clash) => <BothChanges key={clash.path.join()} clash={clash} nameOf={nameOf} />),
    back: t('Keep editing'),
    answers: [
      { value: 'theirs', label: t('Keep theirs') },
      { value: 'mine', label: t('Keep mine') },
    ],
  });
}
