import { sum } from '../common/lists.ts';
import { duration, formatReadableTime, type Minute, type Span, without } from '../common/time.ts';
import { LIMITS } from './limits.ts';
import { type DutyRecord, endsAtTerminal, isCovered, isDeadhead, isService } from './record.ts';
import type { PROBLEM_TITLES, TOUR_TITLES } from './words.ts';

/** Only `duty` includes covered service. The other kinds are all limbo time, but they too separate periods of rest. */
export type TourKind = keyof typeof TOUR_TITLES;

export interface DutyProblem {
  kind: keyof typeof PROBLEM_TITLES;
  message: string;
}

export interface Period extends Span {
  status: 'on-duty' | 'limbo' | 'interim-release';
}

export type Records = [DutyRecord, ...DutyRecord[]];

export interface Tour {
  kind: TourKind;
  /** In order of time. */
  records: Records;
  /** The record that ends last, and so says where the employee is released. */
  closing: DutyRecord;
  start: Minute;
  /** When service stopped; the start, if there was none. */
  relieved: Minute;
  released: Minute;
  /** In order, and without a gap from start to release. */
  periods: Period[];
  onDutyMinutes: number;
  limboMinutes: number;
  /** The limbo that counts toward the monthly cap. */
  lateLimbo: Span[];
  /** Notes on what was assumed when the records do not say, and on codes that were overridden by the definitions. */
  notes: string[];
}

interface Gap extends Span {
  after: DutyRecord;
}

export function minutesIn(spans: readonly Span[]): number {
  return sum(spans, ({ start, end }) => end - start);
}

function kindOf(records: Records): TourKind {
  if (records.some(isCovered)) return 'duty';
  if (records.every(isDeadhead)) return 'deadhead';
  return records.every(({ activity }) => activity === 'CR') ? 'call-and-release' : 'activity';
}

function gapsIn(records: Records): { gaps: Gap[]; closing: DutyRecord } {
  const gaps = [];
  let [closing] = records;
  for (const record of records) {
    if (record.start > closing.end) gaps.push({ start: closing.end, end: record.start, after: closing });
    if (record.end > closing.end) closing = record;
  }
  return { gaps, closing };
}

function assumedTerminal({ start, end, after }: Gap): string[] {
  if (after.designated !== null) return [];
  return [
    `The ${duration(end - start)} off from ${formatReadableTime(start)} is taken as an interim release. ` +
      `If the place is not a designated terminal, write N under designated_terminal on line ${after.line}.`,
  ];
}

function overruled(record: DutyRecord, relieved: Minute): string[] {
  const { line, activity, start, end, commingled } = record;
  if (activity === 'DT' && start >= relieved)
    return [`Line ${line} is a DT, but counts as limbo: no service follows it.`];
  if (activity === 'DF' && end <= relieved && !commingled) {
    return [`Line ${line} is a DF, but counts as on duty: service goes on to ${formatReadableTime(relieved)}.`];
  }
  if (commingled !== false || isCovered(record) || !isService(record)) return [];
  return [
    `Line ${line} is marked as not commingled, but counts as on duty: no rest separates it from covered service.`,
  ];
}

/** A deadhead's place in the tour decides what it is, not its code: on duty if any service follows, else limbo. */
export function tourOf(records: Records): Tour {
  const kind = kindOf(records);
  const { gaps, closing } = gapsIn(records);
  const [{ start }] = records;
  const released = closing.end;
  const service = kind === 'duty' ? records.filter(isService) : [];
  const relieved = service.reduce((latest, { end }) => Math.max(latest, end), start);
  // A rest that a deadhead to final release cuts short is limbo, however long it was.
  const releases = gaps.filter(
    (gap) =>
      (kind !== 'duty' || gap.end <= relieved) &&
      gap.end - gap.start >= LIMITS.shortestInterim &&
      endsAtTerminal(gap.after),
  );
  const onDuty = without({ start, end: relieved }, releases);
  const limbo = without({ start: relieved, end: released }, releases);
  const marked = (spans: Span[], status: Period['status']): Period[] =>
    spans.map((span) => ({ start: span.start, end: span.end, status }));
  const periods = [...marked(onDuty, 'on-duty'), ...marked(limbo, 'limbo'), ...marked(releases, 'interim-release')];
  const onDutyMinutes = minutesIn(onDuty);
  const twelfthHourEnd = relieved + Math.max(0, LIMITS.onDuty - onDutyMinutes);
  return {
    kind,
    records,
    closing,
    start,
    relieved,
    released,
    periods: periods.sort((a, b) => a.start - b.start),
    onDutyMinutes,
    limboMinutes: minutesIn(limbo),
    lateLimbo: kind === 'duty' && released > twelfthHourEnd ? [{ start: twelfthHourEnd, end: released }] : [],
    notes:
      kind === 'duty'
        ? [...releases.flatMap(assumedTerminal), ...records.flatMap((one) => overruled(one, relieved))]
        : [],
  };
}

export function exceedsDuty(tour: Tour): boolean {
  return tour.onDutyMinutes > LIMITS.onDuty;
}

export function exceedsBrokenServiceLimit({ periods, start, relieved }: Tour): boolean {
  return periods.some(({ status }) => status === 'interim-release') && relieved - start > LIMITS.brokenService;
}
