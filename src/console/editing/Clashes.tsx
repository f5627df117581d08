import './editing.css';
import type { ReactNode } from 'react';
import { t } from '../texts/index.ts';
import { Difference } from '../ui/Difference.tsx';
import { ask } from '../ui/index.ts';
import { type Clash, isRecord, type Side } from './merge.ts';
import type { NameOfPlace } from './place-names.ts';

function inWords(value: unknown): string {
  if (typeof value === 'boolean') return value ? t('Switched on') : t('Switched off');
  if (Array.isArray(value)) return value.map(inWords).join('\n');
  if (!isRecord(value)) return String(value ?? '');
  const fields = Object.entries(value).filter(([, each]) => each !== undefined);
  return fields.map(([field, each]) => `${field}: ${inWords(each)}`).join('\n');
}

function Change({ label, base, value }: { label: string; base: unknown; value: unknown }): ReactNode {
  const after = inWords(value);
  return (
    <div>
      <dt className="muted small">{label}</dt>
      <dd className="difference" dir="auto">
        {after ? <Difference before={inWords(base)} after={after} /> : <em>{t('Removed, or left empty')}</em>}
      </dd>
    </div>
  );
}

export function askAboutClashes(clashes: Clash[], nameOf: NameOfPlace): Promise<Side | undefined> {
  return ask<Side>({
    title: t('Someone else has changed this'),
    description: t(
      'You have both changed what is shown below. Choose whose to keep. All other changes are kept either way.',
    ),
    details: clashes.map(({ path, base, mine, theirs }) => (
      <section key={path.join()} className="clash">
        <h3>{nameOf(path).join(' › ')}</h3>
        <dl>
          <Change label={t('Their change')} base={base} value={theirs} />
          <Change label={t('Your change')} base={base} value={mine} />
        </dl>
      </section>
    )),
    back: t('Keep editing'),
    answers: [
      { value: 'theirs', label: t('Keep theirs') },
      { value: 'mine', label: t('Keep mine') },
    ],
  });
}
