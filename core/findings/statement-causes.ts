import { groupBy, sum } from '../common/lists.ts';
import { coveredBy, formatReadableTime, hourOf, hoursIn, MINUTES_PER_HOUR, overlap } from '../common/time.ts';
import { counted, listed } from '../common/words.ts';
import type { Hire } from '../hire/hire.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Period } from '../liability/timeline.ts';
import type { CarMonth } from './car-month.ts';
import type { StatementCause } from './finding.ts';

/** Why a statement's hours may differ from the official ones. */
interface Cause {
  text: string;
  /** The periods that the text names. */
  periods: Period[];
  /** Every hour of those periods is part of the difference. */
  isExact: boolean;
  /** Null unless one cause accounts for the difference. */
  name: StatementCause | null;
}

/** The junction of the transfer or interchange that began the hours, if they all began at one. */
export function causeJunction({ name, isExact, periods }: Cause): string | null {
  if (!name || !isExact) return null;
  const [splc, other] = new Set(
    periods.map(({ transfer, custodyPeriod }) => (transfer ?? custodyPeriod.openedBy)?.splc),
  );
  return other ? null : (splc ?? null);
}

function nameCause(period: Period): string {
  if (period.mark) return `a DDCT period (${period.mark}), for which the owner is liable`;
  if (period.transfer) {
    return `a Rule ${period.transfer.rule} transfer of liability from ${period.transfer.holder} to ${period.liable}`;
  }
  if (period.basis === 'haulage') return `haulage by ${period.possession} for ${period.liable}`;
  if (period.basis === 'accepted') return `liability that ${period.liable} accepted`;
  return `time with ${period.possession} for which ${period.liable} stays liable`;
}

/** Prefers one cause that accounts for the whole difference to a list of all that may bear on it. */
function causeAmong(periods: Period[], hours: number, lead: string): Cause | null {
  const groups = [...groupBy(periods, nameCause)].filter(([, group]) => sum(group, hoursIn) > 0);
  const exact = groups.find(([, group]) => sum(group, hoursIn) === hours);
  const named = exact ? [exact] : groups;
  if (named.length === 0) return null;
  const chosen = named.flatMap(([, group]) => group);
  const isExact = sum(chosen, hoursIn) === hours;
  const parts = named.map(([name, group]) => `${counted(sum(group, hoursIn), 'hour')} of ${name}`);
  const [basis, other] = new Set(chosen.map(({ basis }) => (basis === 'possession' ? 'suppressed' : basis)));
  const name = isExact && basis && !other ? basis : null;
  return { text: `${isExact ? lead : 'The month includes'} ${listed(parts)}.`, periods: chosen, isExact, name };
}

function plain(text: string, name: Cause['name'] = null, periods: Period[] = []): Cause {
  return { text, periods, isExact: false, name };
}

/** Hours that two transfers both give to the payer. The official record counts them once, and a statement may not. */
function doubledPeriods({ roadMonth, history }: CarMonth, payer: string): Period[] {
  const transfers = history.official.transfers.filter(({ responsible }) => responsible === payer);
  const shared = transfers.flatMap((one, index) =>
    transfers.slice(0, index).flatMap((other) => overlap(one, other) ?? []),
  );
  return coveredBy(roadMonth.span, shared).flatMap((span) => periodsWithin(history.official, span));
}

/** The first `hours` hours of the periods. */
function firstHours(periods: readonly Period[], hours: number): Period[] {
  let left = hours;
  return periods.flatMap((period) => {
    const taken = Math.min(left, hoursIn(period));
    left -= taken;
    return taken > 0 ? [{ ...period, end: (hourOf(period.start) + taken) * MINUTES_PER_HOUR }] : [];
  });
}

export function overpaymentCause(carMonth: CarMonth, payer: string, excessHours: number): Cause {
  const { roadMonth, history } = carMonth;
  if (payer === history.equipment.owner) return plain(`${payer} owns the car, and pays no hire on it.`, 'own-car');
  const others = periodsWithin(history.official, roadMonth.span).filter((period) => period.liable !== payer);
  const relieved = others.filter((period) => period.possession === payer || period.custodyPeriod.liable === payer);
  // Once a car is under DDCT the road that reported it may go on paying, wherever the car goes.
  const withDdct = others.filter((period) => relieved.includes(period) || period.mark !== null);
  const lead = 'The excess is';
  const causes = [causeAmong(relieved, excessHours, lead), causeAmong(withDdct, excessHours, lead)];
  const exact = causes.find((cause) => cause?.isExact);
  if (exact) return exact;
  const doubled = firstHours(doubledPeriods(carMonth, payer), excessHours);
  if (doubled.length > 0) {
    const text = `Two transfers to ${payer} share ${counted(sum(doubled, hoursIn), 'hour')} of the excess, and an hour is due only once.`;
    return { text, periods: doubled, isExact: true, name: 'overlap' };
  }
  if (causes[0]) return causes[0];
  const roads = [...new Set(others.filter((period) => hoursIn(period) > 0).map((period) => period.liable))];
  if (roads.length === 0) return plain('No advice supports the excess.');
  return plain(`The wrong road paid: the month's other hours belong to ${listed(roads)}.`, 'wrong-road', others);
}

export function shortageCause(hire: Hire, missingHours: number): Cause {
  const assumed = hire.periods.filter((period) => period.possession !== hire.payer || period.transfer);
  const cause = causeAmong(assumed, missingHours, 'The shortage is');
  if (cause?.isExact) return cause;
  if (hire.statementLines.length === 0 && hire.periods[0] && !cause) {
    return {
      ...plain(`${hire.payer} was liable from ${formatReadableTime(hire.periods[0].start)}.`, 'no-line', hire.periods),
      isExact: true,
    };
  }
  return cause ?? plain('No transfer or DDCT period accounts for it: compare the interchange times.');
}
