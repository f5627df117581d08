import { t } from '../../texts/index.ts';
import { ask } from '../../ui/index.ts';

/** Whether saving `days` would delete conversations that are kept today. */
export const isShorter = (days: number | null | undefined, saved: number | null): days is number =>
  typeof days === 'number' && days >= 1 && (saved === null || days < saved);

export const confirmDeletion = (days: number): Promise<true | undefined> =>
  ask<true>({
    title: t('Delete conversations after {days, plural, one {# day} other {# days}}?', { days }),
    description: t('Once you save, older conversations are deleted for good, also from Insights.'),
    back: t('Keep editing'),
    answers: [{ value: true, label: t('Save and delete'), variant: 'danger' }],
  });
