import { type Month, monthOf } from '../../core/common/time.ts';
import { storageMonth } from '../../core/history/window.ts';
import { runMonthOf } from '../../core/liability/on-hand.ts';
import type { CarFact } from '../../core/records/car-facts.ts';
import type { Envelope, HeadlessRecords, Problem, ReadSink } from '../../core/records/reading.ts';
import type { ReferenceRow } from '../../core/records/rows.ts';
import { changesNothing, isRemoval, keyOf, type RowChange } from '../../core/tables/effective-rows.ts';
import type { Database } from '../../db/file/database.ts';
import { type Covered, insertCovered } from '../../db/imports/coverage.ts';
import { insertEnvelope, insertHeadless } from '../../db/imports/envelopes.ts';
import { mappingOfSource } from '../../db/imports/mappings.ts';
import { insertMonths, insertPaidCar } from '../../db/imports/months.ts';
import { insertProblem } from '../../db/imports/problems.ts';
import { effectiveRow, insertRow } from '../../db/imports/reference-rows.ts';
import type { SourceCounts } from '../../db/imports/sources.ts';
import { readInput } from '../files/input/index.ts';
import type { InputFile, InputKind } from '../files/input/input-file.ts';
import { watched } from '../files/input/input-file.ts';
import type { FactWriter } from './fact-writer.ts';
import { readMapped } from './mappings/read-mapped.ts';

/** Past this, a file's problems are counted and not listed. */
const MOST_PROBLEMS_KEPT = 100_000;

/** The month that a fact adds to the ledger's list. An on-hand advice repeats a time that may be years old. */
function monthOfFact(fact: CarFact): Month {
  const month = storageMonth(fact);
  return fact.kind === 'advice' && fact.code === 'H' ? Math.max(month, monthOf(fact.sentAt) - 1) : month;
}

function coveredBy(fact: CarFact): Covered | null {
  if (fact.kind === 'mileage') return { subject: 'mileage', month: fact.month, road: fact.road };
  if (fact.kind === 'claimed') return { subject: 'claims', month: fact.month, road: fact.road };
  if (fact.kind === 'statement' && fact.type === 'reclaim')
    return { subject: 'claims', month: fact.month, road: fact.party ?? '' };
  if (fact.kind !== 'advice' || fact.code !== 'H') return null;
  const month = runMonthOf(fact);
  return month === null ? null : { subject: 'onHandRuns', month, road: fact.to };
}

/** Writes what a reader finds in one source file. A car's records count as added until its repeats are known. */
export class SourceWriter implements ReadSink {
  readonly source: number;
  readonly counts: SourceCounts = { added: 0, repeated: 0, rejected: 0, problemCount: 0 };
  /** The rows that replace another, and every removal. */
  readonly rowChanges: RowChange[] = [];
  /** The lines that the file's mapping skips. */
  skipped = 0;
  readonly #db: Database;
  readonly #facts: FactWriter;
  readonly #recordsByMonth = new Map<Month, number>();
  readonly #covered = new Map<string, Covered>();

  constructor(db: Database, source: number, facts: FactWriter) {
    this.#db = db;
    this.source = source;
    this.#facts = facts;
  }

  async read(file: InputFile, kind: InputKind): Promise<void> {
    const input = watched(file, () => this.#facts.flushIfFull());
    const applied = mappingOfSource(this.#db, this.source);
    if (applied) this.skipped = await readMapped(input, applied, this);
    else await readInput(input, kind, this);
    insertMonths(this.#db, this.source, this.#recordsByMonth);
    insertCovered(this.#db, this.source, this.#covered.values());
  }

  facts(fact: CarFact, ...more: CarFact[]): void {
    this.counts.added += 1;
    this.#facts.add(fact);
    for (const other of more) this.#facts.add(other);
    if (isRemoval(fact)) return;
    const month = monthOfFact(fact);
    this.#recordsByMonth.set(month, (this.#recordsByMonth.get(month) ?? 0) + 1);
    const covered = coveredBy(fact);
    if (covered) this.#covered.set(`${covered.subject}|${covered.month}|${covered.road}`, covered);
    if (fact.kind === 'statement' && fact.type !== 'reclaim') insertPaidCar(this.#db, fact);
  }

  row(row: ReferenceRow): void {
    const key = `${row.table}|${keyOf(row)}`;
    const before = effectiveRow(this.#db, key);
    const change = { before, after: row };
    const isRepeat = changesNothing(change);
    this.counts[isRepeat ? 'repeated' : 'added'] += 1;
    if (row.removed || (before && !isRepeat)) this.rowChanges.push(change);
    insertRow(this.#db, key, row);
  }

  kept(): void {
    this.counts.added += 1;
  }

  envelope(envelope: Envelope): void {
    insertEnvelope(this.#db, envelope);
  }

  headless(records: HeadlessRecords): void {
    insertHeadless(this.#db, records);
  }

  problem(problem: Problem): void {
    this.counts.rejected += problem.rejected;
    this.counts.problemCount += 1;
    if (this.counts.problemCount <= MOST_PROBLEMS_KEPT) insertProblem(this.#db, this.source, problem);
  }
}
