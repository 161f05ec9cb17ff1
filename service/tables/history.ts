import { importIds } from '../../db/imports/reference-rows.ts';
import { findImport } from '../../db/imports/sources.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { TableCalls } from './types.ts';

export function importHistory(
  { db }: Ledger,
  { edits, offset = 0, limit = Infinity }: TableCalls['importHistory']['args'],
): TableCalls['importHistory']['reply'] {
  const ids = importIds(db, edits);
  return {
    count: ids.length,
    editCount: importIds(db, true).length,
    imports: ids.slice(offset, offset + limit).flatMap((id) => findImport(db, id) ?? []),
  };
}
