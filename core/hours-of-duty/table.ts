import { formatReadableTime, MINUTES_PER_DAY, type Span } from '../common/time.ts';
import { type Cell, CellFault } from '../tables/cell.ts';
import { type CellType, choice, TIME, YES_OR_NO } from '../tables/cell-types.ts';
import { defineTable, optional, RowFault, required, type TableDefinition } from '../tables/definition.ts';
import { ACTIVITIES, type Activity, type DutyRecord } from './record.ts';

/** A longer row has a mistyped date, and would swallow the tours that follow it. */
const LONGEST_DAYS = 7;

const ACTIVITY = choice(
  Object.fromEntries(Object.entries(ACTIVITIES).map(([code, name]) => [code, [name]])) as Record<Activity, string[]>,
);
const MODE = choice({
  A: ['auto', 'automobile', 'employee automobile'],
  B: ['bus'],
  T: ['train'],
  P: ['plane'],
  X: ['taxi'],
  O: ['other'],
  W: ['walk', 'walk-in'],
});
/** What exports write for a missing value. Taken as a name, it would quietly remove the row from someone's record. */
const NOBODY = /^(?:[-–—?]+|n\/a|null|nan|none|unknown)$/i;
const EMPLOYEE: CellType<string> = {
  read: (cell: Cell) => (NOBODY.test(String(cell)) ? new CellFault('names no employee. Fill it in') : String(cell)),
};
/** Unlike TEXT, these take a dash or N/A for a blank. */
const WORDS: CellType<string> = { read: (cell) => String(cell) };
const PLACE: CellType<string> = { read: (cell) => String(cell).toUpperCase().replace(/\s+/g, ' ') };

const timeTitles = (word: string): string[] => [`${word} time`, `${word} date`, `${word} date time`, `${word} d/t`];
const answer = (cell: 'Y' | 'N' | null): boolean | null => (cell === null ? null : cell === 'Y');

function spanFault(activity: Activity, { start, end }: Span): string | null {
  if (end < start) return `is before start ${formatReadableTime(start)}. Past midnight, write the next day's date`;
  if (end - start > LONGEST_DAYS * MINUTES_PER_DAY) {
    return `is over ${LONGEST_DAYS} days after start ${formatReadableTime(start)}. Check both dates`;
  }
  if (activity === 'SN' && end > start) {
    return 'is after the start, and a seniority move takes no time. Make the two equal, or write DT for a deadhead';
  }
  const mayBeInstant = activity === 'SN' || activity === 'ER' || activity === 'CR';
  return end === start && !mayBeInstant ? 'is also the start. Write each with its time, like 2026-03-31 14:05' : null;
}

/** The duty table. Its rows go to `take`, since no ledger has a place for them. */
export function dutyTable(take: (record: DutyRecord) => void): TableDefinition {
  return defineTable({
    name: 'duty',
    columns: {
      employee: required(EMPLOYEE, 'employee id', 'employee number', 'employee name', 'emp id', 'emp no'),
      activity: required(ACTIVITY, 'act', 'activity code'),
      start: required(TIME, ...timeTitles('start')),
      end: required(TIME, ...timeTitles('end')),
      train: optional(WORDS, 'train id', 'job', 'train/job'),
      start_location: optional(PLACE, 'start loc'),
      end_location: optional(PLACE, 'end loc'),
      mode: optional(MODE, 'mode of transportation'),
      commingled: optional(YES_OR_NO, 'cm', 'commingle', 'commingled service'),
      designated_terminal: optional(YES_OR_NO, 'designated'),
      home_terminal: optional(PLACE, 'home term', 'home station', 'home location', 'home loc'),
      comments: optional(WORDS, 'comment', 'remarks'),
    },
    example: { employee: '1001', activity: 'CS', start: '2026-03-02 06:00', end: '2026-03-02 14:00' },
    build(values, at): DutyRecord | RowFault {
      const { employee, activity, start, end, train, mode, comments } = values;
      const fault = spanFault(activity, values);
      if (fault) return new RowFault('end', fault);
      return {
        ...at,
        employee,
        activity,
        start,
        end,
        train,
        from: values.start_location,
        to: values.end_location,
        mode,
        commingled: answer(values.commingled),
        designated: answer(values.designated_terminal),
        home: values.home_terminal,
        comments,
      };
    },
    key: null,
    deliver: take,
  });
}
