import type { CarFact } from '../../core/records/car-facts.ts';
import type { Envelope, HeadlessRecords, Problem } from '../../core/records/reading.ts';
import type { ReferenceRow } from '../../core/records/rows.ts';
import { changesNothing, keyOf, type RowChange } from '../../core/tables/effective-rows.ts';
import type { Database } from '../../db/file/database.ts';
import { insertCovered } from '../../db/imports/coverage.ts';
import { insertEnvelope, insertHeadless } from '../../db/imports/envelopes.ts';
import { mappingOfSource } from '../../db/imports/mappings.ts';
import { insertMonths, insertPaidCar } from '../../db/imports/months.ts';
import { insertProblem } from '../../db/imports/problems.ts';
import { effectiveRow, insertRow } from '../../db/imports/reference-rows.ts';
import type { SourceCounts } from '../../db/imports/sources.ts';
import { readInput } from '../files/input/index.ts';
import type { InputFile, InputKind } from '../files/input/input-file.ts';
import { watched } from '../files/input/input-file.ts';
import { addTally, emptyTally, takeRecord } from './fact-tally.ts';
import type { FactWriter } from './fact-writer.ts';
import type { PieceContents } from './feed-piece.ts';
import { readMapped } from './mappings/read-mapped.ts';
import { type PieceSink, readInPieces } from './read-pieces.ts';

/** Past this, a file's problems are counted and not listed. */
const MOST_PROBLEMS_KEPT = 100_000;
/** A shorter feed is read before a second thread could start. */
const LEAST_SHARED_BYTES = 2 ** 20;

/** Writes what a reader finds in one source file. A car's records count as added until its repeats are known. */
export class SourceWriter implements PieceSink {
  readonly source: number;
  readonly counts: SourceCounts = { added: 0, repeated: 0, rejected: 0, problemCount: 0 };
  /** The rows that replace another, and every removal. */
  readonly rowChanges: RowChange[] = [];
  /** The lines that the file's mapping skips. */
  skipped = 0;
  hasReferenceRows = false;
  readonly #db: Database;
  readonly #facts: FactWriter;
  readonly #tally = emptyTally();

  constructor(db: Database, source: number, facts: FactWriter) {
    this.#db = db;
    this.source = source;
    this.#facts = facts;
  }

  async read(file: InputFile, kind: InputKind): Promise<void> {
    const input = watched(file, () => this.#facts.flushIfFull());
    const applied = mappingOfSource(this.#db, this.source);
    if (applied) this.skipped = await readMapped(input, applied, this);
    else if (file.sizeBytes < LEAST_SHARED_BYTES) await readInput(input, kind, this);
    else await readInput(input, kind, this, (texts) => readInPieces(texts, this));
    insertMonths(this.#db, this.source, this.#tally.recordsByMonth);
    insertCovered(this.#db, this.source, this.#tally.covered.values());
  }

  facts(fact: CarFact, ...more: CarFact[]): void {
    this.counts.added += 1;
    takeRecord(this.#tally, this.#facts, fact, more);
    if (fact.kind === 'statement' && fact.type !== 'reclaim') insertPaidCar(this.#db, fact);
  }

  piece({ facts, tally, added, envelopes, headless, problems }: PieceContents): void {
    this.#facts.append(facts);
    addTally(this.#tally, tally);
    this.counts.added += added;
    for (const envelope of envelopes) this.envelope(envelope);
    for (const records of headless) this.headless(records);
    for (const problem of problems) this.problem(problem);
  }

  row(row: ReferenceRow): void {
    this.hasReferenceRows = true;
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
