// The tables that a run's register and its statements share.
import { carName } from '../../../core/common/car.ts';
import { formatMonth } from '../../../core/common/time.ts';
import { RUN_STATUS_COLUMN, statementTypeOf } from '../../../core/records/posted-lines.ts';
import { type RunLine, timeCentsOf } from '../../../core/settlement/run.ts';
import { LINE_TYPE_TITLES, type SummaryRow, summaryOf } from '../../../core/settlement/summary.ts';
import { RUN_SHEETS } from '../../files/own-sheets.ts';
import { type Block, withoutBlankColumns } from '../../files/writers/document.ts';
import { type Fields, type Table, tableOf, withSum } from '../../files/writers/table.ts';
import { PDF_LIMITS } from '../../files/writers/write-export.ts';
import type { PostedRun } from './posted-run.ts';

/** About as many rows of tables as fit on the first page, under its heading. */
const ROWS_ON_FIRST_PAGE = 18;
const AMOUNTS = ['hours', 'loaded_miles', 'empty_miles', 'time', 'mileage', 'appurtenance', 'penalty', 'amount'];

function withTotal(table: Table): Table {
  const summed = AMOUNTS.filter((name) => table.columns.some((column) => column.name === name));
  return table.rowCount > 0 ? withSum(table, summed) : table;
}

function describe({ type, reclaim, penaltyPercent, paidAs, claimReference }: RunLine): string {
  if (paidAs) return `Your ${paidAs === 'reclaim' ? 'reclaim' : 'claim'} ${claimReference}`.trim();
  if (type === 'reclaim') return `Reclaim ${reclaim}`;
  if (type === 'penalty') return `${penaltyPercent}% penalty`;
  return { hire: 'Car hire', adjustment: 'Adjustment', claim: 'Claim' }[type];
}

const penaltyOf = ({ type, cents }: RunLine): number | null => (type === 'penalty' ? cents : null);

export function summaryTable(lines: readonly RunLine[]): Table {
  const rows = summaryOf(lines);
  const penalty: Fields<SummaryRow> = [['penalty', 'money', (row) => row.penaltyCents || null]];
  const fields: Fields<SummaryRow> = [
    ['earned', 'text', (row) => formatMonth(row.month)],
    ['line_type', 'text', (row) => LINE_TYPE_TITLES[row.type], { width: 20 }],
    ['cars', 'whole', (row) => row.cars],
    ['hours', 'whole', (row) => row.hours],
    ['time', 'money', (row) => row.timeCents],
    ['mileage', 'money', (row) => row.mileageCents],
    ['appurtenance', 'money', (row) => row.appurtenanceCents],
    ...(rows.some(({ type }) => type === 'penalty') ? penalty : []),
    ['amount', 'money', (row) => row.cents],
  ];
  return withTotal(tableOf(RUN_SHEETS.summary, fields, rows));
}

/**
 * The lines as a statement table, which any ledger can import. The run's reference on each line tells this one that
 * it has them already. The sheet takes no notes, which would be read as lines.
 */
export function linesTable(run: PostedRun, lines: readonly RunLine[], more: Fields<RunLine> = []): Table {
  const fields: Fields<RunLine> = [
    ['car', 'text', (line) => carName(line.car), { width: 15 }],
    ['payer', 'text', () => run.road],
    ['party', 'text', (line) => line.party],
    ['month', 'text', (line) => formatMonth(line.month)],
    ['type', 'text', (line) => statementTypeOf(line)],
    ['description', 'text', describe],
    ['hours', 'whole', (line) => line.hours],
    ['loaded_miles', 'whole', (line) => line.loadedMiles],
    ['empty_miles', 'whole', (line) => line.emptyMiles],
    ['time', 'money', timeCentsOf],
    ['mileage', 'money', (line) => line.mileageCents],
    ['appurtenance', 'money', (line) => line.appurtenanceCents],
    ['penalty', 'money', (line) => penaltyOf(line) ?? 0],
    ['amount', 'money', (line) => line.cents],
    ['reference', 'text', () => run.reference, { width: 16 }],
    [RUN_STATUS_COLUMN, 'text', () => (run.void ? 'VOID' : 'posted')],
    ...more,
  ];
  return withTotal(tableOf(run.void ? 'Cars VOID' : 'Cars', fields, lines));
}

/** The cars on paper, after `rowsAbove` rows of summary. They start a page of their own unless all fit on the first. */
export function printedLines(lines: readonly RunLine[], rowsAbove: number, first: Fields<RunLine> = []): Block[] {
  if (lines.length === 0) return [];
  if (lines.length > PDF_LIMITS.lines)
    return [{ heading: 'Cars' }, { text: 'There are too many cars to print. The Excel workbook lists them all.' }];
  const fields: Fields<RunLine> = [
    ...first,
    ['car', 'text', (line) => carName(line.car)],
    ['earned', 'text', (line) => formatMonth(line.month)],
    ['line_type', 'text', describe],
    ['hours', 'whole', (line) => line.hours || null],
    ['loaded_miles', 'whole', (line) => line.loadedMiles || null],
    ['empty_miles', 'whole', (line) => line.emptyMiles || null],
    ['time', 'money', (line) => timeCentsOf(line) || null],
    ['mileage', 'money', (line) => line.mileageCents || null],
    ['appurtenance', 'money', (line) => line.appurtenanceCents || null],
    ['penalty', 'money', penaltyOf],
    ['amount', 'money', (line) => line.cents],
  ];
  const table = withTotal(withoutBlankColumns(tableOf('Cars', fields, lines)));
  const fits = rowsAbove + lines.length <= ROWS_ON_FIRST_PAGE;
  const pageBreak: Block[] = fits ? [] : [{ text: 'The cars are listed from the next page.' }, { newPage: true }];
  return [...pageBreak, { heading: 'Cars' }, { table }];
}
