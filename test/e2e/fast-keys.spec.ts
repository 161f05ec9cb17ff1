// Keys that are pressed before the rows they land on have come from the service.

import type { Page } from '@playwright/test';
import { bodyRows, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';
import { chosenCar, openFindings, press, tab } from './support/queue.ts';

test.use({ today: '2026-04-20' });

// Car N is overpaid by 451 − N dollars, so the list runs from car 1 to car 450 and adds up to 450 × 451 / 2.
test.beforeEach(({ page, app }) => openFindings(page, app.url, 450, (car) => 451 - car));

/** No call is answered until `meanwhile` is done. */
async function whileServiceWaits(page: Page, meanwhile: () => Promise<void>) {
  const { promise: done, resolve } = Promise.withResolvers<void>();
  await page.route('**/api/call', (route) => done.then(() => route.continue()));
  await meanwhile();
  resolve();
}

/** As on a busy laptop, where keys queue up and go ahead of any work that the page has put off. */
async function pressAtOnce(page: Page, ...keys: string[]) {
  await page.evaluate(async (chords) => {
    for (const chord of chords) {
      const key = chord.replace(/.*\+/, '').replace('Space', ' ');
      const held = { shiftKey: chord.startsWith('Shift+'), ctrlKey: chord.startsWith('Control+') };
      document.activeElement?.dispatchEvent(
        new KeyboardEvent('keydown', { key, ...held, bubbles: true, cancelable: true }),
      );
      // Microtasks do run between two keys.
      for (let turn = 0; turn < 20; turn += 1) await Promise.resolve();
    }
  }, keys);
}

const LOADING = 'Nothing was changed: the list was still loading. Try again.';

const SELECTIONS = [
  { what: 'checks the last row', keys: ['End', 'Space'], shown: '1 selected · $1.00' },
  { what: 'leaves the last row out', keys: ['End', 'Control+a', 'Space'], shown: '449 selected · $101,474.00' },
  {
    what: 'leaves two rows out',
    keys: ['Control+a', 'Space', 'ArrowDown', 'Space'],
    shown: '448 selected · $100,576.00',
  },
  { what: 'leaves a row out of a range', keys: ['Shift+End', 'Home', 'Space'], shown: '449 selected · $101,025.00' },
  {
    what: 'adds a range to a checked row',
    keys: ['End', 'Space', 'Home', 'Shift+ArrowDown'],
    shown: '3 selected · $900.00',
  },
  { what: 'clears a range', keys: ['Shift+End', 'Escape', 'ArrowUp', 'Space'], shown: '1 selected · $2.00' },
];

for (const { what, keys, shown } of SELECTIONS) {
  test(`a clerk who outruns the service ${what}`, async ({ page }) => {
    await whileServiceWaits(page, () => pressAtOnce(page, ...keys));
    await expect(page.getByRole('region', { name: 'Selection' })).toContainText(`${shown} to recover`);
  });
}

for (const keys of [['End'], ['Control+a', 'Space']]) {
  test(`a letter that outruns ${keys.join(', ')} decides nothing, and says so`, async ({ page }) => {
    await whileServiceWaits(page, async () => {
      await pressAtOnce(page, ...keys, 'a');
      await expect(page.getByText(LOADING, { exact: true })).toBeVisible();
    });

    const grid = table(page, 'Findings');
    await press(page, 'Escape', 'End');
    await expect(chosenCar(page)).toHaveText('GOEM 450');
    await press(page, 'a');
    await tab(page, 'Accepted 1').click();
    await expect(bodyRows(grid).getByRole('link')).toHaveText(['GOEM 450']);
  });
}

test('the cursor waits for its row while the window changes size', async ({ page }) => {
  const grid = table(page, 'Findings');
  await whileServiceWaits(page, async () => {
    await press(page, 'End');
    await expect(grid.locator('tbody [aria-rowindex="451"]')).toBeVisible();
    const drawn = await bodyRows(grid).count();
    await page.setViewportSize({ width: 1366, height: 1000 });
    await expect.poll(() => bodyRows(grid).count()).not.toBe(drawn);
    await press(page, 'a');
    await expect(page.getByText(LOADING, { exact: true })).toBeVisible();
  });
  await expect(chosenCar(page)).toHaveText('GOEM 450');
});

test('the cursor waits for its row while a decision shortens the list', async ({ page }) => {
  await whileServiceWaits(page, () => pressAtOnce(page, 'a', 'End'));
  await expect(tab(page, 'Open 449')).toBeVisible();
  await expect(chosenCar(page)).toHaveText('GOEM 450');
});

test('letters and arrows that queue up each reach their own row', async ({ page }) => {
  await whileServiceWaits(page, () => pressAtOnce(page, 'a', 'ArrowDown', 'a', 'a', 'ArrowDown', 'a'));
  await tab(page, 'Accepted 4').click();
  await expect(bodyRows(table(page, 'Findings')).getByRole('link')).toHaveText([
    'GOEM 1',
    'GOEM 3',
    'GOEM 4',
    'GOEM 6',
  ]);
});

test('undos run latest first, though the latest decision has not been answered', async ({ page }) => {
  const queue = page.locator('.queue[aria-busy]');
  await press(page, 'a');
  await expect(tab(page, 'Open 449')).toBeVisible();
  await expect(queue).toHaveAttribute('aria-busy', 'false');

  await whileServiceWaits(page, () => press(page, 'a', 'Control+z', 'Control+z'));
  await expect(tab(page, 'Open 450')).toBeVisible();
  await expect(queue).toHaveAttribute('aria-busy', 'false');
  await expect(chosenCar(page)).toHaveText('GOEM 1');
});
