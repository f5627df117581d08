import './insights.css';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChartColumn, Coins } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { localTime } from '../../platform/local-time.ts';
import { api } from '../api/client.ts';
import { useSession } from '../api/session.ts';
import { useSettings } from '../settings/use-settings.ts';
import { t } from '../texts/index.ts';
import { Button, Card, Empty, LinkButton, Loaded, Page, PageHeader } from '../ui/index.ts';
import { BehindDialog } from './BehindDialog.tsx';
import { PricesDialog } from './PricesDialog.tsx';
import { RangePicker } from './RangePicker.tsx';
import { Report } from './Report.tsx';
import { useView } from './view.ts';

function NothingYet(): ReactNode {
  const { demo } = useSession();
  return (
    <Card>
      <Empty
        icon={ChartColumn}
        title={t('No conversations in this range')}
        actions={demo && <LinkButton href="/inbox">{t('Go to the inbox')}</LinkButton>}
      >
        {demo
          ? t('Load the sample conversations from the inbox, or write as a customer in the simulator.')
          : t('Choose other dates, or come back when customers have written on WhatsApp.')}
      </Empty>
    </Card>
  );
}

export default function InsightsScreen(): ReactNode {
  const { dates, opened } = useView();
  const [pricing, setPricing] = useState(false);
  const settings = useSettings().data;
  const query = useQuery({
    queryKey: ['insights', 'figures', dates],
    queryFn: () => api('GET /insights', { query: dates }),
    placeholderData: keepPreviousData,
  });
  const priced = Object.values(settings?.prices ?? {}).some((price) => Number(price) > 0);

  return (
    <Page>
      <PageHeader
        title={t('Insights')}
        description={
          settings &&
          t('Days are counted in {timeZone}. Select a figure to see its conversations.', {
            timeZone: settings.timeZone,
          })
        }
        actions={
          <Button icon={Coins} onClick={() => setPricing(true)}>
            {t('Prices')}
          </Button>
        }
      />
      {settings && <RangePicker today={localTime(new Date(), settings.timeZone).date} />}
      <Loaded query={query}>
        {(insights) => (
          <div className="insights" aria-busy={query.isPlaceholderData}>
            {insights.active + insights.messages > 0 ? <Report insights={insights} priced={priced} /> : <NothingYet />}
            {opened && <BehindDialog opened={opened} insights={insights} />}
          </div>
        )}
      </Loaded>
      {pricing && settings && <PricesDialog prices={settings.prices} onClose={() => setPricing(false)} />}
    </Page>
  );
}
