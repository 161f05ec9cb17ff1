import { z } from 'zod';
import { listed } from '../../core/common/words.ts';
import type { TableName } from '../../core/records/rows.ts';
import { TABLE_NAMES } from '../../core/tables/guide.ts';
import { fleetArgs } from '../cars/export-fleet.ts';
import { claimsArgs } from '../claims/queue.ts';
import { adjustmentsArgs } from '../closings/closings.ts';
import { ddctArgs } from '../ddct/ddct.ts';
import { destination } from '../files/writers/write-export.ts';
import { findingsArgs } from '../findings/findings.ts';
import { hireArgs } from '../hire/hire.ts';
import { logArgs } from '../ledger/log.ts';
import { onLineArgs } from '../on-line/on-line.ts';
import { reclaimListArgs } from '../reclaims/export-list.ts';
import { car, id, month, road, roadMonths, text } from '../runtime/arguments.ts';
import { accountCarsArgs } from '../settlement/accounts.ts';
import { accountsArgs } from '../settlement/export/accounts.ts';

const table = text.refine((name): name is TableName => TABLE_NAMES.includes(name as TableName), {
  error: ({ input }) => `"${input}" is not a table. The tables are ${listed(TABLE_NAMES)}.`,
});

/** A list's export takes the arguments of its screen's call, but never stops at a page. */
function listOf<const Name extends string, Shape extends z.ZodRawShape>(names: Name[], args: z.ZodObject<Shape>) {
  const { offset: _, limit: __, ...filters } = args.shape;
  return z.strictObject({ ...destination.shape, ...filters, report: z.literal(names) });
}

export const request = z.discriminatedUnion('report', [
  listOf(['ddct'], ddctArgs),
  listOf(['payables', 'receivables'], hireArgs.extend({ byParty: z.boolean().optional() })),
  listOf(['findings'], findingsArgs),
  listOf(['adjustments'], adjustmentsArgs.extend({ party: road.optional() })),
  destination.extend({ report: z.literal('audit'), ...roadMonths, party: road.optional() }),
  listOf(['accounts'], accountsArgs),
  listOf(['account-cars'], accountCarsArgs),
  listOf(['log'], logArgs),
  listOf(['reclaims'], reclaimListArgs),
  listOf(['claims'], claimsArgs),
  listOf(['periods', 'interchanges'], fleetArgs),
  listOf(['cars'], onLineArgs),
  destination.extend({ report: z.literal('timeline'), car, month }),
  destination.extend({ report: z.literal('reclaim'), number: id, annex: z.boolean().optional() }),
  // A table's header row, ready to be filled in and imported.
  destination.extend({ report: z.literal('template'), table }),
]);

export type ExportName = 'findings' | 'payables' | 'receivables' | 'adjustments' | 'audit';
export type ExportRequest = z.output<typeof request>;
