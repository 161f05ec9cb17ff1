import type { TableName } from '../../records/rows.ts';
import type { CarTable, LedgerTable } from '../ledger-table.ts';
import { ACCOUNT_TABLES } from './accounts.ts';
import { AGREEMENT_TABLES } from './agreements.ts';
import { CAR_RECORD_TABLES } from './car-records.ts';
import { CLAIM_TABLES } from './claims.ts';
import { FLEET_TABLES } from './fleet.ts';
import { RELIEF_TABLES } from './relief.ts';

/** Every table, in the order in which the window offers them. */
export const TABLES = {
  ...FLEET_TABLES,
  ...AGREEMENT_TABLES,
  ...RELIEF_TABLES,
  ...CAR_RECORD_TABLES,
  ...ACCOUNT_TABLES,
  ...CLAIM_TABLES,
} satisfies { [Name in TableName]: LedgerTable & { name: Name } };

/** A header that fits two tables equally well goes to the one that comes first here. */
export const TABLES_BY_PRIORITY: LedgerTable[] = [
  ...new Set([TABLES.statement, TABLES.mileage, ...Object.values(TABLES)]),
];

/** The tables about single cars, by the kind of fact that their rows are. */
export const CAR_TABLES: ReadonlyMap<string, CarTable> = new Map(
  Object.values(TABLES).flatMap((table) => ('kind' in table ? [[table.kind, table]] : [])),
);
