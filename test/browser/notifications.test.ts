import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import type { PushNotification } from '../../src/inbox/push/notification.ts';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { type FakePush, startFakePush } from '../support/fake-push.ts';
import { PASSWORD } from '../support/staff.ts';
import { until } from '../support/wait.ts';
import { startBufferingProxy } from './support/buffering-proxy.ts';
import { inboxOf, waitingCustomer } from './support/inbox.ts';
import { expectAccessible, PHONE, screenshots, signedInPage } from './support/page.ts';

/** A headless browser has neither a prompt nor a push service. This one says yes, and subscribes as `phone` if any. */
async function standInForBrowser(page: Page, phone?: FakePush) {
  await page.context().grantPermissions(['notifications']);
  await page.context().addInitScript((json) => {
    if (location.protocol === 'about:') return;
    const note = (key: string, value: unknown) => localStorage.setItem(key, String(value));
    Object.defineProperty(Notification, 'permission', { get: () => localStorage.permission ?? 'default' });
    Notification.requestPermission = async () => {
      note('permission', 'granted');
      return 'granted';
    };
    const subscription = { toJSON: () => json, unsubscribe: async () => note('subscribed', false) };
    Object.assign(PushManager.prototype, {
      getSubscription: async () => (localStorage.subscribed === 'true' ? subscription : null),
      async subscribe() {
        if (!json) throw new DOMException('Registration failed', 'AbortError');
        note('subscribed', true);
        return subscription;
      },
    });
    navigator.setAppBadge = async (count) => note('badge', count);
    OscillatorNode.prototype.start = () => note('notes', Number(localStorage.notes ?? 0) + 1);
    OscillatorNode.prototype.stop = () => {};
  }, phone?.subscription);
  await page.reload();
}

const noted = (page: Page, key: string) => page.evaluate((name) => localStorage.getItem(name), key);

/** The service worker, to which the test carries what the fake push service has decrypted. */
async function workerOf(page: Page) {
  const worker = await until(() => page.context().serviceWorkers()[0]);
  const devtools = await page.context().newCDPSession(page);
  let registrationId = '';
  devtools.on('ServiceWorker.workerRegistrationUpdated', ({ registrations }) => {
    registrationId ||= registrations[0]?.registrationId ?? '';
  });
  await devtools.send('ServiceWorker.enable');
  await until(() => registrationId);
  const { origin } = new URL(page.url());
  const deliver = (push: PushNotification) =>
    devtools.send('ServiceWorker.deliverPushMessage', { origin, registrationId, data: JSON.stringify(push) });
  const shown = () =>
    worker.evaluate<string[]>('registration.getNotifications().then((all) => all.map(({ title }) => title).sort())');
  return {
    deliver,
    shown,
    /** Nothing says when Chromium has let go of a page that was left, or has finished showing a notification. */
    async deliverUntilShown(push: PushNotification) {
      const look = async () => {
        const titles = await shown();
        if (!titles.includes(push.title)) await deliver(push);
        return titles;
      };
      await expect.poll(look, { interval: 1000 }).toContain(push.title);
    },
    tap: (tag: string) =>
      worker.evaluate(`registration.getNotifications({ tag: ${JSON.stringify(tag)} }).then(([notification]) => {
        const tap = new NotificationEvent('notificationclick', { notification });
        // Only a real tap may wait, or bring a window forward.
        dispatchEvent(Object.assign(tap, { waitUntil: (work) => work.catch(() => {}) }));
      })`),
  };
}

async function startWithPhone() {
  const around = await startDesk({ ...NO_MODEL, IMPORT_ALLOW_PRIVATE: 'true' });
  const phone = await startFakePush((await around.api('GET /push/key')).body.publicKey);
  const page = await signedInPage(around.desk, { name: 'Ada', viewport: PHONE });
  await standInForBrowser(page, phone);
  return { around, phone, page, subscriptions: () => around.desk.database.prisma.pushSubscription.count() };
}

async function chooseFromAccount(page: Page, name: string) {
  await page.getByRole('button', { name: /^Account/ }).click();
  await page.getByRole('menuitem', { name }).click();
}

test('with pushes on, in view there is a sound and a count, and out of view a notification that opens the conversation', {
  // On a busy machine, Chromium's service worker has races of its own. No other test gets a second try,
  // because that would hide a race in the desk.
  retry: process.env.CI ? 1 : 0,
}, async () => {
  const { around, phone, page } = await startWithPhone();
  const { transcript } = inboxOf(page);
  await chooseFromAccount(page, 'Notifications');
  await page.getByRole('switch', { name: 'Notify me' }).click();
  await page.keyboard.press('Escape');
  const greeting = await phone.waitFor(1);
  const worker = await workerOf(page);

  await waitingCustomer(around, 'Omar Haddad');
  await worker.deliver(await phone.waitFor(2));
  await worker.deliverUntilShown(greeting);
  await expect.poll(worker.shown).toEqual(['Notifications are on']);
  await expect.poll(() => page.title()).toMatch(/^\(1\) Inbox/);
  await expect.poll(async () => [await noted(page, 'badge'), await noted(page, 'notes')]).toEqual(['1', '2']);
  await expectAccessible(page);

  await page.goto('about:blank');
  const maya = await waitingCustomer(around, 'Maya Cohen');
  await worker.deliverUntilShown(await phone.waitFor(3));
  await expect.poll(worker.shown).toContain('Maya Cohen is waiting');

  await page.goto('/simulator');
  await page.getByRole('navigation', { name: 'Main' }).waitFor();
  await worker.tap(maya.path);
  await transcript.waitFor();
  await expect.poll(() => new URL(page.url()).pathname).toBe(maya.path);
  await expect.poll(() => worker.shown()).not.toContain('Maya Cohen is waiting');
});

test('pushes outlast a new password, can be turned off and on, and end in the browser too on signing out', async () => {
  const { phone, page, subscriptions } = await startWithPhone();
  await chooseFromAccount(page, 'Notifications');
  const notifyMe = page.getByRole('switch', { name: 'Notify me' });
  for (const count of [1, 0, 1]) {
    await notifyMe.click();
    await expect.poll(() => notifyMe.isChecked()).toBe(count === 1);
    await expect.poll(subscriptions).toBe(count);
  }
  await expectAccessible(page);
  await screenshots(page, 'notifications');
  await page.keyboard.press('Escape');

  await chooseFromAccount(page, 'Change password');
  await page.getByLabel('Current password').fill(PASSWORD);
  await page.getByLabel('New password').fill('a quite different phrase');
  await page.keyboard.press('Enter');
  await phone.waitFor(3);
  await expect.poll(subscriptions).toBe(1);

  await chooseFromAccount(page, 'Sign out');
  await expect.poll(() => noted(page, 'subscribed')).toBe('false');
  await expect.poll(subscriptions).toBe(0);
});

test('with no push service, an open tab notifies by itself, and a message in one’s own conversation sounds', async () => {
  const around = await startDesk(NO_MODEL);
  const omar = await waitingCustomer(around, 'Omar Haddad');
  const page = await signedInPage(around.desk);
  await standInForBrowser(page);
  await chooseFromAccount(page, 'Notifications');
  await page.getByRole('switch', { name: 'Notify me' }).click();
  await page.getByText('keep a tab open').waitFor();

  await page.request.post(`/api/v1/conversations/${omar.id}/read`, { data: {} });
  await page.request.post(`/api/v1/conversations/${omar.id}/claim`);
  await expect.poll(() => page.title()).toMatch(/^Inbox/);
  expect(await noted(page, 'notes')).toBeNull();
  await omar.say('Any news?');
  await expect.poll(() => noted(page, 'notes')).toBe('2');

  await page.evaluate(`document.hasFocus = () => false;
    window.Notification = class extends Notification { constructor(title) { super(title); localStorage.shown = title; } }`);
  await waitingCustomer(around, 'Maya Cohen');
  await expect.poll(() => noted(page, 'shown')).toBe('Maya Cohen is waiting');
});

test('behind a proxy that holds the stream back, news still shows, sounds and notifies, until the stream works', async () => {
  const around = await startDesk(NO_MODEL);
  const omar = await waitingCustomer(around, 'Omar Haddad');
  const proxy = await startBufferingProxy(around.desk.url);
  const page = await signedInPage({ ...around.desk, url: proxy.url }, { path: omar.path });
  const { transcript, row } = inboxOf(page);
  await standInForBrowser(page);
  await page.evaluate(`new MutationObserver(() => document.querySelector('.shell-offline') && (localStorage.banner = 1))
    .observe(document.body, { childList: true, subtree: true })`);
  const polls: string[] = [];
  page.on('request', (request) => request.url().includes('/events/poll?cursor') && polls.push(request.url()));
  await page.getByRole('button', { name: 'Notify me' }).click();
  await page.getByText('keep a tab open').waitFor();
  await page.keyboard.press('Escape');
  await page.evaluate(`document.hasFocus = () => false;
    window.Notification = class extends Notification { constructor(title) { super(title); localStorage.shown = title; } }`);
  await until(() => polls.length > 0);

  await omar.say('Any news?');
  await transcript.getByText('Any news?').waitFor();
  await waitingCustomer(around, 'Maya Cohen');
  await row('Maya Cohen').waitFor();
  await expect.poll(() => page.title()).toMatch(/^\(2\) Inbox/);
  await expect
    .poll(() => Promise.all([noted(page, 'shown'), noted(page, 'notes')]))
    .toEqual(['Maya Cohen is waiting', '2']);

  const stream = page.waitForResponse('**/api/v1/events', { timeout: 90_000 });
  proxy.buffers = false;
  await stream;
  await page.route('**/events/poll*', () => {});
  await waitingCustomer(around, 'Lena Fischer');
  await expect.poll(() => noted(page, 'shown')).toBe('Lena Fischer is waiting');
  expect(await noted(page, 'banner')).toBeNull();
});

test('the console can be installed, and an iPhone is told that it must be', async () => {
  const { desk } = await startDesk(NO_MODEL);
  const page = await signedInPage(desk, { viewport: PHONE });
  await page.addInitScript('delete window.Notification; navigator.standalone = false');
  await page.reload();
  await chooseFromAccount(page, 'Notifications');
  await page.getByText('Add to Home Screen').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'install');

  const devtools = await page.context().newCDPSession(page);
  const { errors, data } = await devtools.send('Page.getAppManifest');
  const manifest = JSON.parse(String(data));
  expect([errors, manifest.display]).toEqual([[], 'standalone']);
  for (const { src } of [...manifest.icons, { src: '/apple-touch-icon.png' }, { src: '/badge.png' }]) {
    expect((await page.request.get(src)).headers()['content-type'], src).toBe('image/png');
  }
});
