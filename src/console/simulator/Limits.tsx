import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useSession } from '../api/session.ts';
import { t } from '../texts/index.ts';
import type { Simulation } from './use-simulation.ts';

/** Why the bot may answer worse here than its owner expects. */
export function Limits({ simulation: { hasModel, knowledge, searchModel } }: { simulation: Simulation }): ReactNode {
  const isAdmin = useSession().user.role === 'admin';
  return (
    <>
      {knowledge !== 'own' && (
        <p className="phone-hint">
          {knowledge === 'samples'
            ? t('Until you have articles of your own, the bot answers for a sample shop, in English.')
            : t('There are no articles yet, so the bot has nothing to answer from.')}{' '}
          {isAdmin && <Link href="/knowledge/import">{t('Import a file or website')}</Link>}
        </p>
      )}
      {searchModel === 'loading' && (
        <p className="phone-hint">
          {t('The search model is getting ready. Until then, the bot finds an article only by the words in it.')}
        </p>
      )}
      {searchModel === 'missing' && (
        <p className="phone-hint">
          {t(
            'The search model is missing, so the bot finds an article only by the words in it, and misses a question that is put in other words.',
          )}{' '}
          {isAdmin && <Link href="/settings/set-up">{t('Run the checks')}</Link>}
        </p>
      )}
      {!hasModel && (
        <p className="phone-hint">
          {t(
            'No AI model is connected, so the bot cannot write answers of its own. It sends an article word for word when one clearly fits, and otherwise offers choices or a person.',
          )}{' '}
          {isAdmin && <Link href="/settings/connections">{t('See how to connect')}</Link>}
        </p>
      )}
    </>
  );
}
