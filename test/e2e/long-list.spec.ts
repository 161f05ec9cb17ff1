import { bodyRows, importFiles, openScreen, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';

const CARS = 5000;

/** Every car arrives on the last day of March, and so earns 24 hours at $0.50. */
function feed() {
  const groups = Array.from({ length: CARS }, (_, index) => {
    const number = String(index + 1);
    return `*${number.padStart(4, '0')}GOEM${number.padStart(6, '0')}-L-NS  PVRR380000-2603310000-A-V-A`;
  });
  return ['#RRDC    0001TRAIN622604080600PVRR    /', ...groups, `$${CARS}EOM\x9c`].join('\n');
}

test('a long list is drawn and fetched only where it is read', async ({ page, app }) => {
  await page.goto(app.url);
  await importFiles(page, {
    'feed.txt': feed(),
    'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.50,0.50\n',
  });
  await expect(page.getByText('5,001 records added')).toBeVisible();
  let linesAskedFor = 0;
  page.on('request', (request) => {
    const call = request.url().endsWith('/api/call') && request.postDataJSON();
    if (call?.name === 'payables') linesAskedFor += call.args.limit ?? CARS;
  });

  await openScreen(page, 'Payables');
  await page.getByRole('button', { name: 'By car' }).click();
  const cars = table(page, 'Payables by car');
  await expect(cars.locator('tfoot')).toContainText('$60,000.00');
  await cars.press('End');
  const chosen = cars.getByRole('row', { selected: true });
  await expect(chosen).toContainText('GOEM 5000');
  await page.keyboard.press('ArrowUp');
  await expect(chosen).toContainText('GOEM 4999');
  await expect(chosen).toBeInViewport();
  expect(await bodyRows(cars).count()).toBeLessThan(60);
  expect(linesAskedFor).toBeLessThan(1000);

  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('GOEM 4999');
  await page.goBack();
  await expect(chosen).toContainText('GOEM 4999');
  await expect(chosen).toBeInViewport();

  await page.keyboard.press('/');
  await page.keyboard.type('goem 77');
  await expect(bodyRows(cars).getByRole('link')).toHaveText(['GOEM 77']);
  await expect(cars.locator('tfoot')).toContainText('$12.00');
});
