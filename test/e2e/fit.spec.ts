import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { bodyRows, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';
import { isoDates, misfits } from './support/misfits.ts';

test.use({ today: '2026-05-12', contextOptions: { reducedMotion: 'reduce' } });

const ROOT = join(import.meta.dirname, '../..');
/** The registry is read as text, since its screens import style sheets. */
const REGISTRY = readFileSync(join(ROOT, 'renderer/screens/index.ts'), 'utf8');
const SCREENS = [...REGISTRY.matchAll(/\bname: '([^']+)'/g)].map(([, name = '']) => name);

const RANGE_SCREENS = [...REGISTRY.matchAll(/\bname: '([^']+)'[^}]*\brange: true/g)].map(([, name]) => name);

/** From the window's least width up. 1093 by 614 is a laptop's 1366 by 768 at 125%. */
const SIZES = [
  { width: 1366, height: 768 },
  { width: 1093, height: 614 },
  { width: 1024, height: 614 },
  { width: 960, height: 614 },
];

/** These show every column of a file, however many there are. */
const WIDE_TABLES = ['^Lines of the file$', '^Rates$'];

type Step = (page: Page) => Promise<unknown>;

const press =
  (name: string | RegExp): Step =>
  (page) =>
    page.getByRole('button', { name }).first().click();
const follow =
  (name: RegExp): Step =>
  (page) =>
    page.getByRole('link', { name }).click();
const chooseRow: Step = (page) => bodyRows(page.getByRole('grid').first()).first().locator('td').last().click();
const open =
  (file: string): Step =>
  async (page) => {
    const chooser = page.waitForEvent('filechooser');
    await press(/^(Choose|Open) (a )?file/)(page);
    await (await chooser).setFiles(join(ROOT, 'samples', file));
    await page.getByRole('grid').first().waitFor();
  };

/** The pages, panes and dialogs that a screen does not open with. The layout is checked after each step. */
const FURTHER: [address: string, ...steps: Step[]][] = [
  ['month', press(/^All \d+ causes/)],
  ['month', press('Close the month')],
  ['payables?view=cars', chooseRow],
  ['payables?view=cars&columns=breakdown'],
  ['receivables?view=cars', chooseRow],
  ['ddct', follow(/^Not posted/)],
  ['trends', press('Hire')],
  ['findings?state=all'],
  ['findings?state=all&from=2025-11&to=2026-04'],
  ['reclaims?number=1'],
  ['accounts?view=aging'],
  ['accounts?party=GOEM'],
  ['pay?month=2026-04'],
  ['claims', press('Enter a claim')],
  ['pay?month=2026-04', chooseRow],
  ['accounts?party=GOEM&side=payables&earned=2026-03'],
  ['tables', press('Add a row')],
  ['messages', open('month/railinc-2026-03-06.txt')],
  ['duty', open('duty/crews-2026-03.csv')],
  ['imports', open('other-layouts/ns-2026-03.csv'), press(/^Map (?!a file)/)],
];

async function settled(page: Page) {
  await expect(page.getByRole('heading', { level: 1, includeHidden: true })).toBeAttached();
  await expect(async () => {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    expect(await page.locator('[aria-busy="true"], .cell-loading').count()).toBe(0);
  }).toPass({ intervals: [50] });
}

test('every screen fits from the least width up, and shows no ISO date', async ({ page, app }) => {
  test.setTimeout(600_000);
  expect(SCREENS).toHaveLength(REGISTRY.match(/\bView: (?!ComponentType)/g)?.length ?? 0);
  app.run(['import', join(ROOT, 'samples/month')]);
  const [{ id, car }] = app
    .run(['findings', '--road', 'PVRR', '--month', '2026-03'])
    .findings.filter((one: { direction: string; cents: number }) => one.direction === 'recover' && one.cents > 0);
  app.run(['draft-reclaims', id, '--road', 'PVRR', '--month', '2026-03']);
  const faults: string[] = [];
  const visits: typeof FURTHER = [
    ...SCREENS.map((name): [string] => [name]),
    [`car?car=${car}`],
    [`car?car=${car}`, press('Official periods')],
    [`car?car=${car}`, press(/^Events/)],
    ...RANGE_SCREENS.map((name): [string] => [`${name}?from=2025-11&to=2026-04`]),
    ...FURTHER,
  ];
  for (const [address, ...steps] of visits) {
    await page.keyboard.press('Escape');
    const [screen, query] = address.split('?');
    const params = { month: '2026-03', ...Object.fromEntries(new URLSearchParams(query)) };
    await page.goto(`${app.url}#/${screen}?${new URLSearchParams(params)}`);
    await settled(page);
    for (const step of steps) await step(page);
    for (const size of SIZES) {
      await page.setViewportSize(size);
      await settled(page);
      const found = await page.evaluate(misfits, WIDE_TABLES);
      if (size === SIZES[0]) found.push(...(await page.evaluate(isoDates)));
      faults.push(...found.map((fault) => `${address} at ${size.width}: ${fault}`));
    }
  }
  expect(faults).toEqual([]);

  await test.step('a dropped column comes back when there is room', async () => {
    await page.goto(`${app.url}#/findings?month=2026-03`);
    const deadline = table(page, 'Findings').getByRole('columnheader', { name: 'Deadline' });
    await expect(bodyRows(table(page, 'Findings')).first()).toBeVisible();
    await expect(deadline).toHaveCount(0);
    await page.setViewportSize({ width: 1366, height: 768 });
    await expect(deadline).toBeVisible();
  });
});
