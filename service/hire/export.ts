import { sum } from '../../core/common/lists.ts';
import { capitalized, counted, dollars, sentences } from '../../core/common/words.ts';
import { reasonsOf } from '../../core/doubts/words.ts';
import { formatDifferences } from '../../core/hire/differences.ts';
import type { Side } from '../../db/results/hire.ts';
import { adjustmentsTable, printedAdjustments } from '../closings/export.ts';
import {
  formatAdjustment,
  formatStatus,
  type MonthHeading,
  monthDocument,
  monthFacts,
} from '../closings/export-heading.ts';
import { type Block, section } from '../files/writers/document.ts';
import { type Fields, streamedTable, type Table, tableOf, withColumns, withSum } from '../files/writers/table.ts';
import { aboutSheet } from '../files/writers/wording.ts';
import type { Export } from '../files/writers/write-export.ts';
import { hireLines, hireSummary } from './hire.ts';
import type { HireAmounts, HireLine, HireSummary, PartyTotal } from './types.ts';

type HireMonth = MonthHeading & Record<Side, HireSummary> & { notices: { message: string }[] };

const PARTY = { payables: 'owner', receivables: 'payer' } as const;

type Amounts = HireLine | PartyTotal;

/** Unknown miles are blank, since 0 would mean that the cars did not move. So is an amount that is all mileage. */
function ofMiles(key: 'loadedMiles' | 'emptyMiles' | 'mileageCents' | 'cents'): (row: Amounts) => number | null {
  return (row) => {
    const isUnknown = 'car' in row ? row.milesUnknown : row.milesUnknownCars > 0;
    return isUnknown && row.loadedMiles + row.emptyMiles === 0 && !row[key] ? null : row[key];
  };
}

function lineNote({ unpriced, cents, milesUnknown }: HireLine): string | null {
  if (unpriced) return cents === null ? 'No rate' : 'No mile rate';
  return milesUnknown ? 'Miles unknown' : null;
}

function partyNote({ unpricedCars, milesUnknownCars }: PartyTotal): string | null {
  const notes = [unpricedCars > 0 && `${unpricedCars} with no rate`, milesUnknownCars > 0 && 'miles unknown'];
  return capitalized(notes.filter(Boolean).join(', ')) || null;
}

const unconfirmedAmount = (row: Amounts): number | null => (row.cents === null ? null : row.unconfirmedCents);
const UNCONFIRMED: Fields<Amounts> = [['unconfirmed_amount', 'money', unconfirmedAmount, { title: 'Unconfirmed' }]];

const OFFICIAL: Fields<Amounts> = [
  ['hours', 'whole', (line) => line.hours],
  ['loaded_hours', 'whole', (line) => line.loadedHours],
  ['empty_hours', 'whole', (line) => line.emptyHours],
  ['loaded_miles', 'whole', ofMiles('loadedMiles')],
  ['empty_miles', 'whole', ofMiles('emptyMiles')],
  ['time_amount', 'money', (line) => line.timeCents, { title: 'Time' }],
  ['mileage_amount', 'money', ofMiles('mileageCents'), { title: 'Mileage' }],
  ['appurtenance_amount', 'money', (line) => line.appurtenanceCents, { title: 'Appurtenance' }],
  ['amount', 'money', ofMiles('cents')],
];
const STATEMENT: Fields<HireAmounts> = [
  ['statement_hours', 'whole', (line) => line.statementHours],
  ['statement_amount', 'money', (line) => line.statementCents],
];
const REPLAYED: Fields<HireAmounts> = [
  ['replayed_hours', 'whole', (line) => line.replayedHours],
  ['replayed_amount', 'money', (line) => line.replayedCents],
];
const AMOUNTS = [...OFFICIAL, ...STATEMENT, ...REPLAYED];
const COMPARED = ['replayed_amount', 'statement_amount'];
const namesOf = (fields: Fields<Amounts>): string[] => fields.map(([name]) => name);

/** When no miles are known, the cars that earn none would otherwise make the mileage total $0.00. */
function summedColumns(month: HireMonth, side: Side): string[] {
  const { milesUnknownCars, totalMileageCents } = month[side];
  const unknown =
    milesUnknownCars > 0 && totalMileageCents === 0 ? ['loaded_miles', 'empty_miles', 'mileage_amount'] : [];
  return namesOf([...AMOUNTS, ...UNCONFIRMED]).filter((name) => !unknown.includes(name));
}

function omissions(month: HireMonth, side: Side): string[] {
  const { unpricedCars, milesUnknownCars, unconfirmedCents, lineCount, parties } = month[side];
  const compared = hireSummary(month.ledger, month.roadMonth, side, { compare: true });
  const beyond = (key: 'statementCents' | 'replayedCents'): string => {
    const total = (all: PartyTotal[]): number => sum(all, (party) => party[key] ?? 0);
    return dollars(total(compared.parties) - total(parties));
  };
  const others = compared.lineCount - lineCount;
  return [
    unpricedCars > 0 && `The amounts leave out hours or miles with no rate, on ${counted(unpricedCars, 'line')}.`,
    milesUnknownCars > 0 &&
      `Mileage is unknown on ${counted(milesUnknownCars, 'line')}, and is left out: the month has no miles for the paying road.`,
    unconfirmedCents > 0 && `${dollars(unconfirmedCents)} of the amount is unconfirmed.`,
    others > 0 &&
      `Not listed, because no hire is officially due: ${counted(others, 'line')} with ${beyond('statementCents')} on statements and ${beyond('replayedCents')} in the replay.`,
    ...formatDifferences(compared.parties),
  ].filter((note) => note !== false);
}

function frozenNote({ closing }: HireMonth, side: Side): string | null {
  if (!closing) return null;
  return `The figures were frozen at the closing. Adjustment since: ${formatAdjustment(closing.adjustments[side])}.`;
}

export function partiesTable(month: HireMonth, side: Side): Table {
  const fields: Fields<PartyTotal> = [
    [PARTY[side], 'text', ({ party }) => party],
    ['lines', 'whole', ({ cars }) => cars],
    ...AMOUNTS,
    ['note', 'text', partyNote, { width: 18 }],
    ...UNCONFIRMED,
  ];
  const table = tableOf(`${capitalized(side)} by ${PARTY[side]}`, fields, month[side].parties);
  return { ...withSum(table, ['lines', ...summedColumns(month, side)]), notes: omissions(month, side) };
}

function linesTable(month: HireMonth, side: Side): Table {
  const { ledger, roadMonth, closing } = month;
  const status = closing
    ? `closed ${closing.on}; adjustment since ${formatAdjustment(closing.adjustments[side])}`
    : month.status;
  const fields: Fields<HireLine> = [
    ['car', 'text', (line) => line.car, { width: 15 }],
    ['owner', 'text', (line) => line.owner, { width: 9 }],
    ['payer', 'text', (line) => line.payer, { width: 9 }],
    ['month', 'text', () => month.month, { width: 9 }],
    ...OFFICIAL,
    ...STATEMENT,
    // The importer recognizes our own exports by this column, and refuses them.
    ['unconfirmed_hours', 'whole', (line) => line.unconfirmedHours],
    ['note', 'text', lineNote, { width: 15 }],
    ...REPLAYED,
    ['month_status', 'text', () => status, { width: status.length + 2 }],
    ...UNCONFIRMED,
    ['unconfirmed_reason', 'text', (line) => reasonsOf(line.doubts) || null, { width: 90, title: 'Why' }],
  ];
  return streamedTable(capitalized(side), fields, month[side].lineCount, () => hireLines(ledger, roadMonth, side, {}));
}

export function totaledLines(month: HireMonth, side: Side): Table {
  const table = linesTable(month, side);
  const notes = [
    ...(month.closing ? [sentences(formatStatus(month), frozenNote(month, side))] : []),
    ...omissions(month, side),
  ];
  return { ...withSum(table, [...summedColumns(month, side), 'unconfirmed_hours']), notes };
}

export function printedParties(month: HireMonth, side: Side): Block[] {
  const amounts = ['hours', 'time_amount', 'mileage_amount', 'appurtenance_amount', 'amount', ...COMPARED];
  const { parties, unconfirmedCents } = month[side];
  const note = [...(unconfirmedCents > 0 ? ['unconfirmed_amount'] : []), ...(parties.some(partyNote) ? ['note'] : [])];
  const table = withColumns(partiesTable(month, side), [PARTY[side], 'lines', ...amounts, ...note]);
  return section(table, `There are no ${side}.`);
}

/** The printed lines have no room for sentences, so the reasons get a table of their own. */
function printedDoubts(month: HireMonth, side: Side): Block[] {
  const names = ['car', PARTY[side], 'unconfirmed_hours', 'unconfirmed_amount', 'unconfirmed_reason'];
  const table = withColumns(linesTable(month, side), names);
  const rows = [...table.rows()].filter(([, , hours, , reason]) => hours !== 0 || reason !== null);
  const doubted = { ...table, title: 'Unconfirmed hours', rowCount: rows.length, rows: () => rows };
  return rows.length > 0 ? section(withSum(doubted, ['unconfirmed_hours', 'unconfirmed_amount'])) : [];
}

export function hireExport(month: HireMonth, side: Side): Export {
  const { closing, notices } = month;
  const title = capitalized(side);
  const status = sentences(formatStatus(month), frozenNote(month, side), ...notices.map(({ message }) => message));
  const printed = ['car', PARTY[side], ...namesOf(OFFICIAL), ...COMPARED, 'unconfirmed_hours', 'note'];
  return {
    name: `${side} report`,
    rowCount: month[side].lineCount,
    notice: closing ? status : undefined,
    csv: () => linesTable(month, side),
    xlsx: () => [
      totaledLines(month, side),
      partiesTable(month, side),
      ...(closing ? [adjustmentsTable(month, [side])] : []),
      aboutSheet(monthFacts(month, title, status)),
    ],
    pdf: () => ({
      ...monthDocument(month, `Car hire ${side}`, [
        { text: status },
        ...printedParties(month, side),
        ...printedAdjustments(month, [side]),
        ...section({ ...withColumns(totaledLines(month, side), printed), title: `${title} by car` }),
        ...printedDoubts(month, side),
      ]),
      isLandscape: true,
    }),
  };
}
