import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { carName } from '../../core/common/car.ts';
import { plantErrors } from './faults/index.ts';
import { expectFindings, ledgerOf, pathsOf, ROAD_MONTH } from './ledger.ts';
import { inChunks } from './messages.ts';
import { simulateMonth } from './month.ts';
import { seededRandom } from './random.ts';

const SEED = 11;
const month = plantErrors(simulateMonth(SEED, 'own'), SEED);

/** Every result, less what follows the order of import: the files' numbers, and the count of findings since resolved. */
async function resultsOf(service) {
  const results = {};
  for (const report of ['payables', 'receivables', 'findings'])
    results[report] = await service.call(report, ROAD_MONTH);
  for (const { car } of month.cars) {
    const args = { car: carName(car), month: ROAD_MONTH.month };
    results[args.car] = [
      await service.call('timeline', args),
      await service.call('timeline', { ...args, replay: true }),
    ];
  }
  const places = (evidence) => evidence.map(({ file, line }) => `${basename(file)}:${line}`).sort();
  delete results.findings.states.resolved;
  return JSON.parse(JSON.stringify(results, (key, value) => (key === 'evidence' ? places(value) : value)));
}

test('importing the files in a shuffled order changes no result', async () => {
  const paths = pathsOf(month);
  const shuffled = await ledgerOf(seededRandom(SEED).shuffle(paths));
  expect(await resultsOf(shuffled)).toEqual(await resultsOf(await ledgerOf(paths)));
});

test('importing three files at a time, shuffled, and looking in between, changes no result', async () => {
  const paths = pathsOf(month);
  const piecemeal = await ledgerOf([]);
  for (const batch of inChunks(seededRandom(SEED + 1).shuffle(paths), 3)) {
    await piecemeal.call('import', { paths: batch });
    await piecemeal.call('findings', ROAD_MONTH);
  }
  expect(await resultsOf(piecemeal)).toEqual(await resultsOf(await ledgerOf(paths)));
});

test('importing day by day with the book open, which recomputes only the cars touched, equals a rebuild', async () => {
  const paths = pathsOf(month, 1);
  const dayOf = (path) => basename(path).match(/\d{4}-\d\d-\d\d/)?.[0] ?? 'tables';
  const { tables, ...days } = Object.groupBy(paths, dayOf);
  const service = await ledgerOf(tables);
  for (const day of Object.keys(days).sort()) {
    await service.call('findings', ROAD_MONTH);
    await service.call('import', { paths: days[day] });
  }
  const piecemeal = await resultsOf(service);
  expectFindings(piecemeal.findings.findings, month.errors);
  await service.call('rebuild', {});
  expect(await resultsOf(service)).toEqual(piecemeal);
});

test('importing everything twice changes no result', async () => {
  const paths = pathsOf(month);
  const service = await ledgerOf(paths);
  const once = await resultsOf(service);
  expect(await service.call('import', { paths })).toMatchObject({ added: 0, rejected: 0 });
  expect(await resultsOf(service)).toEqual(once);
});
