import type { ReactNode } from 'react';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { refreshInbox } from '../queries.ts';
import { TemplatePicker, type TemplateRequest } from './TemplatePicker.tsx';

export function TemplateDialog({ conversationId, onClose }: { conversationId: string; onClose(): void }): ReactNode {
  async function send(request: TemplateRequest): Promise<void> {
    await api('POST /conversations/:id/messages', { params: { id: conversationId }, body: request });
    await refreshInbox(conversationId);
  }
  return (
    <TemplatePicker
      conversationId={conversationId}
      description={t('Once the customer answers, you can write freely again.')}
      send={send}
      onClose={onClose}
    />
  );
}
