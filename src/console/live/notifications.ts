// What an open tab shows by itself, in a browser whose pushes do not work.
import { navigate } from 'wouter/use-browser-location';
import { api } from '../api/client.ts';
import { customerName, handoffReason } from '../inbox/labels.ts';
import { t } from '../texts/index.ts';
import { notificationState } from './use-notifications.ts';

const MOST_AT_ONCE = 3;

function show(title: string, body: string, path: string): void {
  const notification = new Notification(title, { body, tag: path, silent: true });
  notification.onclick = () => {
    focus();
    navigate(path);
    notification.close();
  };
}

async function notifyOfOne(type: 'handoff' | 'transfer', id: string, userId: string): Promise<void> {
  const conversation = await api('GET /conversations/:id', { params: { id } });
  const name = customerName(conversation);
  if (type === 'handoff' && conversation.state === 'queued') {
    show(t('{name} is waiting', { name }), handoffReason(conversation), `/inbox/${id}`);
  } else if (type === 'transfer' && conversation.assigneeId === userId) {
    show(t('{name} is now yours', { name }), t('A colleague transferred the conversation to you'), `/inbox/${id}`);
  }
}

export async function notifyOf(type: 'handoff' | 'transfer', ids: string[], userId: string): Promise<void> {
  if (notificationState() !== 'in-tab' || document.hasFocus()) return;
  try {
    if (type === 'handoff' && ids.length > MOST_AT_ONCE)
      show(t('{count, number} customers are waiting', { count: ids.length }), '', '/inbox');
    else await Promise.all(ids.map((id) => notifyOfOne(type, id, userId)));
  } catch {
    // The lists show the same news.
  }
}
