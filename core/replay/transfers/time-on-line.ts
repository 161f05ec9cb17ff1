import { isRailroad } from '../../common/marks.ts';
import { contains, hoursIn, MINUTES_PER_DAY, overlap, type Span, sharedHours } from '../../common/time.ts';
import type { CustodyPeriod, Interchange, Transfer, TransferPart } from '../../liability/timeline.ts';

/** No car leaves a switch road for another road and comes back in less. */
const ROUND_TRIP_MINUTES = MINUTES_PER_DAY;

/** A car's time on one road, from the road that brought it to the road that took it on. */
export interface TimeOnLine extends Span {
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
function comesBack({ closedBy, unconfirmed, basis }: CustodyPeriod, road: string): boolean {
  if (closedBy?.to !== road || closedBy.code === 'K') return false;
  return unconfirmed || (basis === 'possession' && isRailroad(closedBy.from) && closedBy.from !== road);
}

/** A trip to a shop, or a DDCT period, does not end a time on line. */
export function timesOnLineOf(custodyPeriods: readonly CustodyPeriod[]): TimeOnLine[] {
  const timesOnLine: TimeOnLine[] = [];
  for (const custodyPeriod of custodyPeriods) {
    const { start, end, openedBy, closedBy, possession } = custodyPeriod;
    let timeOnLine = timesOnLine.at(-1);
    if (!timeOnLine || (isRailroad(possession) && possession !== timeOnLine.road) || timeOnLine.outbound) {
      const inbound = openedBy && isRailroad(openedBy.from) && openedBy.to === possession ? openedBy : null;
      timeOnLine = { start, end, road: possession, inbound, outbound: null, paysHire: true };
      timesOnLine.push(timeOnLine);
    }
    timeOnLine.end = end;
    timeOnLine.paysHire &&= custodyPeriod.basis === 'possession' || custodyPeriod.basis === 'ddct';
    const leaves =
      closedBy &&
      isRailroad(closedBy.to) &&
      closedBy.to !== timeOnLine.road &&
      closedBy.code !== 'L' &&
      closedBy.code !== 'C';
    if (leaves && !custodyPeriod.unconfirmed) timeOnLine.outbound = closedBy;
    else if (comesBack(custodyPeriod, timeOnLine.road))
      timesOnLine.push({ ...timeOnLine, start: custodyPeriod.end, inbound: closedBy, paysHire: true });
  }
  return timesOnLine;
}

/**
 * LCS treats a posted Rule 15 transfer as a verified interchange (§6.3.5), so a switch ends there. If the road takes
 * liability back, a new time on line begins.
 */
export function endedByOffer(timeOnLine: TimeOnLine, posted: readonly Transfer[]): TimeOnLine[] {
  const offer = posted.find(
    (one) => one.rule === 15 && one.holder === timeOnLine.road && contains(timeOnLine, one.start) && hoursIn(one) > 0,
  );
  if (!offer) return [timeOnLine];
  const { start: at, holder: from, responsible: to, splc, parts, evidence, reply } = offer;
  const status = [parts[0], timeOnLine.outbound].find((one) => one && one.status !== 'U')?.status ?? 'U';
  const outbound: Interchange = { at, from, to, splc, status, code: 'V', evidence, ...(reply && { reply }) };
  const rest =
    offer.end < timeOnLine.end ? endedByOffer({ ...timeOnLine, start: offer.end, inbound: null }, posted) : [];
  return [{ ...timeOnLine, end: at, outbound, isOffered: true }, ...rest];
}

/** The holder's time on line that covers the most of a transfer's hours. */
export function timeOnLineDuring(
  timesOnLine: readonly TimeOnLine[],
  transfer: Pick<Transfer, 'holder' | 'start' | 'end'>,
): TimeOnLine | undefined {
  const hoursOf = (timeOnLine: TimeOnLine): number => sharedHours(timeOnLine, transfer);
  return timesOnLine
    .filter((timeOnLine) => timeOnLine.road === transfer.holder && hoursOf(timeOnLine) > 0)
    .sort((a, b) => hoursOf(b) - hoursOf(a))[0];
}

/**
 * A road is advised only of its own interchanges of a foreign car (§6.2). So if the car left the switch road and came
 * back, the responsible road sees one time on line. This keeps only the interchanges that surely belong to the
 * transfer.
 */
export function surelyOneTimeOnLine(timeOnLine: TimeOnLine, { responsible, start, end }: Transfer): TimeOnLine {
  const { inbound, outbound } = timeOnLine;
  if ((inbound && inbound.from !== responsible) || (outbound && outbound.to !== responsible)) return timeOnLine;
  return {
    ...timeOnLine,
    inbound: inbound && start - inbound.at <= ROUND_TRIP_MINUTES ? inbound : null,
    outbound: outbound && outbound.at - end <= ROUND_TRIP_MINUTES ? outbound : null,
  };
}

export function partsWithin(parts: readonly TransferPart[], span: Span): TransferPart[] {
  return parts.flatMap((part) => {
    const shared = overlap(part, span);
    return shared ? [{ ...shared, status: part.status }] : [];
  });
}

export function cutTo(transfer: Transfer, span: Span): Transfer {
  return { ...transfer, start: span.start, end: span.end, parts: partsWithin(transfer.parts, span) };
}
