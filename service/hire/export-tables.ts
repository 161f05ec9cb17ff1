// The tables of a payables or receivables export, which the audit report has too.
import type { z } from 'zod';
import { sortedBy, sum } from '../../core/common/lists.ts';
import { capitalized, counted, dollars, sentences } from '../../core/common/words.ts';
import { reasonsOf } from '../../core/doubts/words.ts';
import { formatDifferences } from '../../core/hire/differences.ts';
import { formatEarned } from '../../core/hire/earned.ts';
import type { Side } from '../../db/results/hire.ts';
import { adjustmentOf, hasClosing } from '../closings/export.ts';
import {
  formatAdjustment,
  type MonthHeading,
  type RangeHeading,
  rangeStatus,
  statusName,
} from '../closings/export-heading.ts';
import { type Fields, streamedTable, type Table, tableOf, withSum } from '../files/writers/table.ts';
import { earnedFields } from './export-earned.ts';
import { type hireArgs, hireLines, hireMonth, hireSummary } from './hire.ts';
import type { HireAmounts, HireLine, HireSummary, PartyTotal } from './types.ts';

export type HireQuery = z.output<typeof hireArgs>;

/** The lines of one side that pass the filters. `byParty` makes `sort` the order of the parties, and not of the lines. */
export interface HireList {
  range: RangeHeading;
  side: Side;
  query: HireQuery & { byParty?: boolean | undefined };
  summary: HireSummary;
}

export function hireList(range: RangeHeading, side: Side, query: HireList['query']): HireList {
  return { range, side, query, summary: hireSummary(range.ledger, range.roadMonths, side, query) };
}

export function linesIn({ range, side, query }: Omit<HireList, 'summary'>): Iterable<HireLine> {
  const order = query.byParty && { sort: undefined, descending: false };
  return hireLines(range.ledger, range.roadMonths, side, { ...query, ...order });
}

export const PARTY = { payables: 'owner', receivables: 'payer' } as const;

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

export function partyNote({ unpricedCars, milesUnknownCars }: PartyTotal): string | null {
  const notes = [unpricedCars > 0 && `${unpricedCars} with no rate`, milesUnknownCars > 0 && 'miles unknown'];
  return capitalized(notes.filter(Boolean).join(', ')) || null;
}

const unconfirmedAmount = (row: Amounts): number | null => (row.cents === null ? null : row.unconfirmedCents);
const UNCONFIRMED: Fields<Amounts> = [['unconfirmed_amount', 'money', unconfirmedAmount, { title: 'Unconfirmed' }]];

export const OFFICIAL: Fields<Amounts> = [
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
export const COMPARED = ['replayed_amount', 'statement_amount'];
export const namesOf = (fields: Fields<Amounts>): string[] => fields.map(([name]) => name);

/** When no miles are known, the cars that earn none would otherwise make the mileage total $0.00. */
function summedColumns({ summary }: HireList): string[] {
  const { milesUnknownCars, totalMileageCents } = summary;
  const unknown =
    milesUnknownCars > 0 && totalMileageCents === 0 ? ['loaded_miles', 'empty_miles', 'mileage_amount'] : [];
  return namesOf([...AMOUNTS, ...UNCONFIRMED, ...earnedFields(summary)]).filter((name) => !unknown.includes(name));
}

function omissions({ range, side, query, summary }: HireList): string[] {
  const { unpricedCars, milesUnknownCars, unconfirmedCents, lineCount, parties } = summary;
  const compared = hireList(range, side, { ...query, compare: true }).summary;
  const beyond = (key: 'statementCents' | 'replayedCents'): string => {
    const total = (all: PartyTotal[]): number => sum(all, (party) => party[key] ?? 0);
    return dollars(total(compared.parties) - total(parties));
  };
  const months = range.roadMonths.map((roadMonth) => hireMonth(range.ledger, roadMonth, side, query));
  const others = compared.lineCount - lineCount;
  return [
    formatEarned(summary),
    unpricedCars > 0 && `The amounts leave out hours or miles with no rate, on ${counted(unpricedCars, 'line')}.`,
    milesUnknownCars > 0 &&
      `Mileage is unknown on ${counted(milesUnknownCars, 'line')}, and is left out: the month has no miles for the paying road.`,
    unconfirmedCents > 0 && `${dollars(unconfirmedCents)} of the amount is unconfirmed.`,
    others > 0 &&
      `Not listed, because no hire is officially due: ${counted(others, 'line')} with ${beyond('statementCents')} on statements and ${beyond('replayedCents')} in the replay.`,
    ...formatDifferences(compared.parties, months),
  ].filter((note) => note !== false);
}

export function frozenNote({ range, side, query }: HireList): string | null {
  if (!hasClosing(range)) return null;
  const adjustment = formatAdjustment(adjustmentOf(range, side));
  if (query.current)
    return `These are the current figures, and not those frozen at the closing. Adjustment included: ${adjustment}.`;
  return `The figures ${range.single ? 'were' : 'of a closed month were'} frozen at the closing. Adjustment since: ${adjustment}.`;
}

/** In the screen's order, where the Cars column sorts as `car`. */
function orderedParties({ query: { byParty, sort, descending }, summary: { parties } }: HireList): PartyTotal[] {
  if (!byParty || !sort) return parties;
  const keyOf = (row: PartyTotal): string | number | null => {
    if (sort === 'replayedDifference' || sort === 'statementDifference') return row[`${sort}Cents`];
    return sort === 'car' || sort === 'month' ? row.cars : row[sort];
  };
  return sortedBy(parties, keyOf, descending);
}

export function partiesTable(list: HireList): Table {
  const { side } = list;
  const fields: Fields<PartyTotal> = [
    [PARTY[side], 'text', ({ party }) => party],
    ['lines', 'whole', ({ cars }) => cars],
    ...AMOUNTS,
    ['note', 'text', partyNote, { width: 18 }],
    ...UNCONFIRMED,
    ...earnedFields(list.summary),
  ];
  const table = tableOf(`${capitalized(side)} by ${PARTY[side]}`, fields, orderedParties(list));
  return { ...withSum(table, ['lines', ...summedColumns(list)]), notes: omissions(list) };
}

/** Only for a range. */
export function monthsTables(list: HireList): Table[] {
  const { range, side, query } = list;
  if (range.single) return [];
  const rows = range.months.map((month) => ({ month, ...hireSummary(range.ledger, month.roadMonth, side, query) }));
  const fields: Fields<(typeof rows)[number]> = [
    ['month', 'text', ({ month }) => month.month],
    ['status', 'text', ({ month }) => statusName(month)],
    ['lines', 'whole', (row) => row.lineCount],
    ['hours', 'whole', (row) => row.totalHours],
    ['amount', 'money', (row) => row.totalCents],
    ['unconfirmed_amount', 'money', (row) => row.unconfirmedCents, { title: 'Unconfirmed' }],
    ['no_rate', 'whole', (row) => row.unpricedCars || null, { title: 'With no rate' }],
  ];
  const table = tableOf(`${capitalized(side)} by month`, fields, rows);
  return [withSum(table, ['lines', 'hours', 'amount', 'unconfirmed_amount', 'no_rate'])];
}

function monthStatus({ closing, status }: MonthHeading, { side, query }: HireList): string {
  if (!closing) return status;
  const adjustment = query.current
    ? 'current figures'
    : `adjustment since ${formatAdjustment(closing.adjustments[side])}`;
  return `closed ${closing.on}; ${adjustment}`;
}

export function linesTable(list: HireList): Table {
  const { range, side, summary } = list;
  const monthOf = (line: HireLine): string => line.month ?? range.period;
  const statuses = new Map(range.months.map((month) => [month.month, monthStatus(month, list)]));
  const width = Math.max(...Array.from(statuses.values(), ({ length }) => length)) + 2;
  const fields: Fields<HireLine> = [
    ['car', 'text', (line) => line.car, { width: 15 }],
    ['owner', 'text', (line) => line.owner, { width: 9 }],
    ['payer', 'text', (line) => line.payer, { width: 9 }],
    ['month', 'text', monthOf, { width: 9 }],
    ...OFFICIAL,
    ...STATEMENT,
    // The importer recognizes our own exports by this column, and refuses them.
    ['unconfirmed_hours', 'whole', (line) => line.unconfirmedHours],
    ['note', 'text', lineNote, { width: 15 }],
    ...REPLAYED,
    ['month_status', 'text', (line) => statuses.get(monthOf(line)) ?? null, { width }],
    ...UNCONFIRMED,
    ['unconfirmed_reason', 'text', (line) => reasonsOf(line.doubts) || null, { width: 90, title: 'Why' }],
    ...earnedFields(summary),
  ];
  return streamedTable(capitalized(side), fields, summary.lineCount, () => linesIn(list));
}

export function totaledLines(list: HireList): Table {
  const table = linesTable(list);
  const notes = [
    ...(hasClosing(list.range) ? [sentences(rangeStatus(list.range), frozenNote(list))] : []),
    ...omissions(list),
  ];
  return { ...withSum(table, [...summedColumns(list), 'unconfirmed_hours']), notes };
}
