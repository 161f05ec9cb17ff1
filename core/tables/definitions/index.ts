import type { TableDefinition } from '../definition.ts';
import type { TableName } from '../rows.ts';
import { EQUIPMENT } from './equipment.ts';
import { MILEAGE } from './mileage.ts';
import { RATES } from './rates.ts';
import { STATEMENT } from './statement.ts';

/** Every table. A header that fits two equally well goes to the earlier. */
export const TABLES: Record<TableName, TableDefinition> = {
  statement: STATEMENT,
  mileage: MILEAGE,
  rates: RATES,
  equipment: EQUIPMENT,
};
