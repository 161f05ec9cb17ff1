import { sum } from '../../core/common/lists.ts';
import { capitalized } from '../../core/common/words.ts';
import type { Side } from '../../db/results/hire.ts';
import { type Block, section } from '../files/writers/document.ts';
import { filtersInWords } from '../files/writers/filters.ts';
import { type Fields, streamedTable, type Table } from '../files/writers/table.ts';
import { aboutSheet } from '../files/writers/wording.ts';
import type { Export } from '../files/writers/write-export.ts';
import { adjustmentLines, existingClosing } from './closings.ts';
import {
  type MonthHeading,
  monthDocument,
  monthFacts,
  monthField,
  type RangeHeading,
  rangeStatus,
} from './export-heading.ts';
import type { AdjustmentLine, AdjustmentTotal } from './types.ts';

export const SIDES: readonly Side[] = ['payables', 'receivables'];

type Line = AdjustmentLine & { month: string };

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

function* linesOf({ ledger, roadMonth, month, closing, keeps }: MonthHeading, side: Side): Generator<Line> {
  for (const line of closing ? adjustmentLines(ledger, roadMonth, { side }) : [])
    if (!keeps || keeps(line)) yield { ...line, month };
}

function narrowedMonth<Month extends MonthHeading>(month: Month, keeps: (line: AdjustmentLine) => boolean): Month {
  if (!month.closing) return month;
  const totalOf = (side: Side): AdjustmentTotal => {
    const lines = [...linesOf({ ...month, keeps }, side)];
    return {
      count: lines.length,
      hours: sum(lines, ({ hours }) => hours),
      cents: sum(lines, ({ cents }) => cents),
      statementCents: sum(lines, (line) => (line.currentStatementCents ?? 0) - (line.closedStatementCents ?? 0)),
    };
  };
  const adjustments = { payables: totalOf('payables'), receivables: totalOf('receivables') };
  return { ...month, keeps, closing: { ...month.closing, adjustments } };
}

/** The range with only some of its adjustments, so that a filtered export says nothing of the rest. */
export function narrowed<Month extends MonthHeading>(
  range: RangeHeading<Month>,
  keeps: (line: Line) => boolean,
): RangeHeading<Month> {
  const months = range.months.map((one) => narrowedMonth(one, (line) => keeps({ ...line, month: one.month })));
  return { ...range, months, single: range.single && months[0] };
}

export function ofParty<Month extends MonthHeading>(
  range: RangeHeading<Month>,
  party: string | undefined,
): RangeHeading<Month> {
  return party === undefined ? range : narrowed(range, (line) => line.party === party);
}

export function hasClosing({ months }: RangeHeading): boolean {
  return months.some(({ closing }) => closing);
}

export function adjustmentOf({ months }: Pick<RangeHeading, 'months'>, side: Side): AdjustmentTotal {
  const total = (key: keyof AdjustmentTotal): number => sum(months, (one) => one.closing?.adjustments[side][key] ?? 0);
  return {
    count: total('count'),
    hours: total('hours'),
    cents: total('cents'),
    statementCents: total('statementCents'),
  };
}

/** Money paid and money received have a total each. */
export function adjustmentsTable(range: RangeHeading, sides: readonly Side[]): Table {
  const totals = sides.map((side) => ({ side, ...adjustmentOf(range, side) }));
  function* lines(): Generator<Line> {
    for (const side of sides) for (const month of range.months) yield* linesOf(month, side);
  }
  return {
    ...streamedTable(
      'Adjustments since the closing',
      [...FIELDS, ...monthField(range)],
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

export function printedAdjustments(range: RangeHeading, sides: readonly Side[]): Block[] {
  return hasClosing(range) ? section(adjustmentsTable(range, sides), 'No figure has changed since the closing.') : [];
}

export function adjustmentsExport(
  whole: RangeHeading,
  args: { side?: Side | undefined; party?: string | undefined },
): Export {
  for (const roadMonth of whole.roadMonths) existingClosing(whole.ledger, roadMonth);
  const range = ofParty(whole, args.party);
  const sides = args.side ? [args.side] : SIDES;
  const table = adjustmentsTable(range, sides);
  const status = rangeStatus(range);
  return {
    name: 'adjustments report',
    rowCount: table.rowCount,
    filters: filtersInWords(args),
    csv: () => table,
    xlsx: () => [table, aboutSheet(monthFacts(range, 'Adjustments', status))],
    pdf: () => monthDocument(range, 'Car hire adjustments', [{ text: status }, ...printedAdjustments(range, sides)]),
  };
}
