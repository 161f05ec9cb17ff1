// What storing a batch of cars' records needs to know of them. It reads no ledger, so either thread can do it.
import type { Car } from '../../core/common/car.ts';
import type { Month } from '../../core/common/time.ts';
import { repeatedFacts } from '../../core/history/repeats.ts';
import type { CarFact } from '../../core/records/car-facts.ts';
import { runFileKey } from '../../core/records/posted-lines.ts';
import { carRowChanges, changesNothing, type RowChange } from '../../core/tables/effective-rows.ts';
import { sortFacts } from '../../core/tables/sort-facts.ts';
import { ByteReader } from '../../db/imports/bytes.ts';
import { unpackFacts } from '../../db/imports/fact-bytes.ts';
import { type RecordsSummary, summaryOf } from '../../db/imports/facts.ts';
import type { SharedWork } from '../runtime/threads.ts';

/** For each car and month, the packed facts that were already stored and then the new ones, which start at `fresh`. */
export interface RecordBatch {
  bytes: Uint8Array;
  cars: Car[];
  months: Month[];
  fresh: number[];
  ends: number[];
}

/** What the new records say that the ledger already held, or held otherwise. */
export interface Repeats {
  /** The source of each repeated record. */
  sources: number[];
  /** The rows that replace another, and every removal. */
  rowChanges: RowChange[];
}

/** Repeats and replaced rows can be found only when a car's old and new facts are together. */
function addRepeats(found: Repeats, all: CarFact[], fresh: CarFact[], runFiles: ReadonlySet<string>): void {
  const facts = sortFacts(all);
  const posted = facts.statement.filter((line) => runFiles.has(runFileKey(line.payer, line.reference)));
  const repeats = posted.length > 0 ? [...new Set([...repeatedFacts(facts), ...posted])] : repeatedFacts(facts);
  const changes = carRowChanges(facts).filter((change) => change.after.removed || !changesNothing(change));
  if (repeats.length + changes.length === 0) return;
  const isFresh = new Set(fresh);
  for (const fact of repeats) if (isFresh.has(fact)) found.sources.push(fact.source);
  for (const change of changes) if (isFresh.has(change.after)) found.rowChanges.push(change);
}

/** The setup is the keys of the files of the ledger's own runs, or null if repeats are not wanted. */
export const SUMMARIZE_RECORDS: SharedWork<
  ReadonlySet<string> | null,
  RecordBatch,
  { summaries: RecordsSummary[]; repeats: Repeats }
> = {
  name: 'summarize records',
  warmUpMs: 100,
  prepare: (runFiles) => (batch) => {
    const repeats: Repeats = { sources: [], rowChanges: [] };
    const bytes = new ByteReader(batch.bytes);
    const summaries = batch.cars.map((car, at) => {
      const start = batch.ends[at - 1] ?? 0;
      const fresh = unpackFacts(bytes, car, batch.fresh[at], batch.ends[at]);
      const all = start === batch.fresh[at] ? fresh : [...unpackFacts(bytes, car, start, batch.fresh[at]), ...fresh];
      if (runFiles) addRepeats(repeats, all, fresh, runFiles);
      return summaryOf(batch.months[at] as Month, all);
    });
    return { summaries, repeats };
  },
};
