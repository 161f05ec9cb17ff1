// Times the built command and the baseline, each as a process of its own.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROAD } from './traffic.ts';

export const TODAY = '2026-04-20';
const COMMAND = process.env.CARHIRE_COMMAND ?? join(import.meta.dirname, '../../dist/carhire.cjs');
const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

function timed(folder, program, args, input = '') {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: folder,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return { seconds, stdout, stderr };
}

export function removeLedger(folder, name) {
  for (const ending of ['', '-wal', '-shm']) rmSync(join(folder, name + ending), { force: true });
}

export function carhire(folder, ...args) {
  const options = ['--json', '--today', TODAY];
  const { seconds, stdout, stderr } = timed(folder, process.execPath, [
    '--import',
    REPORT_MEMORY,
    COMMAND,
    ...args,
    ...options,
  ]);
  return { seconds, json: JSON.parse(stdout), megabytes: Number(/peak (\d+)/.exec(stderr)[1]) / 1024 };
}

/** Imports the files, stores the results with their evidence, and writes the three reports. */
export function reconcile(folder, files, { ledger = 'bench.carhire', month = '2026-03' } = {}) {
  const run = carhire(
    folder,
    'reconcile',
    ...files,
    '--road',
    ROAD,
    '--month',
    month,
    '--out',
    'out',
    '--ledger',
    ledger,
  );
  return { ...run, hours: run.json.payables.totalHours };
}

export function baseline(folder) {
  removeLedger(folder, 'baseline.db');
  const script = readFileSync(join(import.meta.dirname, 'baseline.sql'), 'utf8');
  const { seconds, stdout } = timed(folder, 'sqlite3', ['baseline.db'], script);
  removeLedger(folder, 'baseline.db');
  return { seconds, hours: Number(new RegExp(`^${ROAD},(\\d+)`, 'm').exec(stdout)[1]) };
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export function median(runs, key = 'seconds') {
  return percentile(
    runs.map((run) => run[key]),
    0.5,
  );
}
