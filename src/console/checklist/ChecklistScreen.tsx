import '../settings/settings.css';
import './checklist.css';
import { useMutation } from '@tanstack/react-query';
import { Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { api } from '../api/client.ts';
import { refreshSession } from '../api/query-client.ts';
import { useSession } from '../api/session.ts';
import { refreshLists } from '../inbox/queries.ts';
import { useSamples } from '../inbox/use-samples.ts';
import { useSettings } from '../settings/use-settings.ts';
import { t } from '../texts/index.ts';
import { Button, Card, LinkButton, Loaded, Notice, Page, PageHeader, toast, toastError } from '../ui/index.ts';
import { Steps } from './Steps.tsx';
import { refreshChecklist, useChecklist } from './use-checklist.ts';

function SampleWeek(): ReactNode {
  const [, navigate] = useLocation();
  const load = useMutation({ mutationFn: () => api('POST /samples'), onSuccess: refreshLists, onError: toastError });
  if (!useSamples().canLoad && !load.isPending) return null;
  return (
    <div className="checklist-aside">
      <p className="muted">
        {t('To look around first, fill the inbox with a made-up shop’s week. One click removes it.')}
      </p>
      <Button
        icon={Sparkles}
        busy={load.isPending}
        onClick={() => load.mutate(undefined, { onSuccess: () => navigate('/inbox') })}
      >
        {t('Load sample conversations')}
      </Button>
    </div>
  );
}

export default function ChecklistScreen(): ReactNode {
  const [, navigate] = useLocation();
  const { checklistDue } = useSession();
  const checklist = useChecklist();
  const settings = useSettings();
  const change = useMutation({
    mutationFn: (putAway: boolean) => api('PATCH /checklist', { body: { putAway } }),
    async onSuccess(_, putAway) {
      await Promise.all([refreshSession(), refreshChecklist()]);
      if (!putAway) return;
      toast(t('First steps is in your account menu whenever you want it.'));
      navigate('/inbox');
    },
    onError: toastError,
  });
  const toggle = (checklistDue || checklist.data?.putAway) && (
    <Button busy={change.isPending} onClick={() => change.mutate(checklistDue)}>
      {checklistDue ? t('Put this list away') : t('Bring this list back')}
    </Button>
  );

  return (
    <Page narrow>
      <PageHeader
        title={t('First steps')}
        description={t('From an empty desk to a bot that answers your customers.')}
        actions={toggle}
      />
      <Loaded query={checklist}>
        {({ steps }) => (
          <>
            {Object.values(steps).every(Boolean) && (
              <Notice tone="accent" action={<LinkButton href="/inbox">{t('Go to the inbox')}</LinkButton>}>
                {t('Your desk is ready.')}
              </Notice>
            )}
            <Card flush>
              <Loaded query={settings}>{(saved) => <Steps done={steps} settings={saved} />}</Loaded>
            </Card>
            <SampleWeek />
          </>
        )}
      </Loaded>
    </Page>
  );
}
