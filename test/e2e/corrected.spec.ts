import { expectAccessible, importFiles, openScreen, table } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';
import { openFindings, press, STATEMENT, tab } from './support/queue.ts';

test.use({ today: '2026-04-20' });

test('a finding shows how it was put right, first in part and then wholly', async ({ page, app }) => {
  // GOEM 1 was paid 10 hours too many, at $1.00.
  await openFindings(page, app.url, 1, () => 10);
  await expect(tab(page, 'Open 1')).toBeVisible();
  await press(page, 'a');
  await expect(tab(page, 'Accepted 1')).toBeVisible();
  const adjust = async (name: string, hours: number, state: string) => {
    await openScreen(page, 'Imports');
    await importFiles(page, { [name]: `${STATEMENT}\nGOEM 1,PVRR,2026-03,-${hours},-${hours}.00,adjustment\n` });
    await expect(page.getByText(name).first()).toBeVisible();
    await openScreen(page, 'Findings');
    await tab(page, state).click();
    await expect(table(page, 'Findings')).toContainText('GOEM 1');
  };

  await adjust('first.csv', 4, 'Accepted 1');
  await expect(page.getByText(/Partly corrected on Apr.* 20, 2026/)).toBeVisible();
  await expect(page.getByText(/first.csv, line 2 .* That left \$6.00/)).toBeVisible();

  await adjust('second.csv', 6, 'Resolved 1');
  await expect(page.getByText('Imported file. The original amount was $10.00.')).toBeVisible();
  await expect(page.getByText(/second.csv, line 2 .* -6 hours and -\$6.00/)).toBeVisible();
  await expect(page.getByText('Accepted at $10.00')).toBeVisible();
  await expectAccessible(page);
});
