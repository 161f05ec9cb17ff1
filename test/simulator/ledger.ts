import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { carName } from '../../core/common/car.ts';
import type { FindingView } from '../../service/api/index.ts';
import { createService } from '../../service/index.ts';
import { MONTH_NAME, TODAY } from './calendar.ts';
import type { PlantedError } from './faults/planting.ts';
import { filesOf, writeFiles } from './files/index.ts';
import type { SimulatedMonth } from './month.ts';
import { OUR_ROAD } from './network.ts';

export const ROAD_MONTH = { road: OUR_ROAD, month: MONTH_NAME };
export const SAMPLES = join(import.meta.dirname, '../../samples');

const INVALID_COUNT = '06';

type Cleanup = (step: () => unknown) => void;

export function scratchFolder(cleanUp: Cleanup = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), 'carhire-simulator-'));
  cleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function pathsOf(month: SimulatedMonth, daysPerFile?: number, cleanUp: Cleanup = onTestFinished) {
  return writeFiles(scratchFolder(cleanUp), filesOf(month, daysPerFile));
}

/** The real service on a new ledger. It closes with the test. */
export function emptyLedger(today = TODAY, cleanUp: Cleanup = onTestFinished) {
  const service = createService({
    ledgerPath: join(scratchFolder(cleanUp), 'test.ledger'),
    today,
    samplesPath: SAMPLES,
  });
  cleanUp(() => service.close());
  return service;
}

export type Service = ReturnType<typeof emptyLedger>;

/** A new ledger, after importing paths that have no damage. */
export async function ledgerOf(paths: string[], today = TODAY, cleanUp: Cleanup = onTestFinished) {
  const service = emptyLedger(today, cleanUp);
  if (paths.length === 0) return service;
  const { files } = await service.call('import', { paths });
  const problems = files.flatMap((file) => file.problems);
  // A planted miscount is warned of and loses no record. The findings show whether one was planted.
  expect(problems.filter(({ code, rejected }) => code !== INVALID_COUNT || rejected > 0)).toEqual([]);
  return service;
}

/** One ledger for all the tests of a `describe`, none of which may change it. */
export function sharedLedger(month: SimulatedMonth) {
  const shared = {} as { service: Service };
  const steps: (() => unknown)[] = [];
  const cleanUp: Cleanup = (step) => steps.unshift(step);
  beforeAll(async () => {
    shared.service = await ledgerOf(pathsOf(month, undefined, cleanUp), TODAY, cleanUp);
  });
  afterAll(async () => {
    for (const step of steps) await step();
  });
  return shared;
}

export function expectFindings(findings: FindingView[], errors: PlantedError[], today = TODAY) {
  const key = ({ kind, car }: { kind: string; car: string | null }) => `${kind} ${car}`;
  const inOrder = (
    a: Parameters<typeof key>[0] & Partial<Pick<FindingView, 'counterparty' | 'hours' | 'cents'>>,
    b: typeof a,
  ) =>
    key(a).localeCompare(key(b)) ||
    (a.hours ?? 0) - (b.hours ?? 0) ||
    (a.cents ?? 0) - (b.cents ?? 0) ||
    `${a.counterparty}`.localeCompare(`${b.counterparty}`);
  const expected = errors.map(({ story: _, car, ...error }) => ({
    ...error,
    ...(error.deadline && error.deadline < today && { unconfirmed: true }),
    car: car === null ? null : carName(car),
  }));
  expect(findings.map(key).sort()).toEqual(expected.map(key).sort());
  expect(findings.toSorted(inOrder)).toMatchObject(expected.sort(inOrder));
}
