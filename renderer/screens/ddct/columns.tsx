import type { ReactNode } from 'react';
import { type DdctMark, EFFECT_NAMES } from '../../../core/ddct/words.ts';
import type {
  DdctAmounts,
  DdctClockView,
  DdctPeriodView,
  DdctRowView,
  DdctUnpostedView,
} from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { Badge } from '../../components/feedback.tsx';
import { PartialMoney } from '../../components/hire/figures.tsx';
import type { Column, Columns } from '../../components/table/columns.tsx';
import { RowLink } from '../../components/values.tsx';
import { americanTime, shortTime } from '../../format/calendar.ts';
import { DIRECTION_NAMES, STATE_NAMES } from '../../format/terms.ts';
import { type Axis, axisColumn } from './axis.tsx';

export const SHORT_MEANINGS: Record<DdctMark, string> = {
  DSP7: 'to a shop',
  DVR7: 'no answer',
  SHP7: 'at a shop',
  DSP8: 'disposition',
  SHP8: 'at a shop',
  DEAD: 'dismantle',
};

/** The car screen shows one month, so it opens at the one in which the row starts. */
export function carHref({ car, start }: DdctRowView): string {
  return hrefTo('car', { car, month: start.slice(0, 7) });
}

export function findingHref({ id, month }: DdctUnpostedView): string {
  return hrefTo('findings', { month, only: id });
}

function Mark({ mark, meaning }: DdctRowView): ReactNode {
  return (
    <span title={meaning}>
      {mark ?? 'Haulage'} <span className="muted">{mark ? SHORT_MEANINGS[mark as DdctMark] : 'ends'}</span>
    </span>
  );
}

const CAR: Column<DdctRowView>[] = [
  {
    id: 'car',
    header: 'Car',
    sortBy: (row) => row.car,
    cell: (row) => <RowLink href={carHref(row)}>{row.car}</RowLink>,
  },
  { id: 'owner', header: 'Owner', minor: true, sortBy: (row) => row.owner },
  { id: 'road', header: 'Road', spare: true, sortBy: (row) => row.road },
];
const MARK: Column<DdctRowView> = {
  id: 'mark',
  header: 'Mark',
  sortBy: (row) => row.mark,
  cell: (row) => <Mark {...row} />,
};

function crossesYears({ start, end }: Axis): boolean {
  return end > `${Number(start.slice(0, 4)) + 1}-01-01T00:00`;
}

/** A time needs its year only when the axis has more than one. */
function timeOn(axis: Axis, time: string): string {
  return crossesYears(axis) ? americanTime(time) : shortTime(time);
}

function timeColumn(axis: Axis, id: 'start' | 'end', header: string): Column<DdctRowView> {
  return { id, header, sortBy: (row) => row[id], cell: (row) => timeOn(axis, row[id]) };
}

const AMOUNTS: Column<DdctAmounts>[] = [
  { id: 'hours', header: 'Hours', kind: 'number', sortBy: (row) => row.hours },
  {
    id: 'cents',
    header: 'Hire',
    kind: 'money',
    sortBy: (row) => row.cents,
    cell: ({ cents, unpriced }) => <PartialMoney cents={cents} unpriced={unpriced} />,
  },
];

export function periodColumns(axis: Axis): Columns<DdctPeriodView> {
  return [
    ...CAR,
    MARK,
    timeColumn(axis, 'start', 'Start'),
    {
      ...timeColumn(axis, 'end', 'End'),
      minor: crossesYears(axis),
      spare: true,
      cell: (row) => (row.open ? <Badge tone="info">Open</Badge> : timeOn(axis, row.end)),
    },
    ...AMOUNTS,
    { id: 'effect', header: 'Effect', sortBy: (row) => EFFECT_NAMES[row.effect] },
    axisColumn<DdctPeriodView>(axis, ({ unconfirmed, began, start, ended, end }) => ({
      tone: 'ddct',
      doubtful: unconfirmed,
      runsIn: began !== start,
      runsOn: ended !== end,
    })),
  ];
}

export function clockColumns(axis: Axis): Columns<DdctClockView> {
  return [
    ...CAR,
    { id: 'limit', header: 'Clock' },
    { ...timeColumn(axis, 'start', 'Started'), minor: true },
    timeColumn(axis, 'end', 'Runs out'),
    { id: 'daysLeft', header: 'Days left', kind: 'number' },
    { id: 'then', header: 'Then', cell: ({ kind, road }) => (kind === 'answer' ? 'DVR7 begins' : `${road} pays`) },
    axisColumn(axis, () => ({ tone: 'plain' })),
  ];
}

export function unpostedColumns(axis: Axis): Columns<DdctUnpostedView> {
  return [
    ...CAR,
    { ...MARK, header: 'Should be' },
    timeColumn(axis, 'start', 'Start'),
    { ...timeColumn(axis, 'end', 'End'), minor: true },
    ...AMOUNTS,
    {
      id: 'finding',
      header: 'Finding',
      cell: (row) => (
        <RowLink href={findingHref(row)}>
          {DIRECTION_NAMES[row.direction]}, {STATE_NAMES[row.state].toLowerCase()}
        </RowLink>
      ),
    },
    axisColumn<DdctUnpostedView>(axis, ({ unconfirmed }) => ({ tone: 'finding', doubtful: unconfirmed })),
  ];
}
