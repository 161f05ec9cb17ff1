import { z } from 'zod';
import { importIds } from '../../db/imports/reference-rows.ts';
import { findImport } from '../../db/imports/sources.ts';
import type { StoredImport } from '../imports/types.ts';
import { paging } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';

export const importHistoryArgs = z.strictObject({ ...paging, edits: z.boolean() });

export function importHistory(
  { db }: Ledger,
  { edits, offset = 0, limit = Infinity }: z.output<typeof importHistoryArgs>,
): { count: number; editCount: number; imports: StoredImport[] } {
  const ids = importIds(db, edits);
  return {
    count: ids.length,
    editCount: importIds(db, true).length,
    imports: ids.slice(offset, offset + limit).flatMap((id) => findImport(db, id) ?? []),
  };
}
