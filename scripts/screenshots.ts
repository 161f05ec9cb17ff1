// Takes the pictures in docs/images/ from the sample month. Run it with `npm run screenshots`.
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { type App, withApp } from '../test/e2e/support/app.ts';
import { findBrowser } from '../test/e2e/support/browser.ts';

const folder = join(import.meta.dirname, '../docs/images');
const samples = join(import.meta.dirname, '../samples/month');

/** Each picture's address, and the way to wait until all of it is drawn. */
const PICTURES: Record<string, [address: string, prepare: (page: Page) => Promise<void>]> = {
  month: ['month', (page) => page.getByRole('link', { name: /^March 2026, payable/ }).waitFor()],
  findings: [
    'findings',
    async (page) => {
      await page.getByRole('row', { name: 'TTZX 861060' }).getByText('Overpaid').click();
      await page.getByRole('region', { name: 'Overpaid' }).getByText('Evidence').waitFor();
    },
  ],
  pay: ['pay', (page) => page.getByRole('grid', { name: 'Run by party' }).waitFor()],
  car: ['car?car=KLRR1372', (page) => page.getByRole('region', { name: 'DDCT missing' }).waitFor()],
};

async function takePictures(app: App): Promise<void> {
  app.run(['import', samples]);
  await using browser = await chromium.launch(await findBrowser());
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, reducedMotion: 'reduce' });
  for (const [name, [address, prepare]] of Object.entries(PICTURES)) {
    await page.goto(`${app.url}#/${address}`);
    await prepare(page);
    await page.mouse.move(0, 0);
    await page.screenshot({ path: join(folder, `${name}.png`), animations: 'disabled' });
  }
}

await withApp(['--today', '2026-04-20'], takePictures, 'Synthetic month');
console.log(`Wrote ${Object.keys(PICTURES).length} pictures to ${folder}.`);
