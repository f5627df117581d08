import { Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isReal } from '../../platform/channels.ts';
import { api } from '../api/client.ts';
import { TemplatePicker, type TemplateRequest } from '../inbox/composer/TemplatePicker.tsx';
import { t } from '../texts/index.ts';
import { Button, Field, Input, toast } from '../ui/index.ts';
import { type Customer, refreshCustomers } from './queries.ts';

/** With no `customer`, it asks for the number. */
export function WriteFirstButton({ customer }: { customer?: Customer }): ReactNode {
  const [writing, setWriting] = useState(false);
  const [number, setNumber] = useState('');
  if (customer && (!isReal(customer.channel) || customer.blocked || customer.optedOut)) return null;

  async function send(request: TemplateRequest): Promise<void> {
    await api('POST /messages', { body: { to: customer?.address ?? number, ...request } });
    setNumber('');
    await refreshCustomers();
    toast(t('The message is on its way.'));
  }

  return (
    <>
      <Button size="small" icon={Send} onClick={() => setWriting(true)}>
        {customer ? t('Write first') : t('Write to a new number')}
      </Button>
      {writing && (
        <TemplatePicker
          description={t(
            'This does not give you the conversation. Their answer goes to the bot, unless staff have it already.',
          )}
          send={send}
          onClose={() => setWriting(false)}
        >
          {!customer && (
            <Field
              label={t('WhatsApp number')}
              hint={t('With + and its country code. They must have agreed to hear from you.')}
            >
              <Input required type="tel" value={number} onChange={(event) => setNumber(event.target.value)} />
            </Field>
          )}
        </TemplatePicker>
      )}
    </>
  );
}
