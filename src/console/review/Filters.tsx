import { Flag, ListFilter } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'wouter';
import type { QueryOf } from '../api/calls.ts';
import { REASON_LABELS } from '../inbox/labels.ts';
import { t } from '../texts/index.ts';
import { Button, Card, Count, Field, Input, SearchInput, Select } from '../ui/index.ts';
import { ArticleOptions } from './ArticleOptions.tsx';
import { FINDING_LABELS, SEVERITY_LABELS } from './labels.ts';

const oneToFive = (label: (value: number) => string): object =>
  Object.fromEntries([1, 2, 3, 4, 5].map((value) => [value, label(value)]));

type FilterName = keyof QueryOf<'GET /review/conversations'>;

const CHOICES: { name: FilterName; label: string; options: object }[] = [
  {
    name: 'state',
    label: t('State'),
    options: {
      bot: t('With the bot'),
      queued: t('Waiting'),
      staff: t('With staff'),
      resolved: t('Resolved##a conversation'),
    },
  },
  {
    name: 'handoff',
    label: t('Handoff'),
    options: { any: t('Handed over'), none: t('Not handed over'), ...REASON_LABELS },
  },
  { name: 'unanswered', label: t('Questions'), options: { true: t('Some unanswered'), false: t('None unanswered') } },
  { name: 'mark', label: t('Marks'), options: { bad: t('Marked bad'), good: t('Marked good'), none: t('Not marked') } },
  { name: 'rating', label: t('Customer’s rating'), options: oneToFive((rating) => t('{rating} of 5', { rating })) },
  { name: 'maxScore', label: t('Model’s score'), options: oneToFive((score) => t('At most {score}', { score })) },
  {
    name: 'finding',
    label: t('Model’s findings'),
    options: {
      any: t('Any finding'),
      ...FINDING_LABELS,
      ...SEVERITY_LABELS,
    },
  },
];

/** The filter lives in the address, so that it can be linked to and survives opening a conversation. */
export function Filters(): ReactNode {
  const [params, setParams] = useSearchParams();
  const applied = [...params.keys()].filter((name) => name !== 'q').length;
  const isFlagged = params.get('mark') === 'bad';
  const [open, setOpen] = useState(applied > 0);

  const control = (name: FilterName): { value: string; onChange(event: { target: { value: string } }): void } => ({
    value: params.get(name) ?? '',
    onChange({ target: { value } }) {
      const next = new URLSearchParams(params);
      if (value) next.set(name, value);
      else next.delete(name);
      setParams(next, { replace: true });
    },
  });

  return (
    <>
      <div className="row review-search">
        <SearchInput label={t('Search conversations')} maxLength={200} {...control('q')} />
        <Button icon={ListFilter} aria-expanded={open} onClick={() => setOpen(!open)}>
          {t('Filters')} <Count value={applied} label={t('applied')} />
        </Button>
        <Button
          icon={Flag}
          aria-pressed={isFlagged}
          onClick={() => control('mark').onChange({ target: { value: isFlagged ? '' : 'bad' } })}
        >
          {t('Flagged##a filter')}
        </Button>
        {params.size > 0 && (
          <Button variant="ghost" onClick={() => setParams({}, { replace: true })}>
            {t('Clear')}
          </Button>
        )}
      </div>
      {open && (
        <Card>
          <div className="review-filters">
            <Field label={t('From')}>
              <Input type="date" {...control('from')} />
            </Field>
            <Field label={t('To')}>
              <Input type="date" {...control('to')} />
            </Field>
            <Field label={t('Article')}>
              <Select {...control('article')}>
                <option value="">{t('All##no filter')}</option>
                <ArticleOptions chosen={params.get('article')} />
              </Select>
            </Field>
            {CHOICES.map(({ name, label, options }) => (
              <Field key={name} label={label}>
                <Select {...control(name)}>
                  <option value="">{t('All##no filter')}</option>
                  {Object.entries(options).map(([value, text]) => (
                    <option key={value} value={value}>
                      {text}
                    </option>
                  ))}
                </Select>
              </Field>
            ))}
          </div>
        </Card>
      )}
    </>
  );
}
