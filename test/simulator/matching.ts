import { hourOf, type Minute } from '../../core/common/time.ts';
import { AGING, HOUR } from './calendar.ts';
import type { CarEvent, Filing, Interchange, Ruling } from './events.ts';
import { OUR_ROAD, SILENT_ROAD } from './network.ts';
import { required } from './random.ts';

/** The report that LCS uses: the last one (§6.3.1) that was on file when the interchange had aged (§6.3.3). */
export function standing(filings: Filing[]): Filing | undefined {
  return filings.findLast(({ at, sentAt, rejected, deletedAt }) => !rejected && !deletedAt && sentAt <= at + AGING);
}

/** The official code and time, by the decision table of §6.3.2 and the gap of §6.3.3. */
function decide(event: Interchange, next: CarEvent | undefined): [code: Ruling['code'], at: Minute] {
  const [delivery, receipt] = [standing(event.deliveries), standing(event.receipts)];
  if (!delivery && receipt) return [event.road === SILENT_ROAD.road ? 'P' : 'R', receipt.at];
  if (!delivery) return ['G', required(next, 'an event after a gap').at - 1];
  if (!receipt) return [event.to === SILENT_ROAD.road ? 'O' : 'D', delivery.at];
  if (delivery.splc !== receipt.splc || delivery.status !== receipt.status) return ['D', delivery.at];
  if (hourOf(delivery.at) === hourOf(receipt.at)) return ['V', delivery.at];
  if (Math.abs(delivery.at - receipt.at) <= 4 * HOUR) return ['W', delivery.at];
  return ['B', Math.floor((delivery.at + receipt.at) / 2)];
}

/** Moves each interchange to its official time, and notes how it was matched. */
export function ruleOnInterchanges(events: CarEvent[]): CarEvent[] {
  return events.map((event, index) => {
    if (event.kind !== 'interchange') return event;
    const [code, at] = decide(event, events[index + 1]);
    const ours = standing([
      ...(event.road === OUR_ROAD ? event.deliveries : []),
      ...(event.to === OUR_ROAD ? event.receipts : []),
    ]);
    return { ...event, at, ruling: ours && ours.at !== at ? { code, overruledAt: ours.at } : { code } };
  });
}
