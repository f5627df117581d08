import { test } from 'vitest';
import { startDeskOn } from '../support/providers.ts';
import { until } from '../support/wait.ts';
import { expectAccessible, PHONE, screenshots, signedInPage } from './support/page.ts';

test('a failed payment is a banner with its cure, which leads to the customers who are waiting', async () => {
  const { desk, customer, sends } = await startDeskOn('Meta');
  sends.failAll('unpaid');
  await customer().say('my tap leaks');
  await until(() => desk.faults.has('cut-off:131042'));

  const page = await signedInPage(desk, { viewport: PHONE });
  const banner = page.getByRole('alert').filter({ hasText: 'Billing Hub' });
  await banner.waitFor();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'See who' }).click();
  await screenshots(page, 'fault-waiting');
  await page
    .getByRole('dialog')
    .getByRole('link', { name: /Test Customer/ })
    .click();
  await page.getByText('Kept until the desk can send again.').waitFor();
  await screenshots(page, 'fault-kept');

  await page.getByRole('button', { name: 'Mark as mended' }).click();
  await banner.waitFor({ state: 'detached' });
});
