import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { carName } from '../../core/car.ts';
import type { FindingView } from '../../service/api/index.ts';
import { createService } from '../../service/index.ts';
import { MONTH_NAME, TODAY } from './calendar.ts';
import type { PlantedError } from './faults/planting.ts';
import { filesOf, writeFiles } from './files/index.ts';
import type { Paperwork } from './month.ts';
import { OUR_ROAD } from './network.ts';

export const BOOK = { road: OUR_ROAD, month: MONTH_NAME };
export const SAMPLES = join(import.meta.dirname, '../../samples');

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'carhire-simulator-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function pathsOf(paperwork: Paperwork) {
  return writeFiles(scratchFolder(), filesOf(paperwork));
}

/** The real service on a new ledger, after one import for each list of paths. It closes with the test. */
export async function ledgerOf(...imports: string[][]) {
  const ledgerPath = join(scratchFolder(), 'test.ledger');
  const service = createService({ ledgerPath, today: TODAY, samplesPath: SAMPLES });
  onTestFinished(() => service.close());
  for (const paths of imports) expect(await service.call('import', { paths })).toMatchObject({ rejected: 0 });
  return service;
}

export function expectFindings(findings: FindingView[], errors: PlantedError[]) {
  const key = ({ kind, car }: { kind: string; car: string | null }) => `${kind} ${car}`;
  const inOrder = (a: { kind: string; car: string | null }, b: typeof a) => key(a).localeCompare(key(b));
  const expected = errors.map(({ story: _, car, ...error }) => ({ ...error, car: car === null ? null : carName(car) }));
  expect(findings.map(key).sort()).toEqual(expected.map(key).sort());
  expect(findings.toSorted(inOrder)).toMatchObject(expected.sort(inOrder));
}
