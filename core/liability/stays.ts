import { isNonPaying } from '../marks.ts';
import { contains, type Minute } from '../time.ts';
import { couldDeliver, custodyAfter, heldBy } from './custody.ts';
import type { Custody, Interchange, Period, Stay, Transfer } from './timeline.ts';

/** The rule of the DDCT incident that is known, from outside the interchanges, to be open at a time. */
export type IncidentAt = (at: Minute) => 7 | 8 | null;

/** DDCT hands a car back to the carrier one minute before each interchange, for continuity alone (§10.1). */
function ddctRuleBefore(stays: readonly Stay[], at: Minute): 7 | 8 | null {
  for (let index = stays.length - 1; index >= 0; index -= 1) {
    const stay = stays[index];
    if (!stay || stay.end < at - 1) break;
    if (stay.mark?.endsWith('7')) return 7;
    if (stay.mark?.endsWith('8')) return 8;
  }
  return null;
}

/** While a transfer lasts, and as it ends, Railinc names the responsible road as the from-road. */
export function comesFromResponsibleRoad(interchange: Interchange, transfers: readonly Transfer[]): boolean {
  const { from, at } = interchange;
  return transfers.some((transfer) => transfer.responsible === from && transfer.start <= at && at <= transfer.end);
}

function bearsOut(stay: Stay, next: Interchange, transfers: readonly Transfer[]): boolean {
  // An on-hand advice of a later receipt means that a delivery is missing, unless only a transfer had placed the car.
  if (next.code === 'H' && (!stay.openedBy || next.to === stay.liable)) return !stay.openedBy;
  return (
    couldDeliver(stay, next.from) ||
    // A trailer may go out through one gate and come in through another kind.
    (isNonPaying(stay.possession) && isNonPaying(next.from)) ||
    comesFromResponsibleRoad(next, transfers)
  );
}

function runningOffer(stay: Stay, transfers: readonly Transfer[]): Transfer | null {
  const isRunning = ({ rule, holder, start, end }: Transfer): boolean =>
    rule === 15 && holder === stay.possession && contains(stay, start) && end >= stay.end;
  return transfers.find(isRunning) ?? null;
}

function openStay(custody: Custody, start: Minute, openedBy: Interchange | null): Stay {
  const { possession, liable, basis, mark } = custody;
  return {
    start,
    end: Infinity,
    possession,
    liable,
    basis,
    mark,
    openedBy,
    closedBy: null,
    unconfirmed: false,
    offer: null,
  };
}

/**
 * Walks a chain of interchanges. A road that is only responsible for a transfer hears of no interchange, so a
 * transfer that comes first opens the car with its holder.
 */
export function buildStays(
  chain: readonly Interchange[],
  transfers: readonly Transfer[],
  owner: string,
  incidentAt: IncidentAt,
): Stay[] {
  const stays: Stay[] = [];
  const firstAt = chain[0]?.at ?? Infinity;
  for (const transfer of transfers) {
    const current = stays.at(-1);
    if (transfer.start >= firstAt || current?.possession === transfer.holder) continue;
    if (current) Object.assign(current, { end: transfer.start, unconfirmed: true });
    stays.push(openStay(heldBy(transfer.holder), transfer.start, null));
  }
  for (const interchange of chain) {
    const current = stays.at(-1) ?? null;
    const ddctRule =
      interchange.to === 'SHOP' ? (ddctRuleBefore(stays, interchange.at) ?? incidentAt(interchange.at)) : null;
    const custody = custodyAfter(current, interchange, owner, ddctRule);
    if (!custody) continue;
    if (current) {
      current.end = interchange.at;
      current.closedBy = interchange;
      current.unconfirmed = !bearsOut(current, interchange, transfers);
    }
    stays.push(openStay(custody, interchange.at, interchange));
  }
  // With no interchange at all, nothing says that the holder kept the car once its transfers were over.
  const final = stays.at(-1);
  if (final && !final.openedBy) final.unconfirmed = true;
  for (const stay of stays) if (stay.unconfirmed) stay.offer = runningOffer(stay, transfers);
  return stays;
}

/**
 * Whether the next advice fails to bear a period out. A posted transfer is Railinc's own word for its hours. LCS takes
 * a Rule 15 transfer as the holder's delivery (§6.3.5), so then only the time from the offer on is in doubt.
 */
export function isUnconfirmed({ stay, transfer, end }: Period): boolean {
  return stay.unconfirmed && (stay.offer ? end > stay.offer.start : transfer === null);
}
