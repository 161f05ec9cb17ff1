import { capitalized } from '../../core/common/words.ts';
import { type Cell, type Column, type Fields, type Table, tableOf, withColumns } from '../files/writers/table.ts';
import { citations } from '../files/writers/wording.ts';
import type { Explained, PeriodView, TimelineReply } from './types.ts';

const COLUMNS = {
  record: ['text', { width: 14 }],
  timeline: ['text'],
  start: ['time'],
  end: ['time'],
  hours: ['whole'],
  possession: ['text'],
  liable: ['text'],
  basis: ['text'],
  status: ['text', { title: 'L/E' }],
  mark: ['text'],
  unconfirmed_hours: ['whole'],
  from: ['text'],
  to: ['text'],
  splc: ['text', { title: 'SPLC' }],
  code: ['text'],
  loaded_hours: ['whole'],
  empty_hours: ['whole'],
  official: ['text'],
  replayed: ['text'],
  why: ['text', { width: 80 }],
  evidence: ['text', { width: 50 }],
} satisfies Record<string, [Column['type'], Pick<Column, 'width' | 'title'>?]>;

type Name = keyof typeof COLUMNS;
type Row = Partial<Record<Name, Cell>>;
export type Part = 'period' | 'difference' | 'interchange' | 'transfer' | 'relief';

const PART_COLUMNS: Record<Part, Name[]> = {
  period: ['start', 'end', 'hours', 'possession', 'liable', 'basis', 'status', 'mark', 'unconfirmed_hours'],
  difference: ['start', 'end', 'hours', 'official', 'replayed'],
  interchange: ['start', 'from', 'to', 'splc', 'status', 'code'],
  transfer: ['start', 'end', 'basis', 'code', 'possession', 'liable', 'loaded_hours', 'empty_hours'],
  relief: ['start', 'end', 'hours', 'basis', 'from', 'to', 'unconfirmed_hours'],
};

const FIELDS = Object.entries(COLUMNS).map(([name, [type, more]]): Fields<Row>[number] => [
  name,
  type,
  (row) => row[name as Name] ?? null,
  more,
]);

/** `Rule 5`, `DDCT`, `Haulage`, `Agreement` */
export function formatBasis(basis: string): string {
  return basis === 'ddct' ? 'DDCT' : capitalized(basis.replace('rule', 'rule '));
}

function rowsOf({ replay, periods, interchanges, transfers }: TimelineReply): Row[] {
  const timeline = replay ? 'replayed' : 'official';
  const row = (record: Part, { why, evidence }: Explained, cells: Omit<Row, 'evidence'>): Row => ({
    ...cells,
    record,
    timeline,
    why,
    evidence: citations(evidence),
  });
  return [
    ...periods.map(({ unconfirmed, doubts, ...period }) =>
      row('period', period, { ...period, unconfirmed_hours: unconfirmed ? period.unconfirmedHours : null }),
    ),
    ...interchanges.map((one) => row('interchange', one, { ...one, start: one.at })),
    ...transfers.map((transfer) =>
      row('transfer', transfer, {
        start: transfer.start,
        end: transfer.end,
        hours: transfer.loadedHours + transfer.emptyHours,
        basis: `rule${transfer.rule}`,
        code: String(transfer.type),
        possession: transfer.holder,
        liable: transfer.responsible ?? 'unknown',
        loaded_hours: transfer.loadedHours,
        empty_hours: transfer.emptyHours,
      }),
    ),
  ];
}

/** The money goes `from` the party that allows the relief `to` the road that earns it. */
function reliefRows({ relief }: TimelineReply): Row[] {
  return relief.map(({ ground, road, counterparty, start, end, hours, unconfirmed, why, evidence }) => ({
    record: 'relief',
    start,
    end,
    hours,
    basis: ground === 'agreement' ? ground : `rule22 (${ground})`,
    from: counterparty,
    to: road,
    unconfirmed_hours: unconfirmed ? hours : null,
    why,
    evidence: citations(evidence),
  }));
}

function differenceRows(official: TimelineReply, replayed: TimelineReply): Row[] {
  return replayed.differences.map((difference) => {
    const during = ({ periods }: TimelineReply): PeriodView[] =>
      periods.filter(({ start, end }) => start < difference.end && difference.start < end);
    const reasons = (reply: TimelineReply): string => [...new Set(during(reply).map(({ why }) => why))].join(' ');
    const evidence = [...during(official), ...during(replayed)].flatMap((period) => period.evidence);
    return {
      ...difference,
      record: 'difference',
      why: `Official: ${reasons(official)} Replayed: ${reasons(replayed)}`,
      evidence: citations([...new Map(evidence.map((one) => [`${one.source}:${one.line}`, one])).values()]),
    };
  });
}

/** A car's month as one table, and as a table for each of its parts. */
export function timelineTables(
  official: TimelineReply,
  replayed: TimelineReply,
): { whole: Table; part(title: string, record: Part, timeline?: string): Table } {
  const rows = [
    ...rowsOf(official),
    ...rowsOf(replayed),
    ...differenceRows(official, replayed),
    ...reliefRows(official),
  ];
  const about: Fields<Row> = [
    ['car', 'text', () => official.car],
    ['owner', 'text', () => official.owner],
  ];
  return {
    whole: tableOf('Timeline', [...about, ...FIELDS], rows),
    part(title: string, record: Part, timeline?: string): Table {
      const own = rows
        .filter((row) => row.record === record && row.timeline === timeline)
        .map((row) => ({ ...row, basis: formatBasis(String(row.basis ?? '')) }));
      return withColumns(tableOf(title, FIELDS, own), [...PART_COLUMNS[record], 'why', 'evidence']);
    },
  };
}
