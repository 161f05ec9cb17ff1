import { sum } from '../../core/common/lists.ts';
import { capitalized } from '../../core/common/words.ts';
import type { Side } from '../../db/results/hire.ts';
import { type Block, section } from '../files/writers/document.ts';
import { type Fields, streamedTable, type Table } from '../files/writers/table.ts';
import { aboutSheet } from '../files/writers/wording.ts';
import type { Export } from '../files/writers/write-export.ts';
import { adjustmentLines, existingClosing } from './closings.ts';
import { formatStatus, type MonthHeading, monthDocument, monthFacts } from './export-heading.ts';
import type { AdjustmentLine } from './types.ts';

export const SIDES: readonly Side[] = ['payables', 'receivables'];

const FIELDS: Fields<AdjustmentLine> = [
  ['side', 'text', (line) => line.side, { width: 15 }],
  ['car', 'text', (line) => line.car, { width: 15 }],
  ['counterparty', 'text', (line) => line.party, { title: 'Party' }],
  ['closed_hours', 'whole', (line) => line.closedHours],
  ['current_hours', 'whole', (line) => line.currentHours],
  ['adjustment_hours', 'whole', (line) => line.hours, { title: 'Change in hours' }],
  ['closed_amount', 'money', (line) => line.closedCents],
  ['current_amount', 'money', (line) => line.currentCents],
  ['adjustment_amount', 'money', (line) => line.cents, { title: 'Change in amount' }],
  ['closed_statement_amount', 'money', (line) => line.closedStatementCents, { title: 'Closed statement' }],
  ['current_statement_amount', 'money', (line) => line.currentStatementCents, { title: 'Current statement' }],
];

/** Money paid and money received have a total each. */
export function adjustmentsTable({ ledger, roadMonth, closing }: MonthHeading, sides: readonly Side[]): Table {
  const totals = closing ? sides.map((side) => ({ side, ...closing.adjustments[side] })) : [];
  function* lines(): Generator<AdjustmentLine> {
    for (const side of sides) yield* adjustmentLines(ledger, roadMonth, { side });
  }
  return {
    ...streamedTable(
      'Adjustments since the closing',
      FIELDS,
      sum(totals, ({ count }) => count),
      lines,
    ),
    totals: totals.map(({ side, hours, cents }) => ({
      label: capitalized(side),
      cells: { adjustment_hours: hours, adjustment_amount: cents },
    })),
    notes: ['A change is the current figure less the closed one. A blank amount has no rate, and counts as zero.'],
  };
}

export function printedAdjustments(month: MonthHeading, sides: readonly Side[]): Block[] {
  return month.closing ? section(adjustmentsTable(month, sides), 'No figure has changed since the closing.') : [];
}

export function adjustmentsExport(month: MonthHeading): Export {
  existingClosing(month.ledger, month.roadMonth);
  const table = adjustmentsTable(month, SIDES);
  const status = formatStatus(month);
  return {
    name: 'adjustments report',
    rowCount: table.rowCount,
    csv: () => table,
    xlsx: () => [table, aboutSheet(monthFacts(month, 'Adjustments', status))],
    pdf: () => monthDocument(month, 'Car hire adjustments', [{ text: status }, ...printedAdjustments(month, SIDES)]),
  };
}
