// Makes the sample's ledger in out/sample/, reconciles the month that is paid, and drafts the run for the next.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { formatMonth } from '../core/common/time.ts';
import { createService } from '../service/index.ts';
import { SAMPLE } from '../service/runtime/sample.ts';

const OUT = 'out/sample';
const LEDGER = `${OUT}/sample.carhire`;
const { values } = parseArgs({ options: { today: { type: 'string' }, json: { type: 'boolean' } } });

/** The service keeps the sample beside a ledger of the user's, so it is made in a scratch folder and copied out. */
async function makeLedger(): Promise<string> {
  const scratch = mkdtempSync(join(tmpdir(), 'carhire-sample-'));
  const service = createService({
    ledgerPath: join(scratch, 'empty.carhire'),
    samplesPath: 'samples',
    today: values.today,
  });
  try {
    const { today } = await service.call('showSample', { show: true });
    mkdirSync(OUT, { recursive: true });
    for (const ending of ['', '-wal', '-shm']) rmSync(`${LEDGER}${ending}`, { force: true });
    await service.call('backup', { path: LEDGER });
    return today;
  } finally {
    await service.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}

const today = await makeLedger();

function carhire(month: number, ...args: string[]): void {
  const options = ['--road', SAMPLE.road, '--month', formatMonth(month), '--today', today, '--ledger', LEDGER];
  execFileSync(process.execPath, ['dist/carhire.cjs', ...args, ...options], { stdio: 'inherit' });
}

carhire(SAMPLE.paidMonth, 'reconcile', 'samples/month', '--out', OUT, ...(values.json ? ['--json'] : []));
if (!values.json) {
  console.log();
  carhire(SAMPLE.paidMonth + 1, 'settle');
  console.log(
    `\nThat is the synthetic sample as of ${today}. To work on it, add --ledger ${LEDGER} --today ${today} to a command.`,
  );
}
