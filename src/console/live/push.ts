// This browser's subscription to the desk's pushes.
import { api, hasCode } from '../api/client.ts';

async function subscribeBrowser({ pushManager }: ServiceWorkerRegistration): Promise<PushSubscription> {
  const { publicKey } = await api('GET /push/key');
  const subscribe = (): Promise<PushSubscription> =>
    pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: publicKey });
  // This returns the subscription that the browser has already, unless that was made for another desk's key.
  return subscribe().catch(async (error: unknown) => {
    if (!(error instanceof DOMException && error.name === 'InvalidStateError')) throw error;
    await (await pushManager.getSubscription())?.unsubscribe();
    return subscribe();
  });
}

function tellDesk(subscription: PushSubscription): Promise<void> {
  // The browser's types call these optional, but a subscription always has them.
  const { endpoint = '', keys = {} } = subscription.toJSON();
  const { p256dh = '', auth = '' } = keys;
  return api('PUT /push/subscription', { body: { endpoint, keys: { p256dh, auth } } });
}

/** Safe to repeat. It needs the permission to have been given. */
export async function startPush(): Promise<void> {
  await navigator.serviceWorker.register('/service-worker.js');
  const registration = await navigator.serviceWorker.ready;
  const subscription = await subscribeBrowser(registration);
  await tellDesk(subscription).catch(async (error: unknown) => {
    if (!hasCode(error, 'conflict')) throw error;
    // The push service has ended it, and the browser does not know.
    await subscription.unsubscribe();
    await tellDesk(await subscribeBrowser(registration));
  });
}

/** Closes the notifications on show: those that open `path`, or all. */
export async function closeNotifications(path?: string): Promise<void> {
  const registration = await navigator.serviceWorker?.getRegistration();
  for (const notification of (await registration?.getNotifications?.({ tag: path })) ?? []) notification.close();
}

/** Also stops the pushes that are on their way, and clears what earlier ones left on the screen. */
export async function stopPush(): Promise<void> {
  await closeNotifications();
  const registration = await navigator.serviceWorker?.getRegistration();
  await (await registration?.pushManager?.getSubscription())?.unsubscribe();
}
