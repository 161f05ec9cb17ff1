// What a run pays for one party, car and month. An hour is paid once and recovered once, by whichever route.
import { sum } from '../common/lists.ts';
import type { Settings } from '../common/settings.ts';
import { MINUTES_PER_DAY, type Minute, monthSpan } from '../common/time.ts';
import { type HeldLine, PLAIN_LINE, type RunLine } from './run.ts';

/** Whether a run paid a month, or an imported statement, or nothing yet. */
export type MonthPayment = 'here' | 'elsewhere' | 'unpaid';

type Mileage = Pick<RunLine, 'loadedMiles' | 'emptyMiles' | 'mileageCents' | 'appurtenanceCents'>;

/** One party's hire for a car and month, beside what has been paid. */
export interface Balance extends Pick<RunLine, 'party' | 'car' | 'month' | 'importedCents' | 'doubt'> {
  /** The official hours and amount, less what is paid, and with what reclaims are recovering added back. */
  hours: number;
  /** Null when the car has no rate. */
  cents: number | null;
  /** The official miles and their amounts, less what runs have paid of them. */
  unpaid: Mileage;
  hasImportedLines: boolean;
  /** What the clerk decided about its statement findings. Hours and cents are above zero when more seemed to be owed. */
  decisions: readonly { action: 'accept' | 'dismiss'; hours: number; cents: number }[];
}

/** A dismissed finding sets its amount aside, but never so as to take the payment past the official figure. */
function lessDismissed(amount: number, dismissed: number): number {
  return Math.sign(amount) * Math.max(0, Math.abs(amount) - Math.max(0, dismissed * Math.sign(amount)));
}

/** The line that pays a balance, or the reason that it is held; null when a run does nothing about it. */
export function lineFor(balance: Balance, payment: MonthPayment): RunLine | HeldLine | null {
  const { party, car, month, decisions, hasImportedLines, importedCents, doubt } = balance;
  if (payment === 'elsewhere' && !decisions.some(({ action }) => action === 'accept')) return null;
  const placed = { type: payment === 'unpaid' ? 'hire' : 'adjustment', party, car, month } as const;
  if (balance.cents === null) {
    return {
      ...placed,
      hours: balance.hours,
      cents: null,
      cause: 'no-rate',
      reason: 'The car has no rate for this month.',
    };
  }
  const dismissed = decisions.filter(({ action }) => action === 'dismiss');
  const cents = lessDismissed(
    balance.cents,
    sum(dismissed, (one) => one.cents),
  );
  const hours = lessDismissed(
    balance.hours,
    sum(dismissed, (one) => one.hours),
  );
  if (cents === 0) return null;
  if (payment === 'here' && hasImportedLines && decisions.length === 0) {
    const reason =
      'An imported statement also pays for this car and month. Accept or dismiss its finding, or remove that import.';
    return { ...placed, hours, cents, cause: 'imported-lines', reason };
  }
  // An imported line does not say how much of it was mileage, so then the whole difference counts as time.
  const parts = hasImportedLines || cents !== balance.cents ? {} : balance.unpaid;
  return { ...PLAIN_LINE, ...placed, hours, cents, ...parts, importedCents, doubt };
}

const PENALTY_PERCENTS = { car: [15, 30], trailer: [10, 20] } as const;

/** The penalty on a positive adjustment or claim that is paid past the days in the settings, rounded half up. */
export function penaltyOn(line: RunLine, isTrailer: () => boolean, today: Minute, settings: Settings): RunLine | null {
  if (line.cents <= 0 || (line.type !== 'adjustment' && line.type !== 'claim')) return null;
  const isPast = (days: number | null): boolean =>
    days !== null && today >= monthSpan(line.month).end + days * MINUTES_PER_DAY;
  const step = isPast(settings.secondPenaltyAfterDays) ? 1 : isPast(settings.firstPenaltyAfterDays) ? 0 : null;
  if (step === null) return null;
  const penaltyPercent = PENALTY_PERCENTS[isTrailer() ? 'trailer' : 'car'][step];
  const cents = Math.floor((line.cents * penaltyPercent + 50) / 100);
  const { party, car, month, importedCents, doubt } = line;
  return cents === 0
    ? null
    : { ...PLAIN_LINE, type: 'penalty', party, car, month, hours: 0, cents, importedCents, doubt, penaltyPercent };
}
