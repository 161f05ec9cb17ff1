import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createService } from '../../service/index.ts';

export const ROOT = join(import.meta.dirname, '..', '..');

/** A folder that lasts for one test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'carhire-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  return Object.entries(files).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  });
}

/** A service on a new ledger, closed when the test ends. */
export function scratchLedger(options = {}) {
  const folder = scratchFolder();
  const ledgerPath = options.ledgerPath ?? join(folder, 'test.carhire');
  const service = createService({ today: '2026-04-10', samplesPath: join(ROOT, 'samples'), ...options, ledgerPath });
  onTestFinished(() => service.close());
  return {
    ...service,
    folder,
    ledgerPath,
    importFiles: (files, onProgress) => service.call('import', { paths: writeFiles(folder, files) }, onProgress),
  };
}

/** A message from Railinc to PVRR. Each group is given without its start character and number. */
export function message(type, number, groups, sent = '2604080600') {
  const four = (count) => String(count).padStart(4, '0');
  const records = groups.map((group, index) => `*${four(index + 1)}${group}`);
  return [`#RRDC    ${four(number)}${type}${sent}PVRR    /`, ...records, `$${four(groups.length)}EOMæ`, ''].join('\n');
}

/** GOEM 1234 is on PVRR for 100 hours of March 2026, which is $85.00. */
export const RECEIPT = 'GOEM001234-L-NS  PVRR380000-2603021040-A-V-A';
export const DELIVERY = 'GOEM001234-E-PVRRCSXT380000-2603061405-A-V-A';
export const RATES = 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,0.85,0.85\n';
export const ROAD_MONTH = { road: 'PVRR', month: '2026-03' };
