import { duration, formatMonth, formatTime, parseTime } from '../../../core/common/time.ts';
import { checkEmployee } from '../../../core/hours-of-duty/check.ts';

/** A time of 2009 as the guide writes it: MMDDHHMM. */
export const at = (time) => parseTime(time.replace(/(..)(..)(..)(..)/, '2009-$1-$2T$3:$4'));
const written = (minute) => formatTime(minute).slice(5).replace(/\D/g, '');

/** `row('CS 09010600 09011700 AH001 AH108')` */
export function row(text, more = {}) {
  const [activity, start, end, from = null, to = from] = text.split(' ');
  const blanks = { train: null, mode: null, commingled: null, designated: null, home: null, comments: null };
  return { source: 0, employee: '1001', activity, start: at(start), end: at(end), from, to, ...blanks, ...more };
}

/** The same rows on each of some days, moved on from the day on which they are written. */
export function daily(days, ...rows) {
  return days.flatMap((day) =>
    rows.map((text) => row(text)).map((one) => ({ ...one, start: one.start + day * 1440, end: one.end + day * 1440 })),
  );
}

export const firstDays = (count, step = 1) => Array.from({ length: count }, (_, day) => day * step);

/** Checks the rows, and gives the figures as the guide writes them. */
export function check(...rows) {
  const records = rows.map((one, index) => ({ line: index + 2, ...(typeof one === 'string' ? row(one) : one) }));
  const { tours, months } = checkEmployee(records);
  const spelled = (minutes) => (minutes === null ? null : duration(minutes));
  return {
    tours: tours.map((tour) => ({
      kind: tour.kind,
      start: written(tour.start),
      relieved: written(tour.relieved),
      released: written(tour.released),
      onDuty: duration(tour.onDutyMinutes),
      limbo: duration(tour.limboMinutes),
      priorOff: spelled(tour.priorOffMinutes),
      sinceService: spelled(tour.sinceServiceMinutes),
      days: tour.consecutiveDays,
      problems: tour.problems.map(({ kind }) => kind),
      messages: tour.problems.map(({ message }) => message),
      notes: tour.notes,
    })),
    months: Object.fromEntries(
      [...months].map(([month, totals]) => [
        formatMonth(month),
        [totals.totalMinutes, totals.cappedLimboMinutes, totals.limboLimitMinutes].map(duration).join(' '),
      ]),
    ),
  };
}
