import { groupBy } from '../common/lists.ts';
import { UNKNOWN_ROAD } from '../common/marks.ts';
import type { Minute, Span } from '../common/time.ts';
import type { Segment } from '../liability/compare.ts';
import { isUnconfirmed } from '../liability/custody-periods.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { SourceLine } from '../records/facts.ts';
import {
  type CarMonth,
  type DisputedAmount,
  daysAfterMonth,
  disputedAmountOf,
  disputedHours,
  type RoadMonth,
  type StatusSpan,
} from './car-month.ts';
import type { Direction } from './finding.ts';

/** Hours that the official record gives to one party and that belong to another. */
interface MischargedHours extends StatusSpan {
  charged: string;
  rightful: string;
  unconfirmed: boolean;
}

/** What mischarged hours are worth to our road, and with whom it must settle them. */
export interface Dispute extends DisputedAmount {
  direction: Direction;
  counterparty: string | null;
  unconfirmed: boolean;
}

/** `first` is from the official timeline. `before` is the road assumed liable where a timeline has not begun. */
export function mischargedIn({ start, end, first, second }: Segment, before?: string): MischargedHours[] {
  const charged = first?.liable ?? before;
  const rightful = second?.liable ?? before;
  if (charged === undefined || rightful === undefined || charged === rightful) return [];
  const unconfirmed = [first, second].some((period) => period && isUnconfirmed(period));
  return [{ start, end, status: (first ?? second)?.status ?? 'E', charged, rightful, unconfirmed }];
}

/** The hours of a posted transfer that should have stayed where the interchanges put them. */
export function mischargedBy(
  { history }: CarMonth,
  spans: readonly Span[],
  holder: string,
  charged: string,
): MischargedHours[] {
  return spans
    .flatMap((span) => periodsWithin(history.official, span))
    .map(({ start, end, status, custodyPeriod }) => {
      const rightful = custodyPeriod.unconfirmed ? holder : custodyPeriod.liable;
      return { start, end, status, charged, rightful, unconfirmed: false };
    })
    .filter(({ rightful }) => rightful !== charged);
}

function directionOf({ charged, rightful }: MischargedHours, road: string, owner: string): Direction | null {
  if (charged === road) return 'recover';
  if (rightful === road) return 'owe';
  // The owner is paid either way, but by another road.
  return road === owner ? 'none' : null;
}

export function otherThan(road: string, { charged, rightful }: MischargedHours): string {
  return charged === road ? rightful : charged;
}

/** One dispute for each direction in which the road's money moves this month, priced at the paying road's rate. */
export function disputesOf(carMonth: CarMonth, mischarged: readonly MischargedHours[]): Dispute[] {
  const { road } = carMonth.roadMonth;
  const { owner } = carMonth.history.equipment;
  return [...groupBy(mischarged, (hours) => directionOf(hours, road, owner))].flatMap(([direction, group]) => {
    const [first] = group;
    if (!direction || !first) return [];
    const amount = disputedAmountOf(
      group.flatMap((hours) => disputedHours(carMonth, [hours], road === owner ? otherThan(road, hours) : road)),
    );
    if (amount.hours === 0) return [];
    const counterparty = otherThan(road, first) === UNKNOWN_ROAD ? null : otherThan(road, first);
    return [{ ...amount, direction, counterparty, unconfirmed: group.some(({ unconfirmed }) => unconfirmed) }];
  });
}

/** The last day to reclaim, if the road has money to recover and has set a time limit. */
export function reclaimDeadline(roadMonth: RoadMonth, { direction }: Dispute): Minute | null {
  const days = roadMonth.reference.settings.reclaimWithinDays;
  return direction !== 'recover' || days === null ? null : daysAfterMonth(roadMonth, days);
}

/** What to do about a dispute that no message to Railinc can correct anymore. */
export function disputeRemedy({ direction, counterparty }: Dispute): string {
  const other = counterparty ?? 'the other road';
  if (direction === 'recover') return `Reclaim the hours from ${other}.`;
  if (direction === 'owe') return `Expect ${other} to reclaim the hours.`;
  return 'No money moves for the owner. Expect the roads to settle it between them.';
}

export function evidenceOf(...holders: ({ evidence: SourceLine[] } | null | undefined)[]): SourceLine[] {
  return holders.flatMap((holder) => holder?.evidence ?? []);
}
