import { hourOf, MINUTES_PER_HOUR } from '../common/time.ts';
import type { CarMonth } from '../findings/car-month.ts';
import type { Finding } from '../findings/finding.ts';
import { type CarResult, findingId } from '../findings/reconcile.ts';
import { periodAt } from '../liability/periods.ts';
import { runningClocks } from './clocks.ts';
import { type DdctEntry, handlingRoad, partiesOf } from './entry.ts';
import { postedPeriods } from './periods.ts';

/** The hours and dollars are the finding's own. The times are those of its first and last hour. */
function unpostedEntry(carMonth: CarMonth, finding: Finding): DdctEntry {
  const { history, replay, roadMonth } = carMonth;
  const { hours, cents, disputed, unconfirmed, doubts } = finding;
  const start = (disputed[0]?.start ?? hourOf(roadMonth.span.start)) * MINUTES_PER_HOUR;
  const end = (disputed.at(-1)?.end ?? hourOf(roadMonth.span.end)) * MINUTES_PER_HOUR;
  // An hour belongs to whoever is liable in its last minute (§5.2.5).
  const at = start + MINUTES_PER_HOUR - 1;
  const timeline = replay?.timeline ?? history.official;
  return {
    list: 'unposted',
    key: findingId(roadMonth, finding),
    mark: periodAt(timeline, at)?.mark ?? null,
    ...partiesOf(carMonth, handlingRoad(timeline, at)),
    start,
    end,
    hours,
    cents,
    unconfirmedHours: unconfirmed ? hours : 0,
    unconfirmedCents: unconfirmed ? (cents ?? 0) : 0,
    doubts,
  };
}

/** One car's rows in the three DDCT lists. */
export function ddctEntries({ carMonth, findings }: CarResult): DdctEntry[] {
  const { incidents, official } = carMonth.history;
  if (incidents.length === 0 && official.custodyPeriods.every(({ mark }) => mark === null)) return [];
  return [
    ...postedPeriods(carMonth),
    ...runningClocks(carMonth),
    ...findings.filter(({ kind }) => kind === 'ddct-missing').map((finding) => unpostedEntry(carMonth, finding)),
  ];
}
