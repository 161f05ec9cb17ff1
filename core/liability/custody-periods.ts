import { isNonPaying } from '../common/marks.ts';
import { contains, type Minute } from '../common/time.ts';
import { couldDeliver, custodyAfter, heldBy } from './custody.ts';
import type { Custody, CustodyPeriod, Interchange, Period, Transfer } from './timeline.ts';

/** The rule of the DDCT incident that is open at a time, according to the DDCT table. */
export type IncidentAt = (at: Minute) => 7 | 8 | null;

/** DDCT returns a car to the carrier one minute before each interchange, only to keep the chain connected (§10.1). */
function ddctRuleBefore(custodyPeriods: readonly CustodyPeriod[], at: Minute): 7 | 8 | null {
  for (let index = custodyPeriods.length - 1; index >= 0; index -= 1) {
    const custodyPeriod = custodyPeriods[index];
    if (!custodyPeriod || custodyPeriod.end < at - 1) break;
    if (custodyPeriod.mark?.endsWith('7')) return 7;
    if (custodyPeriod.mark?.endsWith('8')) return 8;
  }
  return null;
}

/** While a transfer lasts, and as it ends, Railinc names the responsible road as the from-road. */
export function comesFromResponsibleRoad(interchange: Interchange, transfers: readonly Transfer[]): boolean {
  const { from, at } = interchange;
  return transfers.some((transfer) => transfer.responsible === from && transfer.start <= at && at <= transfer.end);
}

function confirms(custodyPeriod: CustodyPeriod, next: Interchange, transfers: readonly Transfer[]): boolean {
  // An on-hand advice of a later receipt means that a delivery is missing, unless only a transfer had placed the car.
  if (next.code === 'H' && (!custodyPeriod.openedBy || next.to === custodyPeriod.liable))
    return !custodyPeriod.openedBy;
  return (
    couldDeliver(custodyPeriod, next.from) ||
    // A trailer may go out through one gate and come in through another kind.
    (isNonPaying(custodyPeriod.possession) && isNonPaying(next.from)) ||
    comesFromResponsibleRoad(next, transfers)
  );
}

function runningOffer(custodyPeriod: CustodyPeriod, transfers: readonly Transfer[]): Transfer | null {
  const isRunning = ({ rule, holder, start, end }: Transfer): boolean =>
    rule === 15 && holder === custodyPeriod.possession && contains(custodyPeriod, start) && end >= custodyPeriod.end;
  return transfers.find(isRunning) ?? null;
}

function openCustodyPeriod(custody: Custody, start: Minute, openedBy: Interchange | null): CustodyPeriod {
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
 * Turns a chain of interchanges into custody periods. The responsible road of a transfer may get no advice of the car's
 * interchanges, so a transfer that comes before them all starts a period with its holder.
 */
export function buildCustodyPeriods(
  chain: readonly Interchange[],
  transfers: readonly Transfer[],
  owner: string,
  incidentAt: IncidentAt,
): CustodyPeriod[] {
  const custodyPeriods: CustodyPeriod[] = [];
  const firstAt = chain[0]?.at ?? Infinity;
  for (const transfer of transfers) {
    const current = custodyPeriods.at(-1);
    if (transfer.start >= firstAt || current?.possession === transfer.holder) continue;
    if (current) Object.assign(current, { end: transfer.start, unconfirmed: true });
    custodyPeriods.push(openCustodyPeriod(heldBy(transfer.holder), transfer.start, null));
  }
  for (const interchange of chain) {
    const current = custodyPeriods.at(-1) ?? null;
    const ddctRule =
      interchange.to === 'SHOP' ? (ddctRuleBefore(custodyPeriods, interchange.at) ?? incidentAt(interchange.at)) : null;
    const custody = custodyAfter(current, interchange, owner, ddctRule);
    if (!custody) continue;
    if (current) {
      current.end = interchange.at;
      current.closedBy = interchange;
      current.unconfirmed = !confirms(current, interchange, transfers);
    }
    custodyPeriods.push(openCustodyPeriod(custody, interchange.at, interchange));
  }
  // With no interchange at all, nothing says that the holder kept the car once its transfers were over.
  const final = custodyPeriods.at(-1);
  if (final && !final.openedBy) final.unconfirmed = true;
  for (const custodyPeriod of custodyPeriods)
    if (custodyPeriod.unconfirmed) custodyPeriod.offer = runningOffer(custodyPeriod, transfers);
  return custodyPeriods;
}

/**
 * Whether the next advice fails to confirm a period. A posted transfer confirms its own hours. But LCS treats a Rule 15
 * transfer as the holder's delivery (§6.3.5), so in that case only the time from the offer on is in doubt.
 */
export function isUnconfirmed({ custodyPeriod, transfer, end }: Period): boolean {
  return custodyPeriod.unconfirmed && (custodyPeriod.offer ? end > custodyPeriod.offer.start : transfer === null);
}
