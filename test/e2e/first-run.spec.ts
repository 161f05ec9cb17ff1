import { expectAccessible, openScreen } from '../renderer/window.ts';
import { expect, test } from './support/index.ts';

test('first run asks what Railinc sends, and not knowing keeps the defaults', async ({ page, app }) => {
  const sends = page.getByRole('group', { name: 'Which of your interchanges' });
  const home = page.getByRole('group', { name: 'when your own cars leave' });
  const stored = () => app.run(['settings']).settings;
  await page.goto(app.url);
  await expect(sends.getByRole('button', { pressed: true })).toHaveText('I don’t know');
  await expect(page.getByText('ALL is assumed.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Open the sample month' })).toBeInViewport();
  await expectAccessible(page);

  await sends.getByRole('button', { name: 'CHANGES' }).click();
  await home.getByRole('button', { name: 'No', exact: true }).click();
  await expect(page.getByText('Your own reports apply unless Railinc changes them')).toBeVisible();
  await expect.poll(stored).toMatchObject({ subscription: 'changes', homeRoad: false });

  await page.reload();
  await expect(sends.getByRole('button', { pressed: true })).toContainText('CHANGES');
  await home.getByRole('button', { name: 'I don’t know' }).click();
  await expect.poll(stored).toMatchObject({ subscription: 'changes', homeRoad: true });

  await openScreen(page, 'Settings');
  await expect(page.getByLabel('TRAIN69 option', { exact: true })).toHaveValue('changes');
  await page.getByLabel('TRAIN69 option', { exact: true }).selectOption('ALL');
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect.poll(stored).toMatchObject({ subscription: 'all' });
});
