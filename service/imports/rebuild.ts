import { sum } from '../../core/common/lists.ts';
import type { Month } from '../../core/common/time.ts';
import { counted, grouped } from '../../core/common/words.ts';
import { keepUncheckedFindings } from '../../db/decisions/kept-findings.ts';
import { transaction } from '../../db/file/database.ts';
import { insertProblem } from '../../db/imports/problems.ts';
import { allSources, type Source, type SourceCounts, saveCounts } from '../../db/imports/sources.ts';
import { insertUnreadable, lastKnownMonths } from '../../db/imports/unreadable.ts';
import { isDerivationCurrent, resetDerived } from '../../db/results/derived.ts';
import { type InputKind, type RefusedFile, watched } from '../files/input/input-file.ts';
import { DERIVATION } from '../runtime/derivation.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { updateCoverage } from './coverage.ts';
import { FactWriter } from './fact-writer.ts';
import { refusalOf } from './file-failure.ts';
import { storedFile } from './source-store.ts';
import { SourceWriter } from './source-writer.ts';

/** This release may reject different records than the one that imported the file, which changes the counts. */
function recount(ledger: Ledger, source: Source, { rejected, problemCount }: SourceCounts): void {
  if (rejected === source.rejected && problemCount === source.problemCount) return;
  const added = Math.max(0, source.added + source.rejected - rejected);
  saveCounts(ledger.db, source.source, { added, repeated: source.repeated, rejected, problemCount });
  if (rejected === source.rejected) return;
  const change = `now has ${counted(rejected, 'rejected record')}, where it had ${grouped(source.rejected)}`;
  ledger.log('file read again', `${source.name} ${change}.`);
}

/** A row of these tables bears only on its own month. A feed or any other table can bear on every month. */
const MONTHLY_KINDS = ['statement', 'mileage'];

/** A file that an earlier release took must not lock the user out of the whole ledger, so it blocks closing instead. */
function setAside(ledger: Ledger, source: Source, { line, message }: RefusedFile, months: readonly Month[]): void {
  const { db } = ledger;
  const rejected = source.added + source.rejected;
  insertProblem(db, source.source, { line, message, rejected });
  saveCounts(db, source.source, { added: 0, repeated: source.repeated, rejected, problemCount: 1 });
  insertUnreadable(db, source.source, MONTHLY_KINDS.includes(source.kind) ? months : []);
  ledger.log('file unreadable', `${source.name} no longer counts: ${message}`);
}

/** Throws away everything derived, and reads the ledger's own copy of each file again. */
export function rebuild(ledger: Ledger, task: Task): Promise<{ files: number }> {
  const { db } = ledger;
  return transaction(db, async () => {
    const monthsOf = lastKnownMonths(db);
    if (isDerivationCurrent(db, DERIVATION)) keepUncheckedFindings(db);
    resetDerived(db, DERIVATION);
    const sources = allSources(db);
    const total = sum(sources, (source) => source.sizeBytes);
    const factWriter = new FactWriter(db, task);
    let doneBytes = 0;
    for (const source of sources) {
      const onRead = (bytes: number): Promise<void> =>
        task.step({ stage: 'reading', label: source.name, done: doneBytes + bytes, total });
      const file = watched(storedFile(db, source), onRead);
      try {
        const writer = new SourceWriter(db, source.source, factWriter);
        await factWriter.takeFile(source.sizeBytes, () => writer.read(file, source.kind as InputKind));
        recount(ledger, source, writer.counts);
      } catch (error) {
        setAside(ledger, source, refusalOf(db, error), monthsOf(source.source));
        // A reader may have taken a cancel for a fault in the file. This step throws it again.
        await onRead(source.sizeBytes);
      }
      doneBytes += source.sizeBytes;
    }
    await factWriter.flush();
    updateCoverage(ledger);
    ledger.referenceChanged();
    return { files: sources.length };
  });
}
