import { compareText } from '../common/lists.ts';
import type { Span } from '../common/time.ts';
import type { SourceLine } from '../records/facts.ts';

/** Covered service, call and release, and the guide's activity codes, each with the name that it may be written as. */
export const ACTIVITIES = {
  CS: 'Covered service',
  CR: 'Call and release',
  DT: 'Deadhead to work',
  DF: 'Deadhead from work',
  ER: 'Error',
  TS: 'Testing',
  OT: 'Other',
  SN: 'Seniority move',
  TN: 'Training',
} as const;

export type Activity = keyof typeof ACTIVITIES;

/** One row of a duty table. Covered service ends when the employee is relieved. */
export interface DutyRecord extends SourceLine, Span {
  employee: string;
  activity: Activity;
  train: string | null;
  from: string | null;
  to: string | null;
  mode: string | null;
  commingled: boolean | null;
  /** Whether it ends at a designated terminal. */
  designated: boolean | null;
  /** The employee's home terminal, from this row on. */
  home: string | null;
  comments: string | null;
}

const MILE_POST = /^(?:[\d.]+ ?MP|MP ?[\d.]+)$/;

/** Gives an employee the same key regardless of letter case or a spreadsheet's number formatting. */
export function employeeKey(employee: string): string {
  return employee
    .toUpperCase()
    .replace(/\s+/g, ' ')
    .replace(/^\d{1,3}(?:[ ,]\d{3})+$/, (digits) => digits.replace(/\D/g, ''))
    .replace(/^0*(\d+)(?:\.0)?$/, '$1');
}

/** Everything that a record says, so that equal text is a repeated row. */
export function contentOf(record: DutyRecord): string {
  return JSON.stringify({ ...record, employee: employeeKey(record.employee), line: 0 });
}

/** A record comes before those that it encloses, and the order of the file's rows plays no part. */
export function byTime(a: DutyRecord, b: DutyRecord): number {
  return (
    a.start - b.start ||
    Number(isRelocation(b)) - Number(isRelocation(a)) ||
    b.end - a.end ||
    compareText(contentOf(a), contentOf(b))
  );
}

export function isCovered({ activity }: DutyRecord): boolean {
  return activity === 'CS';
}

export function isDeadhead({ activity }: DutyRecord): boolean {
  return activity === 'DT' || activity === 'DF';
}

/** A relocation changes where the employee is and takes no time, so it neither starts a tour nor breaks a rest. */
export function isRelocation({ activity, start, end }: DutyRecord): boolean {
  return activity === 'SN' || (activity === 'ER' && start === end);
}

/** Covered service, or what commingles with it in a tour. A deadhead does so when the employee works, as by driving. */
export function isService(record: DutyRecord): boolean {
  return isDeadhead(record) ? record.commingled === true : record.activity !== 'CR';
}

/** An employee can be released only at a designated terminal, so a blank means one, unless the place is a mile post. */
export function endsAtTerminal({ designated, to }: DutyRecord): boolean {
  return designated ?? !MILE_POST.test(to ?? '');
}
