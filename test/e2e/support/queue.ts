import { expect, type Page } from '@playwright/test';
import { importFiles, openScreen, table } from '../../renderer/window.ts';

export const STATEMENT = 'car,payer,month,hours,amount,type';

/**
 * Each car is on PVRR for March's last 24 hours, at $1.00. Car N is paid `excess(N)` hours, and so dollars, too many.
 */
export async function openFindings(page: Page, url: string, count: number, excess: (car: number) => number) {
  const cars = Array.from({ length: count }, (_, index) => index + 1);
  const digits = (value: number, width: number) => String(value).padStart(width, '0');
  const groups = cars.map((car) => `*${digits(car, 4)}GOEM${digits(car, 6)}-L-NS  PVRR380000-2603310000-A-V-A`);
  const lines = cars.map((car) => `GOEM ${car},PVRR,2026-03,${24 + excess(car)},${24 + excess(car)}.00,hire`);
  await page.goto(url);
  await importFiles(page, {
    'feed.txt': ['#RRDC    0001TRAIN622604080600PVRR    /', ...groups, `$${digits(count, 4)}EOM\x9c`].join('\n'),
    'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,1.00,1.00\n',
    'paid.csv': [STATEMENT, ...lines].join('\n'),
  });
  await expect(page.getByText(`${2 * count + 1} records added`)).toBeVisible();
  await openScreen(page, 'Findings');
  await table(page, 'Findings').focus();
}

export function tab(page: Page, name: string) {
  return page.getByRole('link', { name, exact: true });
}

/** The car of the finding that the cursor is on. */
export function chosenCar(page: Page) {
  return table(page, 'Findings').getByRole('row', { selected: true }).getByRole('link');
}

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}
