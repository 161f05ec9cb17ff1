import type { MonthPayment } from '../../core/settlement/balance.ts';
import type { HeldLine, PartyAmounts, RunLine } from '../../core/settlement/run.ts';
import type { AccountRow, AccountSums } from '../../db/results/balances.ts';
import type { Side } from '../../db/results/hire.ts';
import type { Blocker } from '../closings/types.ts';
import type { ExportResult } from '../files/writers/write-export.ts';
import type { RoadMonthsView } from '../runtime/types.ts';

type Named<Line> = Omit<Line, 'car' | 'month'> & { car: string; month: string };

/** `timeCents`, `mileageCents` and `appurtenanceCents` add up to `cents`, except on a penalty line. */
export type RunLineView = Omit<Named<RunLine>, 'importedCents' | 'paidAs'> & { timeCents: number };
export type HeldLineView = Named<HeldLine>;

export interface RunParty extends PartyAmounts {
  /** What the party got for the month before: in its runs, or on imported statements. Null when nothing paid that month. */
  previousCents: number | null;
  /** The day of payment and the check or transfer number, once they are recorded. */
  payment: { on: string; reference: string } | null;
}

export interface RunHeading {
  /** Null for a draft. */
  number: number | null;
  road: string;
  month: string;
  totalCents: number;
  void: boolean;
  voidReason: string | null;
  postedOn: string | null;
  user: string | null;
  /** Why it was posted over the month's blockers. */
  reason: string;
  /** The reference on every line of its files, by which they add nothing when they are imported. */
  reference: string | null;
  /** The parties that are owed money and have no payment recorded. */
  unpaidParties: number;
}

/** A draft or a posted run. The totals are of the whole run, and `lines` is one page of those that pass the filters. */
export interface RunView extends RunHeading {
  parties: RunParty[];
  /** What all parties got for the month before, including those that this run leaves out. */
  previousCents: number | null;
  unconfirmedCents: number;
  lineCount: number;
  /** By party, month, car and type. */
  lines: RunLineView[];
  held: HeldLineView[];
  warnings: string[];
  /** Changes with any figure. Posting is refused when it no longer matches. */
  digest: string;
}

export interface DraftView extends RunView {
  payment: MonthPayment;
  /** Posting needs a reason while there are any. */
  blockers: Blocker[];
  /** Why it cannot be posted yet, or null. */
  obstacle: string | null;
}

/** One side of an account. `recoveredCents` came by reclaims and claims, outside the statements' hire lines. */
export interface AccountSide extends AccountSums {
  recoveredCents: number;
  writtenOffCents: number;
  /** Due less paid, after what was recovered. On payables, a negative amount was paid too much. */
  balanceCents: number;
}

interface AccountMonth extends Record<Side, AccountSide | null> {
  month: string;
}

export interface Account extends Record<Side, AccountSide> {
  party: string;
  /** What the road has yet to pay, and what it has yet to receive. */
  openCents: number;
  uncollectedCents: number;
  /** What the road's sent reclaims and claims still ask of the party. */
  outstandingCents: number;
  /** What the party's unanswered claims and reclaims ask, less what it has deducted. */
  unansweredCents: number;
  /** What answers have agreed to and the next run pays. An owner's valid claim is also part of `openCents`. */
  agreedCents: number;
  /** The two balances by days since the end of the month in which they were earned. */
  aging: { fromDays: number; toDays: number | null; openCents: number; uncollectedCents: number }[];
  /** Oldest first. A side is null for a month before its first statement line or run. */
  months: AccountMonth[];
}

export type AccountsReply = RoadMonthsView & Accounts;

interface Accounts {
  /** The first month of each side; null while it has no statement line or run. */
  since: Record<Side, string | null>;
  openCents: number;
  uncollectedCents: number;
  outstandingCents: number;
  unansweredCents: number;
  agreedCents: number;
  /** By party. */
  accounts: Account[];
}

export interface AccountCar extends Omit<AccountRow, 'car'> {
  car: string;
  recoveredCents: number;
  /** Null when the car has no rate. */
  balanceCents: number | null;
}

export type RunFile = ExportResult;

/** `rows` counts the statements, and `files` names those in the folder or archive at `path`. */
export interface StatementFiles extends RunFile {
  files: string[];
}
