import { type Database, LedgerError } from '../../db/file/database.ts';
import { RefusedFile } from '../files/input/input-file.ts';
import { fileCause, Refusal } from '../runtime/failure.ts';

const UNEXPECTED =
  'The file could not be read, because something in it is not as expected. Save it again, or get a fresh copy of it.';

/** Every SQLite error but those that a value from the file can cause. */
const LEDGER_CODE = /^SQLITE_(?!CONSTRAINT|MISMATCH|RANGE|TOOBIG)/;

/**
 * Turns whatever went wrong with one file into its refusal, so that the other files go on. A cancel, or a failure of
 * the ledger itself, is thrown again and undoes the whole transaction.
 */
export function refusalOf(db: Database, error: unknown): RefusedFile {
  const code = String((error as NodeJS.ErrnoException | null)?.code);
  if (!db.inTransaction || error instanceof Refusal || error instanceof LedgerError || LEDGER_CODE.test(code))
    throw error;
  if (error instanceof RefusedFile) return error;
  const cause = fileCause(error);
  return new RefusedFile(cause ? `The file could not be read: ${cause}.` : UNEXPECTED);
}
