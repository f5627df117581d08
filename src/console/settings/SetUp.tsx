import { useQuery } from '@tanstack/react-query';
import { CircleAlert, CircleCheck, RotateCw, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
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
  const command = <code>npx deskhand setup</code>;
  if (!demo) {
    return (
      <Notice>
        {rich(
          'To connect an AI model or change a key, run {command} where the desk is installed, and start the desk again.',
          { command },
        )}
      </Notice>
    );
  }
  return (
    <Section
      title={t('Connect WhatsApp and an AI model')}
      description={t(
        'Until then the desk is in demo mode, and no customer can reach it. What you have set up is kept.',
      )}
    >
      <ol className="stack">
        <li>
          {t(
            'Get a WhatsApp number for businesses from Meta or from Twilio. For a bot that writes its own answers, also get a key from an AI provider.',
          )}
        </li>
        <li>
          {rich(
            'On the computer where the desk is installed, open a terminal in its folder and run {command}, or ask whoever installed it. It asks for your keys and checks each one. They stay in a file there, and are never typed into this page.',
            { command },
          )}
        </li>
        <li>
          {t(
            'Start the desk again and come back here. This page then shows the address to paste at Meta or Twilio, so that they deliver your messages.',
          )}
        </li>
        <li>{t('Send a WhatsApp message to your number. It appears in the inbox.')}</li>
      </ol>
    </Section>
  );
}

function Provider({ name, webhookUrl, instructions }: ResultOf<'GET /doctor'>['providers'][number]): ReactNode {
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
          {providers.map((provider) => (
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
