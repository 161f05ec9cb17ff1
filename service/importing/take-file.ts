import type { Car } from '../../core/car.ts';
import type { CarFacts } from '../../core/history.ts';
import { repeatedFacts } from '../../core/repeats.ts';
import { carRowChanges, changesNothing } from '../../core/tables/standing.ts';
import * as sources from '../../db/sources.ts';
import type { ImportedFile } from '../api/index.ts';
import { recomputeCars } from '../books.ts';
import { detectKind } from '../input/index.ts';
import type { InputFile } from '../input/input-file.ts';
import type { Ledger } from '../ledger.ts';
import type { Task } from '../task.ts';
import { outdateBeyondCars } from './outdate.ts';
import { storeBytes, storedFile, watched } from './source-store.ts';
import { SourceWriter } from './source-writer.ts';

/** Storing a file takes about this share of the time that importing it does. */
const STORING_SHARE = 0.2;

/** A file of the import. It has a writer when it is new to the ledger. */
export interface Taken {
  file: ImportedFile;
  source?: number;
  writer?: SourceWriter;
}

export function blankResult(path: string, kind: string): ImportedFile {
  return { path, kind, added: 0, repeated: 0, rejected: 0, known: false, replaced: 0, problems: [], problemCount: 0 };
}

export async function takeFile(
  ledger: Ledger,
  importId: number,
  input: InputFile,
  onRead: (bytes: number) => Promise<void>,
): Promise<Taken> {
  const { db } = ledger;
  const kind = await detectKind(input);
  const file = blankResult(input.path, kind);
  const source = sources.insertSource(db, importId, { ...input, kind });
  const { sha256, sizeBytes } = await storeBytes(
    db,
    source,
    watched(input, (bytes) => onRead(bytes * STORING_SHARE)),
  );
  const known = sources.findSourceByHash(db, sha256);
  if (known) {
    sources.deleteSource(db, source);
    return { file: { ...file, known: true }, source: known.source };
  }
  sources.sealSource(db, source, sha256, sizeBytes);
  const writer = new SourceWriter(db, source);
  const stored = storedFile(db, { ...input, source, sizeBytes });
  await writer.read(
    watched(stored, (bytes) => onRead(sizeBytes * STORING_SHARE + bytes * (1 - STORING_SHARE))),
    kind,
  );
  outdateBeyondCars(ledger, { source, kind });
  return { file, source, writer };
}

/** Recomputes the cars that new files name, and saves the counts. Only with a car's facts side by side do its repeats show. */
export async function settle(ledger: Ledger, fresh: readonly Taken[], task: Task): Promise<void> {
  const bySource = new Map(fresh.map((taken) => [taken.source, taken]));
  const cars = new Set<Car>();
  for (const { writer } of fresh) for (const car of writer?.cars ?? []) cars.add(car);
  const countRepeats = (facts: CarFacts): void => {
    for (const fact of repeatedFacts(facts)) {
      const counts = bySource.get(fact.source)?.writer?.counts;
      if (!counts) continue;
      counts.added -= 1;
      counts.repeated += 1;
    }
    for (const change of carRowChanges(facts)) {
      if (change.after.removed || !changesNothing(change))
        bySource.get(change.after.source)?.writer?.rowChanges.push(change);
    }
  };
  await recomputeCars(ledger, Array.from(Float64Array.from(cars).sort()), task, countRepeats);
  for (const { writer } of fresh) if (writer) sources.saveCounts(ledger.db, writer.source, writer.counts);
}
