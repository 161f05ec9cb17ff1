// How long a clerk waits for the mapping editor after an edit, while the check of the previous edit is still running.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { createService } from '../../service/index.ts';
import { withApp } from '../e2e/support/app.ts';
import { findBrowser } from '../e2e/support/browser.ts';
import { longStatement, statementRows, wholePreview, withAmount } from '../support/long-statement.ts';
import { percentile } from './runs.ts';

const LINES = 200_000;
const PAUSE_MS = 250;
/** The implied decimals of each edit, and what they make of 850. */
const EDITS = Array.from({ length: 20 }, (_, index) => (index % 2 ? [2, '8.50'] : [1, '85.00']));

async function processorMs(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** An edit may have to wait for one call of the check, so that is counted in. */
async function inService(folder, path, mapping) {
  const service = createService({ ledgerPath: join(folder, 'preview.carhire'), samplesPath: '' });
  const id = 'bench';
  const openMs = await processorMs(() => service.call('openPreview', { id, path }));
  const edits = [];
  let edit = { id, mapping };
  for (const [decimals] of EDITS) {
    const check = edit;
    edit = { id, mapping: withAmount(mapping, { decimals }) };
    edits.push(
      await processorMs(() => Promise.all([service.call('checkEdit', check), service.call('previewEdit', edit)])),
    );
  }
  const wholeMs = await processorMs(async () => {
    const { totals } = await wholePreview(service, edit);
    if (totals.sums.amount !== 850 * LINES) throw new Error(`The preview gives ${totals.sums.amount} cents.`);
  });
  await service.close();
  return { openMs, editMs: percentile(edits, 0.95), wholeMs };
}

/** Runs in the page: from the change of the control to the frame after the rows show it. */
async function timeEdit(select, [decimals, amount]) {
  const page = select.ownerDocument;
  const frame = () => new Promise((resolve) => page.defaultView.requestAnimationFrame(resolve));
  const start = performance.now();
  select.value = String(decimals);
  select.dispatchEvent(new Event('change', { bubbles: true }));
  while (!page.querySelector('.mapping-rows tbody tr:nth-child(2)')?.textContent.includes(amount)) await frame();
  await frame();
  return performance.now() - start;
}

async function inWindow(path, mapping) {
  const edits = [];
  let pageMs = 0;
  const browser = await chromium.launch(await findBrowser());
  await withApp([], async (app) => {
    const saved = join(app.folder, 'mapping.json');
    writeFileSync(saved, JSON.stringify(mapping));
    app.run(['mappings', 'load', saved]);
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page.setDefaultTimeout(120_000);
    await page.goto(`${app.url}#/imports?view=mappings`);
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Map a file' }).first().click();
    await (await chooser).setFiles(path);
    const select = page.getByRole('combobox', { name: 'Amount: decimals' });
    await select.waitFor();
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    for (const edit of EDITS) {
      await sleep(PAUSE_MS);
      edits.push(await select.evaluate(timeEdit, edit));
    }
    const { metrics } = await devtools.send('Performance.getMetrics');
    pageMs = (1000 * Number(metrics.find(({ name }) => name === 'TaskDuration')?.value)) / EDITS.length;
  }).finally(() => browser.close());
  return { windowMs: percentile(edits, 0.95), pageMs };
}

export async function previewTimes(folder, form) {
  const { name, content, mapping } = longStatement(form, statementRows(LINES));
  const path = join(folder, name);
  writeFileSync(path, content);
  return { ...(await inWindow(path, mapping)), ...(await inService(folder, path, mapping)) };
}
