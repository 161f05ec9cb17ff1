import { orderChain } from './chain-order.ts';
import { buildPeriods, type StatusReport } from './periods.ts';
import { type PostedNotice, postedTransfers } from './posted-transfers.ts';
import { buildStays, type IncidentAt } from './stays.ts';
import type { Interchange, Timeline } from './timeline.ts';

/** What Railinc has said about a car, with repeats merged and deletes applied. */
export interface OfficialRecord {
  owner: string;
  /** The on-hand advice that opens a car with no earlier history. */
  opening: Interchange | null;
  interchanges: readonly Interchange[];
  posted: readonly PostedNotice[];
  movements: readonly StatusReport[];
  incidentAt: IncidentAt;
}

export function officialTimeline(record: OfficialRecord): Timeline {
  const { owner, opening } = record;
  const chain = orderChain(opening ? [opening, ...record.interchanges] : record.interchanges, owner);
  const interchanges = opening ? chain.slice(1) : chain;
  const transfers = postedTransfers(record.posted, interchanges);
  const stays = buildStays(chain, transfers, owner, record.incidentAt);
  return { owner, interchanges, transfers, stays, periods: buildPeriods(stays, transfers, record.movements) };
}
