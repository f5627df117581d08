import { useQuery } from '@tanstack/react-query';
import { CircleAlert, CircleCheck, RotateCw, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { ResultOf } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { useSession } from '../api/session.ts';
import { rich, t } from '../texts/index.ts';
import { Badge, Button, Loaded, Loading, Notice, Section } from '../ui/index.ts';
import { Copyable } from './Copyable.tsx';

const VERDICTS = {
  ok: { tone: 'accent', icon: CircleCheck, children: t('OK') },
  warning: { tone: 'warning', icon: TriangleAlert, children: t('Warning') },
  failed: { tone: 'danger', icon: CircleAlert, children: t('Failed##a check') },
} as const;

function HowToConnect(): ReactNode {
  const { demo } = useSession();
  return (
    <Notice>
      {demo && `${t('The desk is in demo mode, and no customer can reach it.')} `}
      <Link href="/settings/connections">{demo ? t('See how to connect') : t('Change a key or the address')}</Link>
    </Notice>
  );
}

export function Provider({ name, webhookUrl, instructions }: ResultOf<'GET /doctor'>['providers'][number]): ReactNode {
  return (
    <Section title={t('What to paste at {provider}', { provider: name })}>
      {webhookUrl && <Copyable label={t('Webhook URL for {provider}', { provider: name })} value={webhookUrl} />}
      <p className="muted">{instructions}</p>
    </Section>
  );
}

export function SetUp(): ReactNode {
  // Each run calls the providers and the model, so coming back to the window does not repeat it.
  const query = useQuery({
    queryKey: ['doctor'],
    queryFn: () => api('GET /doctor'),
    refetchOnWindowFocus: false,
  });
  const again = (
    <Button icon={RotateCw} busy={query.isFetching} onClick={() => query.refetch()}>
      {t('Check again')}
    </Button>
  );
  if (query.isPending) return <Loading label={t('Checking the database, WhatsApp and the model…')} />;

  return (
    <Loaded query={query}>
      {({ providers, findings }) => (
        <>
          <HowToConnect />
          {providers
            .filter(({ needsPasting }) => needsPasting)
            .map((provider) => (
              <Provider key={provider.name} {...provider} />
            ))}
          {query.error && <Notice tone="danger">{query.error.message}</Notice>}
          <Section
            title={t('Checks')}
            description={rich('The same as {command}.', { command: <code>deskhand doctor</code> })}
            actions={again}
            flush
          >
            <ul className="plain-list settings-list">
              {findings.map(({ subject, verdict, detail, mend }) => (
                <li key={subject}>
                  <div className="settings-text">
                    <strong>{subject}</strong>
                    <span className="muted">{detail}</span>
                    {mend && <span>{mend}</span>}
                  </div>
                  <Badge {...VERDICTS[verdict]} />
                </li>
              ))}
            </ul>
          </Section>
        </>
      )}
    </Loaded>
  );
}
