import { useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'wouter';
import type { ResultOf } from '../../api/calls.ts';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Loaded, Loading, Notice, Section } from '../../ui/index.ts';
import { Provider } from '../SetUp.tsx';
import { ConnectMeta } from './ConnectMeta.tsx';
import { InView } from './InView.tsx';
import { LateTemplate } from './LateTemplate.tsx';
import { MovedAddress } from './MovedAddress.tsx';
import { Services } from './Services.tsx';
import type { Saved } from './saved.ts';

const POLL_MS = 1000;

type State = ResultOf<'GET /connections'>;

function Progress({ saved, isUp, state }: { saved: Saved; isUp: boolean; state: State }): ReactNode {
  if (!isUp) return <Loading label={t('Saved. The desk is starting again…')} />;
  const provider = saved.service === 'meta' || saved.service === 'twilio' ? state[saved.service] : null;
  const number = saved.number ?? state.twilio?.number.replace('whatsapp:', '');
  return (
    <>
      {!provider && <Notice tone="accent">{t('Saved, and in effect now.')}</Notice>}
      {provider?.hasReceived && (
        <Notice tone="accent">
          {t('A message has arrived, so the number works.')} <Link href="/settings/set-up">{t('Run the checks')}</Link>
        </Notice>
      )}
      {provider && !provider.hasReceived && (
        <Notice>{t('Connected. Now write to {number} from a phone, and keep this page open.', { number })}</Notice>
      )}
      {state.mayHaveReplicas && saved.changed.length > 0 && (
        <Notice tone="warning">
          {t(
            'If the desk runs as several replicas, only one has changed. Whoever installed it must copy {variables} from that one’s .env to the others, and restart them.',
            { variables: saved.changed.join(', ') },
          )}
        </Notice>
      )}
    </>
  );
}

function BeforeYouStart(): ReactNode {
  return (
    <ul className="stack muted">
      <li>
        {t('Meta’s free test number writes only to phones that you list there, and is reported not to reach Brazil.')}
      </li>
      <li>{t('A number of your own must first be deleted from the WhatsApp Business app.')}</li>
      <li>
        {t(
          'To publish your app, Meta asks for the address of a privacy policy. It bills replies after the first thousand.',
        )}
      </li>
    </ul>
  );
}

export function Connections(): ReactNode {
  const client = useQueryClient();
  const [saved, setSaved] = useState<Saved & { formerStart: string | undefined }>();
  const query = useQuery({
    queryKey: ['connections'],
    queryFn: () => api('GET /connections'),
    refetchInterval: saved ? POLL_MS : false,
    // While the desk starts again, the next poll is the retry.
    ...(saved && { retry: false }),
  });
  const startedAt = query.data?.startedAt;
  const isUp = saved !== undefined && (saved.changed.length === 0 || startedAt !== saved.formerStart);
  // Leaving demo mode, or gaining a model, changes most screens.
  useEffect(() => void (saved && isUp && client.invalidateQueries()), [saved, isUp, client]);
  const onSaved = (change: Saved): void => setSaved({ ...change, formerStart: startedAt });

  return (
    <Loaded query={query}>
      {(state) => {
        const progress = saved && (
          <InView key={String(isUp)}>
            <Progress saved={saved} isUp={isUp} state={state} />
          </InView>
        );
        return (
          <>
            {!state.canChange && (
              <Notice>{t('This desk cannot save its own keys. Ask whoever installed it to set them.')}</Notice>
            )}
            {state.canChange && state.twilio?.catchesUp === false && (
              <Notice tone="warning">
                {t(
                  'Saving restarts the desk. With CATCH_UP off, a message that Twilio brings in those seconds is missed, so choose a quiet moment.',
                )}
              </Notice>
            )}
            {state.meta && (!saved || isUp) && <MovedAddress onSaved={onSaved} />}
            {(state.canChange || saved) && (
              <Section
                title={t('WhatsApp, through Meta')}
                description={t(
                  'Paste two keys from your Meta app, and the desk does the rest. They are kept in a file on its computer, and never shown again.',
                )}
              >
                {!state.meta && <BeforeYouStart />}
                {state.canChange && <ConnectMeta key={state.publicUrl} connections={state} onSaved={onSaved} />}
                {saved?.service === 'meta' && progress}
              </Section>
            )}
            <Services connections={state} onSaved={onSaved} />
            {saved?.service !== 'meta' && progress}
            {state.twilio && <Provider {...state.twilio.setUp} />}
            {(state.meta || state.twilio) && (
              <Section
                title={t('Late replies')}
                description={t('A day after the customer’s last message, only an approved template can reach them.')}
              >
                <LateTemplate />
              </Section>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
