import { Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isReal } from '../../platform/channels.ts';
import { api } from '../api/client.ts';
import { TemplatePicker, type TemplateRequest } from '../inbox/composer/TemplatePicker.tsx';
import { t } from '../texts/index.ts';
import { Button, toast } from '../ui/index.ts';
import { type Customer, refreshCustomers } from './queries.ts';

export function WriteFirstButton({ customer }: { customer: Customer }): ReactNode {
  const [writing, setWriting] = useState(false);
  if (!isReal(customer.channel) || customer.blocked || customer.optedOut) return null;

  async function send(request: TemplateRequest): Promise<void> {
    await api('POST /messages', { body: { to: customer.address, ...request } });
    await refreshCustomers();
    toast(t('The message is on its way.'));
  }

  return (
    <>
      <Button size="small" icon={Send} onClick={() => setWriting(true)}>
        {t('Write first')}
      </Button>
      {writing && (
        <TemplatePicker
          description={t(
            'This does not give you the conversation. Their answer goes to the bot, unless staff have it already.',
          )}
          send={send}
          onClose={() => setWriting(false)}
        />
      )}
    </>
  );
}
