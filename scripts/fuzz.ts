// Imports damaged feeds and tables: npm run fuzz -- [--cases N] [--seed FIRST]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { fuzz, type Trial } from '../test/service/files/input/fuzz/run.ts';

const HANG_SECONDS = 30;

/** The cases run in a thread of their own, because an endless loop would stop a timer in the same one. */
function supervise(firstSeed: number, cases: number): void {
  const folder = mkdtempSync(join(tmpdir(), 'carhire-fuzz-'));
  const counts = { clean: 0, rejections: 0, refused: 0, failed: 0 };
  let nextSeed = firstSeed;
  const watchdog = setTimeout(() => {
    console.error(`Seed ${nextSeed} has run for ${HANG_SECONDS} seconds. Its file is in ${folder}.`);
    process.exit(1);
  }, HANG_SECONDS * 1000);
  new Worker(import.meta.filename, { workerData: { folder, firstSeed, cases } })
    .on('message', ({ seed, outcome, failure }: Trial) => {
      watchdog.refresh();
      nextSeed = seed + 1;
      counts[outcome] += 1;
      if (failure) console.error(failure);
    })
    .on('exit', () => {
      clearTimeout(watchdog);
      const { clean, rejections, refused, failed } = counts;
      console.log(
        `Seeds ${firstSeed} to ${nextSeed - 1}: ${clean} read in full, ${rejections} with rejected records, ${refused} refused, ${failed} failed.`,
      );
      if (clean + rejections + refused === cases) rmSync(folder, { recursive: true });
      else process.exitCode = 1;
    });
}

if (isMainThread) {
  const { values } = parseArgs({
    options: { cases: { type: 'string', default: '20000' }, seed: { type: 'string', default: '1' } },
  });
  if (/^\d+$/.test(values.seed) && /^[1-9]\d*$/.test(values.cases))
    supervise(Number(values.seed), Number(values.cases));
  else {
    console.error('--cases and --seed take whole numbers, and there must be at least one case.');
    process.exitCode = 2;
  }
} else {
  for await (const trial of fuzz(workerData.folder, workerData.firstSeed, workerData.cases))
    parentPort?.postMessage(trial);
}
