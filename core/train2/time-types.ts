import {
  dateOf,
  formatDate,
  formatReadableTime,
  formatTime,
  fullYear,
  MINUTES_PER_DAY,
  type Minute,
  minuteOf,
} from '../common/time.ts';
import { digitsAt, isAll, NOT_NUMERIC, optional, violationOrMissing, ZERO } from './field-types.ts';
import { type FieldType, Violation } from './layout.ts';

/** The digits before the month, and how many of the clock's four follow the day. */
type Pattern = `${'CCYY' | 'YY' | ''}MMDD${'HHMM' | 'HH' | ''}`;

/** Stands in for the message's date when a record is read on its own. Every month and day is near it. */
const MIDDLE_OF_A_LEAP_YEAR = minuteOf(2000, 7, 1) as Minute;
const DAYS_BACK = 365;
const DAYS_AHEAD = 184;

/** Only February 29 can be more than half a year away. It is then valid only if it falls within the past year. */
function nearest(sentAt: Minute, month: number, day: number, hour: number, minute: number): Minute | null {
  const { year } = dateOf(sentAt);
  let best: Minute | null = null;
  for (let candidate = year - 1; candidate <= year + 1; candidate += 1) {
    const at = minuteOf(candidate, month, day, hour, minute);
    if (at === null || !(at >= sentAt - DAYS_BACK * MINUTES_PER_DAY && at <= sentAt + DAYS_AHEAD * MINUTES_PER_DAY))
      continue;
    if (best === null || Math.abs(at - sentAt) < Math.abs(best - sentAt)) best = at;
  }
  return best;
}

/** A date, or a date and time. One with no year takes the year that puts it nearest its message's date. */
export function timeAs(pattern: Pattern): FieldType<Minute> {
  const yearDigits = pattern.indexOf('MMDD');
  const clockDigits = pattern.length - yearDigits - 4;
  const clockScale = 10 ** (4 - clockDigits);
  const near = yearDigits === 0 ? " near the message's date" : '';
  const noSuchTime = new Violation(
    '03',
    `must be a real date${clockDigits > 0 ? ' and time' : ''}${near}, as ${pattern}`,
  );
  return {
    read(text, start, end, context) {
      const date = digitsAt(text, start, end - clockDigits);
      const clock = digitsAt(text, end - clockDigits, end) * clockScale;
      if (Number.isNaN(date + clock)) return violationOrMissing(NOT_NUMERIC, text, start, end);
      const year = Math.floor(date / 10_000);
      const month = Math.floor(date / 100) % 100;
      const day = date % 100;
      const hour = Math.floor(clock / 100);
      if (yearDigits === 0) {
        return nearest(context?.sentAt ?? MIDDLE_OF_A_LEAP_YEAR, month, day, hour, clock % 100) ?? noSuchTime;
      }
      if (yearDigits === 4 && !(year >= 1900 && year < 2100)) return noSuchTime;
      return minuteOf(yearDigits === 2 ? fullYear(year) : year, month, day, hour, clock % 100) ?? noSuchTime;
    },
    write(value) {
      const { year } = dateOf(value);
      // A year that two digits cannot stand for keeps its century, and so does not fit the field.
      const dropped = yearDigits === 2 && fullYear(year % 100) !== year ? 0 : 4 - yearDigits;
      return formatTime(value)
        .replace(/\D/g, '')
        .slice(dropped, 8 + clockDigits);
    },
    meaning: (value) => formatReadableTime(value).slice(0, clockDigits === 0 ? 10 : undefined),
    plain: clockDigits === 0 ? formatDate : formatTime,
  };
}

export const TIME = timeAs('YYMMDDHHMM');
export const TIME_WITH_CENTURY = timeAs('CCYYMMDDHHMM');

/** A time that may be blank or all zeros. `filling` is what to write when there is none. */
export function optionalTime(filling: ' ' | '0', type = TIME): FieldType<Minute | null> {
  const timeOrBlank = optional(type);
  return {
    read: (text, start, end) => (isAll(ZERO, text, start, end) ? null : timeOrBlank.read(text, start, end)),
    write: (value, width) => (value === null ? filling.repeat(width) : type.write(value, width)),
    meaning: (value) => (value === null ? 'none given' : type.meaning?.(value)),
    plain: type.plain,
  };
}
