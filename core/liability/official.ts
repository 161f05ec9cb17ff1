import { orderChain, type Parties } from './chain-order.ts';
import { buildCustodyPeriods, type IncidentAt } from './custody-periods.ts';
import { buildPeriods, type RoadStatusReport } from './periods.ts';
import { type PostedNotice, postedTransfers } from './posted-transfers.ts';
import type { Interchange, Timeline } from './timeline.ts';

/** What Railinc has said about a car, with repeats merged and deletes applied. */
export interface OfficialRecord extends Parties {
  /** The on-hand advice that opens a car with no earlier history. */
  opening: Interchange | null;
  /** Later on-hand advices that substitute for an interchange missing from the ledger. */
  supplied: readonly Interchange[];
  interchanges: readonly Interchange[];
  posted: readonly PostedNotice[];
  movements: readonly RoadStatusReport[];
  incidentAt: IncidentAt;
}

export function officialTimeline(record: OfficialRecord): Timeline {
  const { owner, opening } = record;
  const onHand = opening ? [opening, ...record.supplied] : record.supplied;
  const chain = orderChain(onHand.length > 0 ? [...onHand, ...record.interchanges] : record.interchanges, record);
  const interchanges = onHand.length > 0 ? chain.filter(({ code }) => code !== 'H') : chain;
  const transfers = postedTransfers(record.posted, chain);
  const custodyPeriods = buildCustodyPeriods(chain, transfers, owner, record.incidentAt);
  const periods = buildPeriods(custodyPeriods, transfers, record.movements);
  return { owner, interchanges, transfers, custodyPeriods, periods };
}
