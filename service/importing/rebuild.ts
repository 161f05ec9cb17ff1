import { sum } from '../../core/lists.ts';
import { transaction } from '../../db/database.ts';
import { resetDerived } from '../../db/derived.ts';
import { insertProblem } from '../../db/problems.ts';
import { allSources } from '../../db/sources.ts';
import { type InputKind, RefusedFile } from '../input/input-file.ts';
import type { Ledger } from '../ledger.ts';
import type { Task } from '../task.ts';
import { FactFiler } from './fact-filer.ts';
import { storedFile, watched } from './source-store.ts';
import { SourceWriter } from './source-writer.ts';

/** Throws away everything derived, and reads the ledger's own copy of each file again. */
export function rebuild(ledger: Ledger, task: Task): Promise<{ files: number }> {
  const { db } = ledger;
  return transaction(db, async () => {
    resetDerived(db);
    const sources = allSources(db);
    const total = sum(sources, (source) => source.sizeBytes);
    const filer = new FactFiler(db, task);
    let doneBytes = 0;
    for (const source of sources) {
      const file = watched(storedFile(db, source), (bytes) =>
        task.step({ stage: 'reading', label: source.name, done: doneBytes + bytes, total }),
      );
      try {
        await filer.takeFile(source.sizeBytes, () =>
          new SourceWriter(db, source.source, filer).read(file, source.kind as InputKind),
        );
      } catch (error) {
        // A file that an earlier release took must not lock the user out of the whole ledger.
        if (!(error instanceof RefusedFile)) throw error;
        insertProblem(db, source.source, { line: error.line, message: error.message, rejected: source.added });
        ledger.log('file unreadable', `${source.name} no longer counts: ${error.message}`);
      }
      doneBytes += source.sizeBytes;
    }
    await filer.flush();
    ledger.referenceChanged();
    return { files: sources.length };
  });
}
