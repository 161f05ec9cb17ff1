import { groupBy } from '../../common/lists.ts';
import { hourOf, MINUTES_PER_HOUR } from '../../common/time.ts';
import type { CustodyPeriod } from '../../liability/timeline.ts';
import { withStatus } from '../../matching/duplicates.ts';
import { type EffectiveMovement, MATCH_MINUTES } from '../../matching/replayed-interchange.ts';
import { isEmptyRelease, isLoadedRelease } from '../../records/customer-events.ts';
import { locates } from '../../records/event-codes.ts';
import type { Movement, RepliedMovement } from '../../records/event-reports.ts';
import { compareReplied, originOf } from './copies.ts';

const NOT_IN_A_REPLY = { splc: '', zone: null, intermodal: false } as const;

/** Whether the ledger has the road's own report of it, even one that was deleted since. */
export function isReported({ at, road, event }: RepliedMovement, reports: readonly Movement[]): boolean {
  return reports.some((report) => {
    // Railinc may have put a time with a zone indicator on the clock of its place.
    const hours = report.zone === null ? 0 : MATCH_MINUTES / MINUTES_PER_HOUR;
    return report.road === road && report.event === event && Math.abs(hourOf(report.at) - hourOf(at)) <= hours;
  });
}

/** Within an hour, a release is taken to come last, and a loaded one after an empty one. */
function rankOf(movement: EffectiveMovement): number {
  return isLoadedRelease(movement) ? 2 : Number(isEmptyRelease(movement));
}

/** The first minute of the hour at which the road had the car; undefined when it never did. */
function minuteOn({ at, road }: RepliedMovement, custodyPeriods: readonly CustodyPeriod[]): number | undefined {
  const lastMinute = at + MINUTES_PER_HOUR - 1;
  const custodyPeriod = custodyPeriods.find(
    ({ possession, start, end }) => possession === road && start <= lastMinute && end >= at,
  );
  // In an interchange's own minute its status would overrule the movement's.
  return custodyPeriod && Math.max(at, Math.min(custodyPeriod.start + 1, custodyPeriod.end, lastMinute));
}

/**
 * The movements known only from replies. One on a road that did not have the car is left out: a reply may list only
 * some of a car's events, so it cannot prove that LCS missed an interchange.
 */
export function repliedMovements(
  replied: readonly RepliedMovement[],
  reports: readonly Movement[],
  custodyPeriods: readonly CustodyPeriod[],
): EffectiveMovement[] {
  const unreported = replied.filter((one) => locates(one.event) && !isReported(one, reports)).sort(compareReplied);
  return [...groupBy(unreported, ({ at, road, event }) => `${at}|${road}|${event}`).values()]
    .flatMap((copies) => {
      const latest = copies.at(-1) as RepliedMovement;
      const at = minuteOn(latest, custodyPeriods);
      if (at === undefined) return [];
      const { about, query, city, ...shared } = latest;
      const reported = { at, reportedAt: at, zoneUnknown: false, evidence: copies, reply: originOf(latest) };
      return withStatus({ ...shared, kind: 'movement', action: 'add', ...NOT_IN_A_REPLY, relayed: true, ...reported });
    })
    .sort((a, b) => a.at - b.at || rankOf(a) - rankOf(b));
}
