import type { Interchange, Stay, Transfer, TransferPart } from '../liability/timeline.ts';
import { isRailroad } from '../marks.ts';
import { contains, hoursIn, MINUTES_PER_DAY, overlap, type Span } from '../time.ts';

/** No car leaves a switch road for another road and comes back in less. */
const ROUND_TRIP_MINUTES = MINUTES_PER_DAY;

/** A car's time on one road, from the road that brought it to the road that took it on. */
export interface Visit extends Span {
  road: string;
  /** Null when the ledger does not show it. */
  inbound: Interchange | null;
  outbound: Interchange | null;
  /** The road is liable by possession throughout, with no haulage, suppression or DDCT period. */
  paysHire: boolean;
  /** A posted Rule 15 transfer stands for the outbound interchange. */
  isOffered?: true;
}

/** The car comes in to the road that seemed to have it all along. A K advice returns only liability (§6.4.3). */
function comesBack({ closedBy, unconfirmed, basis }: Stay, road: string): boolean {
  if (closedBy?.to !== road || closedBy.code === 'K') return false;
  return unconfirmed || (basis === 'possession' && isRailroad(closedBy.from) && closedBy.from !== road);
}

/** A trip to a shop or into a DDCT period and back does not end a visit. */
export function visitsOf(stays: readonly Stay[]): Visit[] {
  const visits: Visit[] = [];
  for (const stay of stays) {
    const { openedBy, closedBy, possession } = stay;
    let visit = visits.at(-1);
    if (!visit || (isRailroad(possession) && possession !== visit.road) || visit.outbound) {
      const inbound = openedBy && isRailroad(openedBy.from) && openedBy.to === possession ? openedBy : null;
      visit = { start: stay.start, end: stay.end, road: possession, inbound, outbound: null, paysHire: true };
      visits.push(visit);
    }
    visit.end = stay.end;
    visit.paysHire &&= stay.basis === 'possession' || stay.basis === 'ddct';
    const leaves =
      closedBy &&
      isRailroad(closedBy.to) &&
      closedBy.to !== visit.road &&
      closedBy.code !== 'L' &&
      closedBy.code !== 'C';
    if (leaves && !stay.unconfirmed) visit.outbound = closedBy;
    else if (comesBack(stay, visit.road)) visits.push({ ...visit, start: stay.end, inbound: closedBy, paysHire: true });
  }
  return visits;
}

/**
 * LCS takes a posted Rule 15 transfer for a verified interchange (§6.3.5), so a switch ends there. If the road takes
 * liability back, the rest of its time is another visit.
 */
export function endedByOffer(visit: Visit, posted: readonly Transfer[]): Visit[] {
  const offer = posted.find(
    (one) => one.rule === 15 && one.holder === visit.road && contains(visit, one.start) && hoursIn(one) > 0,
  );
  if (!offer) return [visit];
  const { start: at, holder: from, responsible: to, splc, parts, evidence, reply } = offer;
  const status = [parts[0], visit.outbound].find((one) => one && one.status !== 'U')?.status ?? 'U';
  const outbound: Interchange = { at, from, to, splc, status, code: 'V', evidence, ...(reply && { reply }) };
  const rest = offer.end < visit.end ? endedByOffer({ ...visit, start: offer.end, inbound: null }, posted) : [];
  return [{ ...visit, end: at, outbound, isOffered: true }, ...rest];
}

export function sharedHours(a: Span, b: Span): number {
  const shared = overlap(a, b);
  return shared ? hoursIn(shared) : 0;
}

/** The holder's visit that has the most of a transfer's hours. */
export function visitDuring(
  visits: readonly Visit[],
  transfer: Pick<Transfer, 'holder' | 'start' | 'end'>,
): Visit | undefined {
  const hoursOf = (visit: Visit): number => sharedHours(visit, transfer);
  return visits
    .filter((visit) => visit.road === transfer.holder && hoursOf(visit) > 0)
    .sort((a, b) => hoursOf(b) - hoursOf(a))[0];
}

/**
 * A road hears of a foreign car only at its own interchanges (§6.2), so to the responsible road a car that left the switch
 * road and came back looks like one visit. This keeps of its interchanges only those that surely go with the transfer.
 */
export function surelyOneVisit(visit: Visit, { responsible, start, end }: Transfer): Visit {
  const { inbound, outbound } = visit;
  if ((inbound && inbound.from !== responsible) || (outbound && outbound.to !== responsible)) return visit;
  return {
    ...visit,
    inbound: inbound && start - inbound.at <= ROUND_TRIP_MINUTES ? inbound : null,
    outbound: outbound && outbound.at - end <= ROUND_TRIP_MINUTES ? outbound : null,
  };
}

/** The parts, cut to a span. */
export function partsWithin(parts: readonly TransferPart[], span: Span): TransferPart[] {
  return parts.flatMap((part) => {
    const shared = overlap(part, span);
    return shared ? [{ ...shared, status: part.status }] : [];
  });
}

export function cutTo(transfer: Transfer, span: Span): Transfer {
  return { ...transfer, start: span.start, end: span.end, parts: partsWithin(transfer.parts, span) };
}
