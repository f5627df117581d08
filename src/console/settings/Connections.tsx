import { useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'wouter';
import { api } from '../api/client.ts';
import { rich, t } from '../texts/index.ts';
import { Loaded, Loading, Notice, Section } from '../ui/index.ts';
import { ConnectMeta } from './ConnectMeta.tsx';

const POLL_MS = 1000;

function Progress({ number, isUp, hasReceived }: { number: string; isUp: boolean; hasReceived: boolean }): ReactNode {
  if (!isUp) return <Loading label={t('Saved. The desk is starting with your number…')} />;
  if (hasReceived) {
    return (
      <Notice>
        {t('A message has arrived, so the number works.')} <Link href="/settings/set-up">{t('Run the checks')}</Link>
      </Notice>
    );
  }
  return <Notice>{t('Connected. Now write to {number} from a phone, and keep this page open.', { number })}</Notice>;
}

export function Connections(): ReactNode {
  const client = useQueryClient();
  const [connected, setConnected] = useState<{ number: string; formerStart: string }>();
  const query = useQuery({
    queryKey: ['connections'],
    queryFn: () => api('GET /connections'),
    refetchInterval: connected ? POLL_MS : false,
  });
  const isUp = connected !== undefined && query.data?.startedAt !== connected.formerStart;
  // The desk has left demo mode, which changes most screens.
  useEffect(() => void (isUp && client.invalidateQueries()), [isUp, client]);

  return (
    <Loaded query={query}>
      {(connections) => (
        <>
          <Section
            title={t('WhatsApp, through Meta')}
            description={t(
              'Paste two keys from your Meta app, and the desk does the rest. They are kept in a file on its computer, and never shown again.',
            )}
          >
            {connections.canChange ? (
              <ConnectMeta
                connections={connections}
                onConnected={(number) => setConnected({ number, formerStart: connections.startedAt })}
              />
            ) : (
              <Notice>{t('This desk cannot save its own keys. Ask whoever installed it to set them.')}</Notice>
            )}
            {connected && <Progress {...connected} isUp={isUp} hasReceived={Boolean(connections.meta?.hasReceived)} />}
          </Section>
          <Section title={t('Before you start')}>
            <ul className="stack">
              <li>
                {t(
                  'Meta’s free test number writes only to phones that you list there, and is reported not to reach Brazil.',
                )}
              </li>
              <li>{t('A number of your own must first be deleted from the WhatsApp Business app.')}</li>
              <li>
                {t(
                  'To publish your app, Meta asks for the address of a privacy policy. It bills replies after the first thousand.',
                )}
              </li>
              <li>
                {rich(
                  'For Twilio or an AI model, run {command} where the desk is installed, and start the desk again.',
                  {
                    command: <code>npx deskhand setup</code>,
                  },
                )}
              </li>
            </ul>
          </Section>
        </>
      )}
    </Loaded>
  );
}
