import { groupBy } from '../../core/common/lists.ts';
import { keepUncheckedFindings, releaseFindingsFrom } from '../../db/decisions/kept-findings.ts';
import { transaction } from '../../db/file/database.ts';
import { EDIT_PATH } from '../../db/imports/reference-rows.ts';
import { deleteImport, deleteSource, findImport, importOfSource } from '../../db/imports/sources.ts';
import { deleteDerivedFrom } from '../../db/results/derived.ts';
import { forgetRoadMonths } from '../../db/results/road-months.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import { updateCoverage } from './coverage.ts';
import type { StoredFile, StoredImport } from './types.ts';

export function existingImport({ db }: Ledger, id: number): StoredImport {
  const found = findImport(db, id);
  if (!found) throw new Refusal('not-found', `The ledger has no import ${id}.`);
  return found;
}

/**
 * Leaves every result as if the files had never been imported, inside the caller's transaction. An import goes with its
 * last file. The log keeps the files' names and hashes. When the files are replaced, the findings that their
 * replacements put right are listed as corrected.
 */
export function removeFiles(ledger: Ledger, removed: readonly StoredFile[], { areReplaced = false } = {}): void {
  if (removed.length === 0) return;
  const { db } = ledger;
  const sources = removed.map((file) => file.source);
  keepUncheckedFindings(db, areReplaced ? sources : []);
  ledger.referenceChanged();
  deleteDerivedFrom(db, sources);
  for (const [id, files] of groupBy(removed, ({ source }) => importOfSource(db, source) ?? 0)) {
    const stored = existingImport(ledger, id);
    const isWhole = files.length === stored.files.length;
    if (isWhole) deleteImport(db, id);
    else for (const { source } of files) deleteSource(db, source);
    const names = files.map((file) => `${file.name} (SHA-256 ${file.sha256})`).join(', ');
    const isEdit = files[0]?.path === EDIT_PATH;
    ledger.log(
      isEdit ? 'edit undone' : isWhole ? 'import removed' : 'file removed',
      `${isEdit ? 'Edit' : 'Import'} ${id} of ${stored.at.slice(0, 10)}: ${names}.`,
    );
  }
  updateCoverage(ledger);
  forgetRoadMonths(db);
  if (!areReplaced) releaseFindingsFrom(db, sources);
}

export function removeImport(ledger: Ledger, { id }: { id: number }): Promise<StoredImport> {
  return transaction(ledger.db, () => {
    const removed = existingImport(ledger, id);
    removeFiles(ledger, removed.files);
    return removed;
  });
}
