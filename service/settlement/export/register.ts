// The whole run, for the road's own files. It shows every party, so it is not for mailing.
import { formatDate } from '../../../core/common/time.ts';
import { capitalized, counted, dollars, grouped } from '../../../core/common/words.ts';
import { RUN_LINE_TYPES } from '../../../core/records/facts.ts';
import type { RunLine } from '../../../core/settlement/run.ts';
import { RUN_SHEETS } from '../../files/own-sheets.ts';
import { type Block, type Fact, section, withoutBlankColumns } from '../../files/writers/document.ts';
import { type Fields, type Table, tableOf, withSum } from '../../files/writers/table.ts';
import { aboutSheet, knownFacts } from '../../files/writers/wording.ts';
import { type Export, PDF_LIMITS } from '../../files/writers/write-export.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import type { HeldLineView, RunParty } from '../types.ts';
import type { PostedRun } from './posted-run.ts';
import { linesTable, printedLines, summaryTable } from './tables.ts';

const NOTHING_DUE = 'The run is empty: it pays nothing and deducts nothing.';
/** The room that the facts and a second heading take on the first page, in rows of a table. */
const ROWS_OF_HEADINGS = 4;

function factsOf(run: PostedRun): Fact[] {
  return knownFacts({
    Run: `${run.number}, for ${run.road}, ${run.month}`,
    Void: run.void && `Nothing is paid or owed under this run. The reason given: ${run.voidReason}`,
    Posted: `${run.postedOn} by ${run.user}`,
    'Reason for posting': run.reason,
    Reference: run.reference,
    Warnings: run.warnings.join(' '),
  });
}

function partiesTable(run: PostedRun): Table {
  const fields: Fields<RunParty> = [
    ['party', 'text', ({ party }) => party],
    ['name', 'text', ({ party }) => run.directory.get(party)?.name ?? null, { width: 34 }],
    ...RUN_LINE_TYPES.map((type): Fields<RunParty>[0] => [type, 'money', (party) => party[`${type}Cents`] || null]),
    ['amount', 'money', ({ cents }) => cents],
    ['paid_on', 'date', ({ payment }) => payment?.on ?? null],
    ['payment_number', 'text', ({ payment }) => payment?.reference ?? null],
  ];
  const table = tableOf(RUN_SHEETS.parties, fields, run.parties);
  return table.rowCount > 0 ? withSum(table, [...RUN_LINE_TYPES, 'amount']) : table;
}

function heldTable({ held }: PostedRun): Table {
  const fields: Fields<HeldLineView> = [
    ['party', 'text', (line) => line.party],
    ['car', 'text', (line) => line.car, { width: 15 }],
    ['earned', 'text', (line) => line.month],
    ['line_type', 'text', (line) => capitalized(line.type)],
    ['hours', 'whole', (line) => line.hours],
    ['amount', 'money', (line) => line.cents],
    ['reason', 'text', (line) => line.reason, { width: 80 }],
  ];
  return tableOf(RUN_SHEETS.held, fields, held);
}

function printedTables(run: PostedRun, lines: readonly RunLine[]): Block[] {
  if (lines.length === 0) return [{ text: NOTHING_DUE }];
  const summary = summaryTable(lines);
  const rowsAbove = run.parties.length + summary.rowCount + ROWS_OF_HEADINGS;
  return [
    ...section(withoutBlankColumns(partiesTable(run))),
    ...section(summary),
    ...printedLines(lines, rowsAbove, [['party', 'text', (line) => line.party]]),
  ];
}

export function registerExport(ledger: Ledger, run: PostedRun, lines: readonly RunLine[]): Export {
  const table = (): Table => linesTable(run, lines, [['unconfirmed', 'text', (line) => line.doubt, { width: 60 }]]);
  const held = heldTable(run);
  const unconfirmed = run.unconfirmedCents !== 0 && { note: `${dollars(run.unconfirmedCents)} is unconfirmed` };
  const figures = [
    {
      label: run.totalCents < 0 ? `Total, due to ${run.road}` : 'Total',
      value: dollars(run.totalCents),
      ...unconfirmed,
    },
    { label: 'Parties', value: grouped(run.parties.length) },
    {
      label: 'Lines',
      value: grouped(lines.length),
      ...(held.rowCount > 0 && { note: `${counted(held.rowCount, 'more line')} held` }),
    },
  ];
  return {
    name: 'payment run',
    rowCount: lines.length,
    notice: lines.length === 0 ? NOTHING_DUE : undefined,
    csv: table,
    xlsx: () => [
      table(),
      partiesTable(run),
      summaryTable(lines),
      ...(held.rowCount > 0 ? [held] : []),
      aboutSheet(factsOf(run)),
    ],
    pdf: () => ({
      title: `Payment run ${run.number}`,
      subtitle: `${run.settings.roadName ?? run.road}, ${run.month}`,
      date: formatDate(ledger.today()),
      stamp: run.void ? { text: 'VOID', isWarning: true } : undefined,
      blocks: [
        { figures },
        { facts: factsOf(run) },
        ...printedTables(run, lines),
        ...(held.rowCount > 0 && held.rowCount <= PDF_LIMITS.lines ? section(held) : []),
      ],
    }),
  };
}
