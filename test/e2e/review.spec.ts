import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { bodyRows, expectAccessible, expectRow, importFiles, openScreen, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';
import { chosenCar, openFindings, press, STATEMENT, tab } from './support/queue.ts';

test.use({ today: '2026-04-20' });

async function submit(page: Page, button: string) {
  await page.getByRole('dialog').getByRole('button', { name: button, exact: true }).click();
}

test('a clerk clears a long queue from the keyboard', async ({ page, app }) => {
  test.slow();
  await openFindings(page, app.url, 450, () => 2);
  const grid = table(page, 'Findings');
  const selection = page.getByRole('region', { name: 'Selection' });
  const expectOpen = (count: number) => expect(tab(page, `Open ${count}`)).toBeVisible();
  await expectOpen(450);
  await expectAccessible(page);

  await test.step('keys that outrun the service each decide the next finding, across the end of a page', async () => {
    await press(page, 'End');
    await expect(chosenCar(page)).toHaveText('GOEM 450');
    await grid.locator('..').evaluate((scroller) => scroller.scrollTo({ top: 194 * 30 }));
    await grid.getByRole('row').filter({ hasText: 'GOEM 198' }).getByText('Overpaid').click();
    const before = await grid.elementHandle();
    const scrolled = () => grid.locator('..').evaluate((scroller) => scroller.scrollTop);
    const top = await scrolled();
    await press(page, 'a', 'a', 'a', 'a', 'a');
    await expectOpen(445);
    await expect(chosenCar(page)).toHaveText('GOEM 203');
    await expect(grid).toBeFocused();
    expect(await before?.evaluate((element) => element.isConnected)).toBe(true);
    expect(await scrolled()).toBe(top);

    await press(page, 'Control+z', 'Control+z');
    await expectOpen(447);
    await expect(chosenCar(page)).toHaveText('GOEM 201');
  });

  await test.step('a dismissal needs its reason', async () => {
    await press(page, 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp', 'ArrowDown', 'ArrowDown', 'Space');
    await expect(selection).toContainText('3 selected · $6.00 to recover');
    await expectAccessible(page);
    await press(page, 'd', 'Enter');
    await expect(page.getByRole('alert')).toHaveText('Enter a reason for dismissing.');
    await expectAccessible(page);
    await page.keyboard.type('Agreed <b>by phone</b>\n');
    await expect(tab(page, 'Dismissed 3')).toBeVisible();
    await expect(chosenCar(page)).toHaveText('GOEM 205');
    await expect(grid).toBeFocused();
  });

  await test.step('a range reaches rows that were never fetched', async () => {
    await press(page, 'Home', 'Shift+End');
    await expect(selection).toContainText('444 selected · $888.00 to recover');
    await press(page, 'Escape', 'Control+a', 'Space');
    await expect(selection).toContainText('443 selected · $886.00 to recover');
  });

  await test.step('all that match are sent as the filter', async () => {
    await page.getByRole('checkbox', { name: 'Select all that match' }).click();
    const request = page.waitForRequest((sent) => Boolean(sent.postData()?.includes('"decide"')));
    await press(page, 'a');
    expect((await request).postDataJSON().args.selection).toEqual({ state: 'open', routine: false });
    await expect(page.getByText('No open findings')).toBeVisible();
    await page.getByRole('button', { name: 'Undo', exact: true }).click();
    await expectOpen(444);
    await expect(grid).toBeFocused();
  });

  await test.step('a link opens a finding in any state, with its history', async () => {
    await page.goto(`${app.url}#/findings?finding=PVRR/2026-03/overpaid/GOEM201/PVRR`);
    await expect(bodyRows(grid).getByRole('link')).toHaveText(['GOEM 201']);
    const history = page.getByRole('region', { name: 'Overpaid' }).getByRole('listitem');
    await expect(history).toContainText(['Dismissed Agreed <b>by phone</b>', 'Accepted Undone']);
    await press(page, 'o');
    await expect(bodyRows(grid)).toContainText(['Open']);
  });
});

test('a reclaim goes from its findings to its payment, through late data', async ({ page, app }) => {
  test.slow();
  // $40.00, $30.00, $20.00 and $10.00 were overpaid, and car 5 was paid $4.00 short.
  await openFindings(page, app.url, 5, (car) => (car === 5 ? -4 : 50 - 10 * car));
  const dialog = page.getByRole('dialog');
  const items = bodyRows(table(page, 'Findings claimed'));
  const fact = (name: string) => page.getByRole('term').filter({ hasText: name }).locator('+ dd');

  await test.step('into a new draft, and then into that one', async () => {
    await press(page, 'r');
    await expect(dialog).toContainText('Up to $40.00');
    await expect(dialog.getByRole('button', { name: 'Add to draft' })).toBeEnabled();
    await press(page, 'Enter');
    await expect(tab(page, 'Claimed 1')).toBeVisible();
    await press(page, 'Control+a', 'r');
    await dialog.getByRole('radio', { name: /^Reclaim 1 against GOEM/ }).check();
    await expectAccessible(page);
    await submit(page, 'Add to draft');
    await expect(dialog).toContainText('It has nothing to recover. (1)Underpaid, GOEM 5');
    await expectAccessible(page);
    await dialog.getByRole('link', { name: 'Reclaim 1 against GOEM' }).click();
    await expect(fact('Amount')).toHaveText('$100.00');
  });

  await test.step('a finding is removed', async () => {
    await page.getByRole('checkbox', { name: 'Select Overpaid, GOEM 4' }).click();
    await page.getByRole('button', { name: 'Remove 1' }).click();
    await submit(page, 'Remove');
    await expect(fact('Amount')).toHaveText('$90.00');
  });

  await test.step('later data resolves one finding and changes another', async () => {
    await openScreen(page, 'Imports');
    const lines = ['GOEM 3,PVRR,2026-03,-20,-20.00,adjustment', 'GOEM 2,PVRR,2026-03,-5,-5.00,adjustment'];
    await importFiles(page, { 'late.csv': [STATEMENT, ...lines].join('\n') });
    await expect(page.getByText('2 records added')).toBeVisible();
    await openScreen(page, 'Findings');
    await tab(page, 'Resolved 1').click();
    await expect(page.getByText('Resolved on Apr 20, 2026.')).toBeVisible();
    await page.getByRole('link', { name: 'Reclaim 1 against GOEM' }).click();
    await expect(items).toContainText(['GOEM 1', 'Changed', 'Resolved']);
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Update the draft' }).click();
    await expect(fact('Amount')).toHaveText('$65.00');
  });

  await test.step('sent, with its letter', async () => {
    await page.getByRole('button', { name: 'Mark sent' }).click();
    await page.getByLabel('Date sent').fill('2026-04-21');
    await press(page, 'Enter');
    await expect(dialog).toContainText('Apr 21, 2026 has not come yet.');
    await page.getByLabel('Date sent').fill('2026-04-10');
    await press(page, 'Enter');
    await expect(fact('Status')).toHaveText('Sent');
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Save a copy' }).click();
    await page.getByRole('menuitem').first().click();
    expect(await readFile(await (await download).path(), 'latin1')).toMatch(/^%PDF/);

    await page.getByRole('link', { name: 'All reclaims' }).click();
    const row = bodyRows(table(page, 'Reclaims'));
    // A claim is answered within 60 days.
    await expectRow(
      row,
      'Reclaim 1 | GOEM | Sent | March 2026 | 2 | $65.00 | – | $65.00 | Apr 10, 2026 | 10 days | Jun 9, 2026',
    );
    await expect(page.getByRole('button', { name: 'Outstanding 0–30 days $65.00' })).toBeVisible();
    await expectAccessible(page);
    await row.click();
  });

  await test.step('paid in two parts, and the last step undone', async () => {
    await page.getByRole('button', { name: 'Record partial payment' }).click();
    await page.keyboard.type('19,99\n');
    await expect(page.getByRole('alert')).toContainText('Enter the amount in dollars and cents');
    await expectAccessible(page);
    await page.getByLabel('Amount received').fill('$19.99');
    await press(page, 'Enter');
    await expect(fact('Outstanding')).toHaveText('$45.01');
    await page.getByRole('button', { name: 'Mark paid' }).click();
    await submit(page, 'Mark paid');
    await expect(fact('Received')).toHaveText('$65.00');
    await press(page, 'Control+z');
    await submit(page, 'Undo step');
    await expect(fact('Outstanding')).toHaveText('$45.01');
  });
});
