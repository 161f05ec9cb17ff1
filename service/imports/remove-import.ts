import { releaseFindingsFrom } from '../../db/decisions/kept-findings.ts';
import { transaction } from '../../db/file/database.ts';
import { EDIT_PATH } from '../../db/imports/reference-rows.ts';
import { deleteImport, findImport } from '../../db/imports/sources.ts';
import { deleteDerivedFrom } from '../../db/results/derived.ts';
import { forgetRoadMonths } from '../../db/results/road-months.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import { updateCoverage } from './coverage.ts';
import { invalidateBeyondCars } from './invalidate.ts';
import type { StoredImport } from './types.ts';

/** Leaves every result as if the import had never been made. The log keeps its files' names and hashes. */
export function removeImport(ledger: Ledger, { id }: { id: number }): Promise<StoredImport> {
  const { db } = ledger;
  return transaction(db, () => {
    const removed = findImport(db, id);
    if (!removed) throw new Refusal('not-found', `The ledger has no import ${id}.`);
    const sources = removed.files.map((file) => file.source);
    for (const file of removed.files) invalidateBeyondCars(ledger, file);
    deleteDerivedFrom(db, sources);
    deleteImport(db, id);
    updateCoverage(ledger);
    forgetRoadMonths(db);
    releaseFindingsFrom(db, sources);
    const files = removed.files.map((file) => `${file.name} (SHA-256 ${file.sha256})`).join(', ');
    const isEdit = removed.files[0]?.path === EDIT_PATH;
    ledger.log(
      isEdit ? 'edit undone' : 'import removed',
      `${isEdit ? 'Edit' : 'Import'} ${id} of ${removed.at.slice(0, 10)}: ${files}.`,
    );
    return removed;
  });
}
