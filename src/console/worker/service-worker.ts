// Shows pushes while no tab is open. It caches nothing, and imports only types, since not every browser runs a module here.
import type { Calls } from '../../http/api/routes.ts';
import type { PushNotification } from '../../inbox/push/notification.ts';

declare const self: ServiceWorkerGlobalScope;

const listWindows = (): Promise<readonly WindowClient[]> =>
  self.clients.matchAll({ type: 'window', includeUncontrolled: true });

/** Safari ends a subscription whose pushes show nothing, even while the console is in view. */
async function mustShow(): Promise<boolean> {
  const subscription = await self.registration.pushManager.getSubscription();
  return subscription !== null && new URL(subscription.endpoint).hostname.endsWith('.apple.com');
}

async function show({ title, body, path, awaiting, always }: PushNotification): Promise<void> {
  // A console that is in view has the news already, and has made its own sound.
  const silent = !always && (await listWindows()).some(({ focused }) => focused);
  if (silent && !(await mustShow())) return;
  // Without `renotify`, one that takes another's place would make no sound.
  const options = { body, tag: path, renotify: true, silent, icon: '/icon-192.png', badge: '/badge.png' };
  await self.registration.showNotification(title, options);
  if (awaiting !== undefined) await self.navigator.setAppBadge?.(awaiting).catch(() => {});
}

/** An open console goes there by itself, which keeps what is being written. */
async function open(path: string): Promise<void> {
  const [window] = await listWindows();
  if (!window) return void (await self.clients.openWindow(path));
  window.postMessage({ open: path });
  await window.focus().catch(() => self.clients.openWindow(path));
}

self.addEventListener('install', () => void self.skipWaiting());

self.addEventListener('push', (event) => {
  if (event.data) event.waitUntil(show(event.data.json()));
});

self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(open(event.notification.tag));
});

/** A browser may exchange its subscription while the console is closed. */
async function renew({ oldSubscription, newSubscription }: PushSubscriptionChangeEvent): Promise<void> {
  const subscription =
    newSubscription ?? (oldSubscription && (await self.registration.pushManager.subscribe(oldSubscription.options)));
  const [method, path] = ('PUT /push/subscription' satisfies keyof Calls).split(' ');
  if (subscription) await fetch(`/api/v1${path}`, { method, body: JSON.stringify(subscription) });
}

self.addEventListener('pushsubscriptionchange', (event) => event.waitUntil(renew(event)));
