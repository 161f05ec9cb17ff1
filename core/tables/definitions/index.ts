import type { TableName } from '../../records/rows.ts';
import type { CarTable, LedgerTable } from '../ledger-table.ts';
import { DDCT } from './ddct.ts';
import { EQUIPMENT } from './equipment.ts';
import { HAULAGE } from './haulage.ts';
import { JUNCTIONS } from './junctions.ts';
import { MILEAGE } from './mileage.ts';
import { PARTIES } from './parties.ts';
import { RATES } from './rates.ts';
import { STATEMENT } from './statement.ts';
import { SWITCHING } from './switching.ts';
import { WAYBILLS } from './waybills.ts';

/** Every table, in the order in which the window offers them. */
export const TABLES = {
  rates: RATES,
  equipment: EQUIPMENT,
  switching: SWITCHING,
  junctions: JUNCTIONS,
  haulage: HAULAGE,
  mileage: MILEAGE,
  waybills: WAYBILLS,
  ddct: DDCT,
  statement: STATEMENT,
  parties: PARTIES,
} satisfies { [Name in TableName]: LedgerTable & { name: Name } };

/** A header that fits two tables equally well goes to the one that comes first here. */
export const TABLES_BY_PRIORITY: LedgerTable[] = [...new Set([STATEMENT, MILEAGE, ...Object.values(TABLES)])];

/** The tables about single cars, by the kind of fact that their rows are. */
export const CAR_TABLES: ReadonlyMap<string, CarTable> = new Map(
  Object.values(TABLES).flatMap((table) => ('kind' in table ? [[table.kind, table]] : [])),
);
