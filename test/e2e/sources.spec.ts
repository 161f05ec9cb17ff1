import { bodyRows, expectAccessible, openScreen, table } from '../renderer/window.ts';
import { ownReports } from '../support/own-reports.ts';
import { importMonth, importMore } from './support/clerk.ts';
import { expect, test } from './support/index.ts';

// The road reported GOEM 1234 on line for 100 hours, and Railinc says nothing of it. Railinc does advise GOEM 20,
// which the road did not report: on line from March 30, for 48 hours. An hour is $1.00, and a mile $0.05.
const FILES = {
  'ours.txt': ownReports('GOEM'),
  'feed.txt':
    '#RRDC    0001TRAIN622604030600PVRR    /\n*0001GOEM000020-E-NS  PVRR380000-2603300000-A-V-A\n$0001EOM\x9c\n',
  'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate,loaded_mile_rate,empty_mile_rate\nGOEM,1.00,1.00,0.05,0.05\n',
};
const LATER =
  '#RRDC    0002TRAIN622604080600PVRR    /\n*0001GOEM000020-E-PVRRCSXT380000-2604020000-A-V-A\n$0001EOM\x9c\n';

test.use({ today: '2026-04-20' });

test('the sources say what the month lacks, and it is ready to close only once they are complete', async ({
  page,
  app,
}) => {
  test.slow();
  const source = (name: string) =>
    page
      .getByRole('region', { name: 'Sources' })
      .getByRole('listitem')
      .filter({ has: page.getByRole('heading', { name }) });
  const ready = page.getByText('Ready to close');
  await page.goto(`${app.url}#/imports?month=2026-03`);
  await importMonth(page, FILES);
  await openScreen(page, 'Month');
  await expect(source('Railinc’s feeds')).toContainText('Through Apr 3, 2026Needed to Apr 6, 2026.');
  await expect(source('Your own reports')).toContainText('2 reports with no advice.');
  await expect(source('Miles')).toContainText('Unknown on');
  await expect(ready).toBeHidden();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Switch to CHANGES' }).click();
  await expect(page.getByRole('link', { name: 'Payable $148.00', exact: true })).toBeVisible();
  await expect(page.getByText('looks like the CHANGES option')).toBeHidden();

  await page.getByRole('region', { name: 'Payable' }).getByRole('link', { name: 'of it is unconfirmed' }).click();
  const cars = bodyRows(table(page, 'Payables by car'));
  await expect(cars).toHaveText([/^GOEM 20/, /^GOEM 1234/]);
  await page.getByRole('button', { name: 'Breakdown' }).click();
  await cars.getByRole('gridcell', { name: 'Unknown' }).first().click();
  await expect(page.getByRole('region', { name: 'periods charged to' }).getByRole('status')).toContainText('feeds');
  await expectAccessible(page);

  await openScreen(page, 'Month');
  await source('Railinc’s feeds').getByRole('link', { name: 'Import the feeds' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Imports');
  await importMore(page, 'later.txt', LATER);
  await importMore(page, 'miles.csv', 'car,road,month,loaded_miles,empty_miles\nGOEM 1234,PVRR,2026-03,120,0\n');
  await openScreen(page, 'Month');
  await expect(page.getByRole('link', { name: 'Payable $154.00', exact: true })).toBeVisible();
  await expect(source('Railinc’s feeds').getByRole('img', { name: 'Complete', exact: true })).toBeVisible();
  await expect(ready).toBeVisible();
});

test('the sample’s April is not ready to close, and closing it warns that March is open', async ({ page, app }) => {
  test.slow();
  await app.stop();
  app.run(['import', `${import.meta.dirname}/../../samples/month`]);
  await app.start(['--today', '2026-05-08']);
  await page.goto(`${app.url}#/month?month=2026-04`);
  const blockers = page.getByRole('list', { name: 'To settle before closing' });
  await expect(blockers).toContainText('feeds stop on Apr ');
  await expect(blockers).toContainText('no miles');
  await expect(page.getByText('Ready to close')).toBeHidden();
  await page.getByRole('button', { name: 'Close the month' }).click();
  await expect(page.getByRole('dialog')).toContainText(/still open: .*March 2026\./);
});
