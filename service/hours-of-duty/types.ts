import type { CheckedTour } from '../../core/hours-of-duty/check.ts';
import type { MonthTotals } from '../../core/hours-of-duty/months.ts';
import type { DutyRecord } from '../../core/hours-of-duty/record.ts';
import type { Period } from '../../core/hours-of-duty/tour.ts';
import type { Problem } from '../../core/records/reading.ts';

export interface DutyRow extends Pick<DutyRecord, 'line' | 'activity' | 'train' | 'from' | 'to' | 'mode' | 'comments'> {
  start: string;
  end: string;
}

type Reshaped =
  'start' | 'relieved' | 'released' | 'periods' | 'rows' | 'records' | 'closing' | 'lateLimbo' | 'running';

export interface DutyTour extends Omit<CheckedTour, Reshaped> {
  employee: string;
  start: string;
  relieved: string;
  released: string;
  /** The part of the limbo that falls after the twelfth hour. */
  cappedLimboMinutes: number;
  /** Running totals of the month in which the tour starts. */
  monthTotalMinutes: number;
  monthCappedLimboMinutes: number;
  /** A rejected row may be this employee's, so figures may be wrong and problems false or missed. */
  incomplete: boolean;
  periods: { start: string; end: string; status: Period['status'] }[];
  rows: DutyRow[];
}

export interface DutyMonth extends MonthTotals {
  employee: string;
  month: string;
  incomplete: boolean;
}

export interface DutyEmployee {
  employee: string;
  tourCount: number;
  problemCount: number;
  incomplete: boolean;
}

/** A row that was rejected, or a warning about the file. */
export interface DutyFileProblem extends Problem {
  /** Whose row was rejected. Null for a warning, and for a rejected row that could be anyone's. */
  employee: string | null;
}

export interface DutyResult {
  /** The file's own name. */
  file: string;
  /** By employee, then by time. */
  tours: DutyTour[];
  months: DutyMonth[];
  employees: DutyEmployee[];
  problemCount: number;
  rejected: number;
  /** Problems with the file itself, by line. */
  problems: DutyFileProblem[];
  /** Says whose results the rejected rows put in doubt; null when none was rejected. */
  doubt: string | null;
}
