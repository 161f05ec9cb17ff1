import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { bodyRows, expectAccessible, importFiles, openScreen, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';

test.use({ today: '2026-04-10' });

// GOEM 1 is a switch for NS. GOEM 2 came through the switch road MVTR from a road that the ledger does not show. The
// window for GOEM 3 closed on March 28. The receipt of GOEM 4 is a day old.
const FILES = {
  'feed.txt': `#RRDC    0001TRAIN622604080600PVRR    /
*0001GOEM000001-L-NS  PVRR352140-2603201040-A-V-A
*0002GOEM000001-E-PVRRNS  352140-2603231605-A-V-A
*0003GOEM000002-L-MVTRPVRR356200-2603200800-A-V-A
*0004GOEM000002-E-PVRRMVTR356200-2603220800-A-V-A
*0005GOEM000003-L-NS  PVRR352140-2603020800-A-V-A
*0006GOEM000003-E-PVRRNS  352140-2603030800-A-V-A
$0006EOM\x9c
`,
  'reports.txt': `#PVRR    0042TRAIN102604091500RRDC    /
*0001    352140000202604091400412          YNS  PVRR
+GOEM000004L
=0001SUM0001
$0001EOM\x9c
`,
  'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,1.00,1.00\n',
  'switching.csv': 'switch_road,service\nPVRR,T\nMVTR,I\n',
};

async function start(page: Page, url: string, more: Record<string, string> = {}, records = 10) {
  await page.goto(url);
  await importFiles(page, { ...FILES, ...more });
  await expect(page.getByText(`${records} records added`)).toBeVisible();
  await openScreen(page, 'Findings');
}

async function savedBy(page: Page, button: Locator) {
  const saved = page.waitForEvent('download');
  await button.click();
  const download = await saved;
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'latin1') };
}

test('a clerk writes the transfers for a selection, and an auditor saves the file again', async ({ page, app }) => {
  test.slow();
  await start(page, app.url);
  const grid = table(page, 'Findings');
  const dialog = page.getByRole('dialog');
  const item = (car: number) => dialog.getByRole('listitem', { name: `Rule 5 unclaimed, GOEM ${car}` });
  await expect(bodyRows(grid)).toHaveCount(3);
  await grid.focus();
  await page.keyboard.press('Control+a');
  await page.keyboard.press('w');

  await expect(item(1)).toContainText('Will be written');
  await expect(item(2)).toContainText('Needs a value');
  await expect(item(3)).toContainText('The last day to report it was Mar 28, 2026');
  await expectAccessible(page);
  await item(2).getByLabel('Responsible road').fill('up');
  await dialog.getByLabel('First message number').fill('77');
  await expect(dialog.getByText('The records of message 0077')).toBeVisible();
  await expect(dialog.getByRole('status')).toHaveText('2 to write, in 1 message; 1 skipped.');

  const file = await savedBy(page, dialog.getByRole('button', { name: 'Write file' }));
  expect(file.name).toBe('PVRR-2026-04-10-0077.txt');
  expect(file.text.split('\r\n').filter((line) => /^[+$]/.test(line))).toEqual([
    '+GOEM0000000001L202603231605NS'.padEnd(45),
    '+GOEM0000000002L202603220800UP'.padEnd(45),
    '$0002EOM\xe6',
  ]);
  await expect(grid.getByRole('img', { name: 'Has a message written' })).toHaveCount(2);
  await expect(page.getByText('Message written in file 1')).toBeVisible();

  await page.getByRole('button', { name: 'Write message' }).click();
  await expect(item(1)).toContainText('Already done');
  await expect(dialog.getByRole('button', { name: 'Write file' })).toBeDisabled();
  await dialog.getByLabel('Include messages already written or sent').check();
  await expect(dialog.getByText('The records of message 0078')).toBeVisible();

  await page.goto('about:blank');
  await app.stop();
  await app.start(['--read-only']);
  await page.goto(app.url);
  await openScreen(page, 'Findings');
  await expect(page.getByText('Message written in file 1')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Write message' })).toHaveCount(0);
  await page.getByRole('button', { name: 'Messages written' }).click();
  await expect(dialog).toContainText('GOEM 2: Rule 5 transfer, type 80 to UP');
  await expectAccessible(page);
  expect(await savedBy(page, dialog.getByRole('button', { name: 'Save again' }))).toEqual(file);
});

test('a transfer to the wrong road is deleted, and reported again once', async ({ page, app }) => {
  const posted = {
    'posted.txt': `#RRDC    0002TRAIN282604080700PVRR    /
*0001802PVRR352140CSXT2603201040GOEM000001:L2603221605
$0001EOM\x9c
`,
  };
  await start(page, app.url, posted, 11);
  const grid = table(page, 'Findings');
  await expect(bodyRows(grid)).toHaveCount(4);
  await grid.focus();
  await page.keyboard.press('Control+a');
  await page.keyboard.press('w');
  const dialog = page.getByRole('dialog');
  const item = dialog.getByRole('listitem', { name: /wrong road, GOEM 1/ });
  await expect(item).toContainText('Delete the posted Rule 5 transfer, type 80 to CSXT');
  await expectAccessible(page);
  const { text } = await savedBy(page, dialog.getByRole('button', { name: 'Write file' }));
  expect(text.match(/\d{12}80\d|(?<=L\d{12})[A-Z]+/g)).toEqual(['202603201040801', 'CSXT', '202603201040802', 'NS']);
});

test('a report with no finding is corrected from its car', async ({ page, app }) => {
  await start(page, app.url);
  await page.evaluate("location.hash = '#/car?car=GOEM+4'");
  await page.getByRole('button', { name: 'Correct a report' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Time').fill('2026-04-11 08:00');
  await expect(dialog).toContainText('has not come yet');
  await dialog.getByLabel('Time').fill('Apr 9, 2026 11:30');
  await expect(dialog).toContainText('Will be written');
  await expectAccessible(page);
  const { text } = await savedBy(page, dialog.getByRole('button', { name: 'Write file' }));
  expect(text.match(/\d{12}41\d/g)).toEqual(['202604091400411', '202604091130412']);
});
