// Takes the pictures in docs/images/ from the sample month. Run it with `npm run screenshots`.
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { type App, withApp } from '../test/e2e/support/app.ts';
import { findBrowser } from '../test/e2e/support/browser.ts';

const folder = join(import.meta.dirname, '../docs/images');
const samples = join(import.meta.dirname, '../samples/month');

/** Each picture's address, and the way to wait until all of it is drawn. */
type Pictures = Record<string, [address: string, prepare: (page: Page) => Promise<void>]>;

const PICTURES: Pictures = {
  month: ['month', (page) => page.getByRole('link', { name: /^March 2026, payable/ }).waitFor()],
  findings: [
    'findings',
    async (page) => {
      await page.getByRole('row', { name: 'TTZX 861060' }).getByText('Overpaid').click();
      await page.getByRole('region', { name: 'Overpaid' }).getByText('Evidence').waitFor();
    },
  ],
  car: ['car?car=KLRR1372', (page) => page.getByRole('region', { name: 'DDCT missing' }).waitFor()],
  claims: [
    'claims',
    async (page) => {
      await page.getByRole('row', { name: 'HSNR 25118' }).getByText('Partly valid').click();
      await page.getByRole('region', { name: 'Claim HSNR-776' }).getByText('Evidence').waitFor();
    },
  ],
  cars: ['cars?at=2026-03-15T12:00', (page) => page.getByRole('row', { name: 'TTZX 861003' }).waitFor()],
  trends: ['trends?from=2026-02&to=2026-04', (page) => page.getByRole('table', { name: 'Recurring faults' }).waitFor()],
};

/** The window's own sample goes on to April, which is waiting to be paid. */
const SAMPLE_PICTURES: Pictures = {
  pay: [
    'month',
    async (page) => {
      await page.getByRole('button', { name: 'Open the sample month' }).click();
      await page.getByRole('list', { name: 'Steps of the month' }).waitFor();
      await page.goto(page.url().replace(/#.*/, '#/pay?month=2026-04'));
      await page.getByRole('grid', { name: 'Run by party' }).waitFor();
      await page.getByText('Jun 9, 2026').waitFor();
    },
  ],
};

async function takePictures(app: App, pictures: Pictures): Promise<void> {
  await using browser = await chromium.launch(await findBrowser());
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, reducedMotion: 'reduce' });
  for (const [name, [address, prepare]] of Object.entries(pictures)) {
    await page.goto(`${app.url}#/${address}`);
    await prepare(page);
    await page.mouse.move(0, 0);
    await page.screenshot({ path: join(folder, `${name}.png`), animations: 'disabled' });
  }
}

async function takeWorkedMonth(app: App): Promise<void> {
  app.run(['import', samples]);
  await takePictures(app, PICTURES);
}

await withApp(['--today', '2026-04-20'], takeWorkedMonth, 'Synthetic month');
await withApp([], (app) => takePictures(app, SAMPLE_PICTURES));
console.log(`Wrote ${Object.keys({ ...PICTURES, ...SAMPLE_PICTURES }).length} pictures to ${folder}.`);
