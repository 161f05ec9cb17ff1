// Relief is reclaimed at the rate that the road paid. Whatever it paid above the rates table comes back from the owner
// under a statement finding, so the table's rate is the most that relief can ask.
import { sum } from '../common/lists.ts';
import { counted, dollars, rateInDollars, sentences } from '../common/words.ts';
import { dueCentsOf } from '../hire/hire.ts';
import { MICRODOLLARS_PER_CENT, roundingCents, toCents } from '../hire/pricing.ts';
import { earnsMileage, hourlyRate } from '../hire/rates.ts';
import type { SourceLine } from '../records/facts.ts';
import type { Microdollars } from '../records/rows.ts';
import type { CarMonth } from './car-month.ts';

/** How the road's statement lines bear on what it may reclaim of a car's month. */
export interface RatePaid {
  /** Null when the rates table stands. */
  rate: Microdollars | null;
  note: string;
  /** The lines do not show that the road paid those hours, or at what rate. */
  isInDoubt: boolean;
  evidence: SourceLine[];
}

const AS_USUAL: RatePaid = { rate: null, note: '', isInDoubt: false, evidence: [] };

/** Until the ledger has a statement or a run for the month, the road is taken to pay what is due. */
export function ratePaid({ roadMonth, hire }: CarMonth): RatePaid {
  const { road, hasPaidStatement } = roadMonth;
  const own = hire.find(({ payer }) => payer === road);
  if (!own || !hasPaidStatement) return AS_USUAL;
  const { rate: row, statementLines: lines } = own;
  const hours = sum(lines, (line) => line.hours);
  const cents = sum(lines, (line) => line.cents);
  const evidence = lines.flatMap(({ copies }) => copies);
  const lacksHours = hours < own.hours;
  const unpaid =
    lacksHours &&
    `${road} has paid ${hours > 0 ? `only ${hours}` : 'none'} of the car's ${counted(own.hours, 'hour')} this month, and can reclaim only what it pays.`;
  if (hours <= 0 || cents < 0) return { ...AS_USUAL, note: unpaid || '', isInDoubt: true, evidence };

  const average = Math.round((cents * MICRODOLLARS_PER_CENT) / hours);
  const rates = new Set(row ? own.periods.map(({ status }) => hourlyRate(row, status)) : []);
  const isBelow = (due: number | null): boolean => due !== null && cents < due - roundingCents(lines);
  // Only the official hours need be covered: a credit for the others may take back their money and name no hours.
  if (!row || isBelow(toCents(Math.min(hours, own.hours) * Math.min(...rates)))) {
    const isAverage = !row || rates.size > 1 || earnsMileage(row);
    const note = sentences(
      `The hours are priced at the ${rateInDollars(average)} an hour that ${road} paid, ${row ? 'which is below the rates table' : 'as the car has no rate row'}.`,
      isAverage && 'That is the average of its statement lines, which may hold mileage or more than one rate.',
      unpaid,
    );
    return { rate: average, note, isInDoubt: isAverage || lacksHours, evidence };
  }
  const due = dueCentsOf(own, lines);
  const short =
    isBelow(due) &&
    `${road} has paid ${dollars(cents)} of the ${dollars(due ?? 0)} due on the car, so it may have paid a lower rate.`;
  const note = unpaid || short;
  return note ? { rate: null, note, isInDoubt: true, evidence } : AS_USUAL;
}
