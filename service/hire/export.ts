import { capitalized, sentences } from '../../core/common/words.ts';
import { connectionName } from '../../core/hire/connections.ts';
import type { Side } from '../../db/results/hire.ts';
import { adjustmentsTable, hasClosing, narrowed, ofParty, printedAdjustments } from '../closings/export.ts';
import {
  type MonthHeading,
  monthDocument,
  monthFacts,
  type RangeHeading,
  rangeStatus,
} from '../closings/export-heading.ts';
import { type Block, section } from '../files/writers/document.ts';
import { filtersInWords } from '../files/writers/filters.ts';
import { withColumns, withSum } from '../files/writers/table.ts';
import { aboutSheet } from '../files/writers/wording.ts';
import type { Export } from '../files/writers/write-export.ts';
import { printedColumns } from './export-earned.ts';
import {
  COMPARED,
  frozenNote,
  type HireList,
  type HireQuery,
  hireList,
  linesIn,
  linesTable,
  monthsTables,
  namesOf,
  OFFICIAL,
  PARTY,
  partiesTable,
  partyNote,
  totaledLines,
} from './export-tables.ts';

export function printedParties(list: HireList): Block[] {
  const { side, summary } = list;
  const amounts = ['hours', 'time_amount', 'mileage_amount', 'appurtenance_amount', 'amount', ...COMPARED];
  const { parties, unconfirmedCents } = summary;
  const note = [...(unconfirmedCents > 0 ? ['unconfirmed_amount'] : []), ...(parties.some(partyNote) ? ['note'] : [])];
  const table = printedColumns(partiesTable(list), [PARTY[side], 'lines', ...amounts, ...note]);
  return section(table, `There are no ${side}.`);
}

function lineNames({ range, side }: HireList): string[] {
  return ['car', PARTY[side], ...(range.single ? [] : ['month'])];
}

/** The printed lines have no room for sentences, so the reasons get a table of their own. */
function printedDoubts(list: HireList): Block[] {
  const names = [...lineNames(list), 'unconfirmed_hours', 'unconfirmed_amount', 'unconfirmed_reason'];
  const table = withColumns(linesTable(list), names);
  const rows = [...table.rows()].filter((row) => row.at(-3) !== 0 || row.at(-1) !== null);
  const doubted = { ...table, title: 'Unconfirmed hours', rowCount: rows.length, rows: () => rows };
  return rows.length > 0 ? section(withSum(doubted, ['unconfirmed_hours', 'unconfirmed_amount'])) : [];
}

function filtersOf(side: Side, query: HireList['query']): string[] {
  return filtersInWords(query, {
    party: capitalized(PARTY[side]),
    connection: (key) => `Connection: ${connectionName(key)}`,
    search: 'Car or mark',
    unpricedOnly: 'No rate only',
    differingOnly: 'Differences only',
    compare: null,
    current: null,
    byParty: null,
  });
}

/** A party keeps all of its adjustments, even on a line that the closing lacks. Other filters keep those of the lines listed. */
function withListedAdjustments(range: RangeHeading, side: Side, query: HireQuery): RangeHeading {
  if (!hasClosing(range) || filtersOf(side, { ...query, party: undefined }).length === 0)
    return ofParty(range, query.party);
  const kept = new Set<string>();
  for (const line of linesIn({ range, side, query }))
    kept.add([line.month ?? range.period, line.car, line[PARTY[side]]].join());
  return narrowed(range, ({ month, car, party }) => kept.has([month, car, party].join()));
}

export function hireExport(
  whole: RangeHeading<MonthHeading & { notices: { message: string }[] }>,
  side: Side,
  query: HireList['query'],
): Export {
  const range = withListedAdjustments(whole, side, query);
  const list = hireList(range, side, query);
  const title = capitalized(side);
  const notices = new Set(whole.months.flatMap((month) => month.notices.map(({ message }) => message)));
  const status = sentences(rangeStatus(range), frozenNote(list), ...notices);
  const printed = [...lineNames(list), ...namesOf(OFFICIAL), ...COMPARED, 'unconfirmed_hours', 'note'];
  return {
    name: `${side} report`,
    rowCount: list.summary.lineCount,
    notice: hasClosing(range) ? status : undefined,
    filters: filtersOf(side, query),
    csv: () => linesTable(list),
    xlsx: () => [
      totaledLines(list),
      partiesTable(list),
      ...monthsTables(list),
      ...(hasClosing(range) ? [adjustmentsTable(range, [side])] : []),
      aboutSheet(monthFacts(range, title, status)),
    ],
    pdf: () => ({
      ...monthDocument(range, `Car hire ${side}`, [
        { text: status },
        ...printedParties(list),
        ...monthsTables(list).flatMap((table) => section(table)),
        ...printedAdjustments(range, [side]),
        ...section({ ...printedColumns(totaledLines(list), printed), title: `${title} by car` }),
        ...printedDoubts(list),
      ]),
      isLandscape: true,
    }),
  };
}
