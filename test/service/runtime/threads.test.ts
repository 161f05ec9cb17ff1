// Results are the same whichever thread computes them, and when the second thread fails.
import { Worker } from 'node:worker_threads';
import { beforeEach, expect, test, vi } from 'vitest';
import { READ_PIECE } from '../../../service/imports/feed-piece.ts';
import { shareWork } from '../../../service/runtime/threads.ts';
import { ROOT, scratchLedger } from '../../support/scratch.ts';

const forced = vi.hoisted(() => ({ isLong: true }));
vi.mock('node:os', async (original) => ({ ...(await original()), availableParallelism: () => 2 }));
vi.mock('../../../service/runtime/threads.ts', async (original) => {
  const threads = await original();
  return { shareWork: (work, jobs, sharing) => threads.shareWork(work, jobs, { ...sharing, ...forced }) };
});

beforeEach(() => {
  forced.isLong = true;
});

async function* listed(items) {
  yield* items;
}

async function collected(results) {
  const all = [];
  for await (const result of results) all.push(result);
  return all;
}

test('a month that is worked on the second thread equals its rebuild on the first', async () => {
  const warned = vi.spyOn(process, 'emitWarning');
  const { call } = scratchLedger({ today: '2026-05-12' });
  const roadMonth = { road: 'PVRR', month: '2026-03' };
  const imported = await call('import', { paths: [`${ROOT}/samples/month`] });
  await call('decide', { ...roadMonth, selection: { kind: 'overpaid' }, action: 'accept' });
  await call('gather', { ...roadMonth, selection: { kind: 'rule5-over-limit' } });
  const [claim] = (await call('claims', { road: 'PVRR' })).claims;
  await call('answerClaims', { road: 'PVRR', references: [claim.reference] });
  await call('import', { paths: [`${ROOT}/samples/next-month`] });
  await call('findings', { road: 'PVRR', from: '2026-02', to: '2026-04' });

  forced.isLong = false;
  expect(await call('verify', {})).toEqual({ ok: true, problems: [] });
  expect(await scratchLedger().call('import', { paths: [`${ROOT}/samples/month`] })).toEqual(imported);
  expect(warned).not.toHaveBeenCalled();
});

test('the second thread takes the jobs while the first has not waited for it', async () => {
  const here = vi.fn();
  const pieces = Array.from({ length: 40 }, (_, at) => ({ text: 'Banner\n', firstLine: at + 1 }));
  const results = await collected(
    shareWork({ ...READ_PIECE, warmUpMs: Infinity }, listed(pieces), { setup: () => 1, here }),
  );
  expect(results.map(([piece, { problems }]) => [piece, problems[0].line])).toEqual(
    pieces.map((piece) => [piece, piece.firstLine]),
  );
  expect(here).not.toHaveBeenCalled();
});

test('the first thread does every job if the second fails, and says so', async () => {
  const warned = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const unlisted = { name: 'double', warmUpMs: Infinity, prepare: () => (job) => job * 2 };
  const jobs = Array.from({ length: 30 }, (_, at) => at);
  expect(await collected(shareWork(unlisted, listed(jobs), { setup: () => null }))).toEqual(
    jobs.map((job) => [job, job * 2]),
  );
  expect(warned).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('goes on with one'));
  warned.mockRestore();
});

test('work that is given up leaves no result behind for the next', async () => {
  const terminated = vi.spyOn(Worker.prototype, 'terminate');
  const work = { ...READ_PIECE, warmUpMs: Infinity };
  async function* canceled() {
    yield { text: 'Banner\n', firstLine: 1 };
    throw new Error('Canceled');
  }
  await expect(collected(shareWork(work, canceled(), { setup: () => 1 }))).rejects.toThrow('Canceled');
  expect(terminated).toHaveBeenCalled();
  const [[, { problems }]] = await collected(
    shareWork(work, listed([{ text: 'Banner\n', firstLine: 9 }]), { setup: () => 1 }),
  );
  expect(problems).toMatchObject([{ line: 9 }]);
});
