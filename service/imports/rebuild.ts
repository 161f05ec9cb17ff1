import { sum } from '../../core/common/lists.ts';
import { counted, grouped } from '../../core/common/words.ts';
import { transaction } from '../../db/file/database.ts';
import { insertProblem } from '../../db/imports/problems.ts';
import { allSources, type Source, type SourceCounts, saveCounts } from '../../db/imports/sources.ts';
import { resetDerived } from '../../db/results/derived.ts';
import { type InputKind, RefusedFile, watched } from '../files/input/input-file.ts';
import { DERIVATION } from '../runtime/derivation.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { updateCoverage } from './coverage.ts';
import { FactWriter } from './fact-writer.ts';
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

/** Throws away everything derived, and reads the ledger's own copy of each file again. */
export function rebuild(ledger: Ledger, task: Task): Promise<{ files: number }> {
  const { db } = ledger;
  return transaction(db, async () => {
    resetDerived(db, DERIVATION);
    const sources = allSources(db);
    const total = sum(sources, (source) => source.sizeBytes);
    const factWriter = new FactWriter(db, task);
    let doneBytes = 0;
    for (const source of sources) {
      const file = watched(storedFile(db, source), (bytes) =>
        task.step({ stage: 'reading', label: source.name, done: doneBytes + bytes, total }),
      );
      try {
        const writer = new SourceWriter(db, source.source, factWriter);
        await factWriter.takeFile(source.sizeBytes, () => writer.read(file, source.kind as InputKind));
        recount(ledger, source, writer.counts);
      } catch (error) {
        // A file that an earlier release took must not lock the user out of the whole ledger.
        if (!(error instanceof RefusedFile)) throw error;
        insertProblem(db, source.source, { line: error.line, message: error.message, rejected: source.added });
        ledger.log('file unreadable', `${source.name} no longer counts: ${error.message}`);
      }
      doneBytes += source.sizeBytes;
    }
    await factWriter.flush();
    updateCoverage(ledger);
    ledger.referenceChanged();
    return { files: sources.length };
  });
}
