import type { Car } from '../common/car.ts';
import type { Minute, Month } from '../common/time.ts';
import { DATA_TYPE_MEANINGS, type STATUS_MEANINGS, type TRANSFER_TYPE_MEANINGS } from './codes.ts';

/** A position in a source file. `source` is the ledger's number for the file, and rises with each import. */
export interface SourceLine {
  source: number;
  line: number;
}

/** A row of a table that has a key. */
export interface Removable {
  /** The row says only that the earlier one with its key no longer counts. */
  removed?: true | null;
}

/** Loaded, empty or unknown. */
export type LoadStatus = keyof typeof STATUS_MEANINGS;

export interface CarFactBase extends SourceLine {
  car: Car;
}

/** When a record was sent. It orders adds, deletes and corrections, whatever order they were imported in. */
export interface Sent {
  sentAt: Minute;
  messageNumber: number;
  groupNumber: number;
}

/** The LCS data type codes (§6.4.3). */
export type DataTypeCode = keyof typeof DATA_TYPE_MEANINGS;
export const DATA_TYPE_CODES = Object.keys(DATA_TYPE_MEANINGS) as readonly DataTypeCode[];

/** One car in a TRAIN61, 62 or 63, or in the LCS half of a TRAIN69. `line` is the record that names the car. */
export interface Advice extends CarFactBase, Sent {
  kind: 'advice';
  at: Minute;
  from: string;
  to: string;
  /** Six digits. */
  splc: string;
  status: LoadStatus;
  code: DataTypeCode;
}

/** One car in the inactivated half of a TRAIN69: a road's report that LCS overruled. */
export interface Overruled extends Omit<Advice, 'kind'> {
  kind: 'overruled';
  /** The time in the record's LCS half, or null when nothing replaced the report. */
  officialAt: Minute | null;
}

export type TransferType = keyof typeof TRANSFER_TYPE_MEANINGS;

/** A TRAIN28 record: a transfer of liability that Railinc posted or deleted. */
export interface TransferNotice extends CarFactBase, Sent {
  kind: 'transfer';
  type: TransferType;
  action: 'add' | 'delete';
  /** The switch carrier or holding road. */
  holder: string;
  responsible: string;
  splc: string;
  start: Minute;
  statusA: LoadStatus;
  /** Null when the field is zeros or blank, as Rule 15 and deletes allow. */
  endA: Minute | null;
  /** Both are null when there is no part B. */
  statusB: LoadStatus | null;
  endB: Minute | null;
}

/** A row of the mileage table. */
export interface Mileage extends CarFactBase, Removable {
  kind: 'mileage';
  road: string;
  month: Month;
  loadedMiles: number;
  emptyMiles: number;
}

/** A row of a statement: hire paid or billed. Hours, miles and cents are negative in a reversal. */
export interface StatementLine extends CarFactBase {
  kind: 'statement';
  payer: string;
  month: Month;
  hours: number;
  cents: number;
  /** Hours of the month, from 0. */
  startHour: number | null;
  endHour: number | null;
  loadedMiles: number | null;
  emptyMiles: number | null;
  reference: string;
  type: 'hire' | 'adjustment' | 'reclaim';
  /** The part of the amount that is a penalty for paying late. */
  penaltyCents: number;
  /** The road that a reclaim line is taken from, or null for the car's owner. */
  party: string | null;
}

/** In the order in which a run lists one car's lines. */
export const RUN_LINE_TYPES = ['hire', 'adjustment', 'reclaim', 'claim', 'penalty'] as const;
export type RunLineType = (typeof RUN_LINE_TYPES)[number];

/** A line of a run, as far as it bears on its car's results. */
export interface PostedLine {
  run: number;
  runMonth: Month;
  isVoid: boolean;
  line: number;
  road: string;
  type: RunLineType;
  party: string;
  car: Car;
  month: Month;
  hours: number;
  cents: number;
  /** What imported lines had paid for the car and month when the run was posted. */
  importedCents: number;
  finding: string | null;
  /** The answer that a claim line pays. An owner's claim is paid as an adjustment of the hire. */
  answer: number | null;
  paidAs: 'adjustment' | 'reclaim' | null;
}
