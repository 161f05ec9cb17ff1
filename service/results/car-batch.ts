// Computes a batch of cars' results for one road month. It reads no ledger, so either thread can do it.
import type { Car } from '../../core/common/car.ts';
import { clocksAt } from '../../core/common/clock.ts';
import type { Settings } from '../../core/common/settings.ts';
import { type Minute, monthSpan } from '../../core/common/time.ts';
import { ddctEntries } from '../../core/ddct/entries.ts';
import type { CarMonth, ReclaimedItem, RoadMonth } from '../../core/findings/car-month.ts';
import type { Finding } from '../../core/findings/finding.ts';
import type { FindingKind } from '../../core/findings/kinds.ts';
import { findingId, reconcileCar } from '../../core/findings/reconcile.ts';
import { sharesHours } from '../../core/findings/totals.ts';
import { connectionShares } from '../../core/hire/connections.ts';
import { carHistory } from '../../core/history/car-history.ts';
import { stretchesOnLine } from '../../core/on-line/stretches.ts';
import type { PostedLine } from '../../core/records/facts.ts';
import type { ReferenceRow } from '../../core/records/rows.ts';
import type { Coverage } from '../../core/reference/coverage.ts';
import { buildReference, type Reference } from '../../core/reference/reference.ts';
import { replayed } from '../../core/replay/replay.ts';
import { sortFacts } from '../../core/tables/sort-facts.ts';
import { type ClaimContext, judgeClaims } from '../../core/verdicts/judge.ts';
import { addAmountToPay } from '../../db/decisions/answers.ts';
import { addCredits } from '../../db/decisions/reclaims.ts';
import { ByteReader } from '../../db/imports/bytes.ts';
import { unpackFacts } from '../../db/imports/fact-bytes.ts';
import { addClaim } from '../../db/results/claims.ts';
import { addDdct } from '../../db/results/ddct.ts';
import { addDoubts } from '../../db/results/doubts.ts';
import { addFinding } from '../../db/results/findings.ts';
import { addHire } from '../../db/results/hire.ts';
import { type PackedStretches, StretchList } from '../../db/results/on-line.ts';
import { type AsOf, addRecomputeAt } from '../../db/results/recompute-at.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import { type PackedTable, RowList } from '../../db/results/row-list.ts';
import type { SharedWork } from '../runtime/threads.ts';

/** What the ledger's statements and runs say of a month as a whole. */
export interface MonthPayments extends Pick<RoadMonth, 'hasPaidStatement' | 'hasReceivedStatement'> {
  /** The roads that have hire lines for the month. */
  payers: string[];
}

export interface CarBatch {
  roadMonth: StoredRoadMonth & MonthPayments;
  cars: Car[];
  /** The packed facts, and for each car the start and end of each month that it needs. */
  bytes: Uint8Array;
  places: [start: number, end: number][][];
  posted: Map<Car, PostedLine[]>;
  reclaimed: Map<Car, ReclaimedItem[]>;
  answers: Map<Car, CarMonth['answers']>;
}

export interface BatchResults {
  rows: PackedTable[];
  stretches: PackedStretches;
}

/** `days` has the day on which each source came into the ledger. */
export interface Circumstances {
  asOf: AsOf;
  days: Map<number, Minute>;
}

export function addFindings(
  rows: RowList,
  roadMonth: StoredRoadMonth,
  findings: readonly Finding<FindingKind>[],
): void {
  for (const finding of findings)
    addFinding(rows, roadMonth.id, { ...finding, id: findingId(roadMonth, finding) }, sharesHours(finding, findings));
}

export function computeCars(reference: Reference, { asOf, days }: Circumstances, batch: CarBatch): BatchResults {
  const { id, month, payers } = batch.roadMonth;
  const roadMonth = { ...batch.roadMonth, reference, span: monthSpan(month) };
  const context: ClaimContext = {
    dayOf: (source) => days.get(source) ?? 0,
    hasPaidMonth: (road) => payers.includes(road),
  };
  const [bytes, rows, stretches] = [new ByteReader(batch.bytes), new RowList(), new StretchList()];
  const addCar = (car: Car, index: number): void => {
    const facts = (batch.places[index] ?? []).map(([start, end]) => unpackFacts(bytes, car, start, end));
    const history = carHistory(car, sortFacts(...facts), reference, batch.posted.get(car));
    const clocks = clocksAt(asOf);
    const reconciled = reconcileCar(
      replayed(history, reference, clocks),
      roadMonth,
      batch.reclaimed.get(car),
      batch.answers.get(car),
    );
    const { lines, credits, answered, findings, doubts, reports } = reconciled;
    stretches.add(car, stretchesOnLine(reconciled.carMonth));
    for (const line of lines) {
      const isPayable = line.side === 'payables' && line.isDue;
      const shares = isPayable ? connectionShares(line, history.official) : [];
      addHire(rows, roadMonth, car, line, shares, clocks.today.hasReached(roadMonth.span.end));
    }
    for (const [item, amounts] of credits) if (amounts.length > 0) addCredits(rows, id, car, item, amounts);
    for (const { answer, toPay } of answered) if (toPay.cents > 0) addAmountToPay(rows, id, answer, toPay);
    const claims = judgeClaims(reconciled, context);
    for (const claim of claims) addClaim(rows, id, claim);
    const ddct = ddctEntries(reconciled);
    for (const entry of ddct) addDdct(rows, id, car, entry);
    addFindings(rows, roadMonth, findings);
    addDoubts(rows, id, car, doubts, reports);
    // The feeds' end moves every day, but its doubt only shrinks, so it can change only the results that carry it now.
    const carriesFeedsEnd = [...lines, ...findings, ...ddct].some((one) =>
      one.doubts.some(({ kind }) => kind === 'feeds-end'),
    );
    if (!carriesFeedsEnd && claims.length === 0) clocks.feed.forgetDays();
    addRecomputeAt(rows, id, car, clocks);
  };
  batch.cars.forEach(addCar);
  return { rows: rows.packed(), stretches: stretches.packed() };
}

export const COMPUTE_CARS: SharedWork<
  Circumstances & { rows: ReferenceRow[]; settings: Settings; coverage: Coverage },
  CarBatch,
  BatchResults
> = {
  name: 'compute cars',
  warmUpMs: 1500,
  prepare(setup) {
    const reference = buildReference(setup.rows, setup.settings, setup.coverage);
    return (batch) => computeCars(reference, setup, batch);
  },
};
