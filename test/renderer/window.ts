// What the browser tests of the window share.
import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';

/**
 * Checks the screen in light and in dark, once it has loaded: figures that are being replaced are dimmed on purpose.
 */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.map(({ id, nodes }) => `${id} in ${colorScheme}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
  }
}

export function table(page: Page, name: string): Locator {
  return page.getByRole('grid', { name, exact: true });
}

export function bodyRows(grid: Locator): Locator {
  return grid.locator('tbody').getByRole('row');
}

/** `cells` is the row's text with a bar between cells. */
export async function expectRow(row: Locator, cells: string) {
  await expect(row.locator('td')).toHaveText(cells.split('|').map((cell) => cell.trim()));
}

/** The screens that the navigation lists under a group. */
export const GROUPS = {
  Hire: ['Payables', 'Receivables', 'Cars on line', 'DDCT', 'Car'],
  Claims: ['Reclaims', 'Claims received'],
  Payments: ['Pay', 'Accounts'],
  Data: ['Imports', 'Tables', 'Audit log'],
  Tools: ['Hours of duty', 'Messages'],
};

export async function openScreen(page: Page, name: string) {
  const navigation = page.getByRole('navigation', { name: 'Screens' });
  const [group] = Object.entries(GROUPS).find(([, screens]) => screens.includes(name)) ?? [];
  const groupLink = group && navigation.getByRole('link', { name: group, exact: true });
  if (groupLink && (await groupLink.getAttribute('aria-expanded')) === 'false') await groupLink.click();
  await navigation.getByRole('link', { name, exact: true }).click();
}

export async function importFiles(page: Page, files: Record<string, string>) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose files' }).click();
  const payloads = Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(text, 'latin1'),
  }));
  await (await chooser).setFiles(payloads);
}

/** Chooses a format under an export button, and gives the path of the download. */
export async function download(page: Page, button: string, format: string) {
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: button, exact: true }).click();
  await page.getByRole('menuitem', { name: format }).first().click();
  return (await saved).path();
}
