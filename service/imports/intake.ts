import { runFileKeys } from '../../db/decisions/runs.ts';
import { insertSourceMapping, saveSkipped } from '../../db/imports/mappings.ts';
import * as sources from '../../db/imports/sources.ts';
import { detectKind } from '../files/input/index.ts';
import type { InputFile } from '../files/input/input-file.ts';
import { watched } from '../files/input/input-file.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { updateCoverage } from './coverage.ts';
import { FactWriter } from './fact-writer.ts';
import type { Reading } from './mappings/choose.ts';
import { checkSameReading, logMappedFile } from './mappings/mapped-sources.ts';
import type { Repeats } from './record-batch.ts';
import { storeBytes, storedFile } from './source-store.ts';
import { SourceWriter } from './source-writer.ts';
import type { ImportedFile } from './types.ts';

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

/** One import's files on their way into the ledger, inside the caller's transaction. */
export class Intake {
  readonly importId: number;
  readonly #ledger: Ledger;
  readonly #replaced: readonly string[];
  readonly #factWriter: FactWriter;
  readonly #writers = new Map<number, SourceWriter>();

  /** `replaced` holds the SHA-256 of each file that this import replaces, and must not bring back. */
  constructor(ledger: Ledger, task: Task, replaced: readonly string[] = []) {
    this.#replaced = replaced;
    this.#ledger = ledger;
    const runFiles = new Set(runFileKeys(ledger.db));
    this.#factWriter = new FactWriter(ledger.db, task, { runFiles, take: (repeats) => this.#countRepeats(repeats) });
    this.importId = sources.insertImport(ledger.db, ledger.stamp());
  }

  /** Takes all of a file or, if it throws, none of it. With no `reading`, it is read as it is. */
  take(input: InputFile, onRead: (bytes: number) => Promise<void> = async () => {}, reading?: Reading): Promise<Taken> {
    const { db } = this.#ledger;
    return this.#factWriter.takeFile(input.sizeBytes, async () => {
      const kind = reading?.kind ?? (await detectKind(input));
      const file = blankResult(input.path, kind);
      const source = sources.insertSource(db, this.importId, { ...input, kind });
      const arriving = watched(input, (bytes) => onRead(bytes * STORING_SHARE));
      const { sha256, sizeBytes } = await storeBytes(db, source, arriving);
      if (this.#replaced.includes(sha256)) {
        sources.deleteSource(db, source);
        const problems = [{ line: 0, message: 'This is the file that was replaced, so it was left out.', rejected: 0 }];
        return { file: { ...file, problems, problemCount: 1 } };
      }
      const known = sources.findSourceByHash(db, sha256);
      if (known) {
        sources.deleteSource(db, source);
        const problems = reading ? checkSameReading(db, known, reading) : [];
        return { file: { ...file, kind: known.kind, known: true, problems }, source: known.source };
      }
      sources.saveSourceChecksum(db, source, sha256, sizeBytes);
      if (reading?.applied) insertSourceMapping(db, source, reading.applied);
      const writer = new SourceWriter(db, source, this.#factWriter);
      this.#writers.set(source, writer);
      const stored = storedFile(db, { ...input, source, sizeBytes });
      await writer.read(
        watched(stored, (bytes) => onRead(sizeBytes * STORING_SHARE + bytes * (1 - STORING_SHARE))),
        kind,
      );
      if (reading?.applied) {
        saveSkipped(db, source, writer.skipped);
        logMappedFile(this.#ledger, input.name, reading.applied, writer.skipped);
      }
      if (writer.hasReferenceRows) this.#ledger.referenceChanged({ affectsResults: false });
      return { file, source, writer };
    });
  }

  /** Writes the buffered facts and saves the counts. */
  async settle(): Promise<void> {
    if (this.#writers.size === 0) return;
    await this.#factWriter.flush();
    updateCoverage(this.#ledger);
    for (const { source, counts } of this.#writers.values()) sources.saveCounts(this.#ledger.db, source, counts);
  }

  #countRepeats({ sources: repeated, rowChanges }: Repeats): void {
    for (const source of repeated) {
      const counts = this.#writers.get(source)?.counts;
      if (!counts) continue;
      counts.added -= 1;
      counts.repeated += 1;
    }
    for (const change of rowChanges) this.#writers.get(change.after.source)?.rowChanges.push(change);
  }
}
