import type { TableName } from '../../records/rows.ts';
import type { TableDefinition } from '../definition.ts';
import { DDCT } from './ddct.ts';
import { EQUIPMENT } from './equipment.ts';
import { HAULAGE } from './haulage.ts';
import { JUNCTIONS } from './junctions.ts';
import { MILEAGE } from './mileage.ts';
import { RATES } from './rates.ts';
import { STATEMENT } from './statement.ts';
import { SWITCHING } from './switching.ts';
import { WAYBILLS } from './waybills.ts';

/** Every table. A header that fits two equally well goes to the earlier. */
export const TABLES: Record<TableName, TableDefinition> = {
  statement: STATEMENT,
  mileage: MILEAGE,
  rates: RATES,
  equipment: EQUIPMENT,
  switching: SWITCHING,
  junctions: JUNCTIONS,
  haulage: HAULAGE,
  waybills: WAYBILLS,
  ddct: DDCT,
};
