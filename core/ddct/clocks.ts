// The two limits that move a DDCT car's hire when they run out. The replay applies them in replay/ddct/records.ts.
import { isRailroad } from '../common/marks.ts';
import { dayStart, hoursIn, MINUTES_PER_DAY, MINUTES_PER_HOUR, type Minute, type Span } from '../common/time.ts';
import { counted } from '../common/words.ts';
import type { CarMonth } from '../findings/car-month.ts';
import { type Incident, incidentAt } from '../history/incidents.ts';
import type { Timeline } from '../liability/timeline.ts';
import { loadChangesAfter } from '../replay/lcs/accounts.ts';
import { type DdctEntry, handlingRoad, partiesOf } from './entry.ts';

/** It runs out at `end`, unless something stops it at `stoppedAt`. */
interface Limit extends Span {
  stoppedAt: Minute;
  mark: string;
  road: string;
  /** The road that asked for disposition, or that delivered the car to the carrier. */
  startedBy: string;
  clock: NonNullable<DdctEntry['clock']>;
}

/** Today counts from its first minute, but whatever the ledger holds for today has already happened. */
function hasHappened({ clocks }: CarMonth, at: Minute): boolean {
  return at < Infinity && clocks.today.hasReached(dayStart(at));
}

/** Under Rule 7 the handling road pays until the owner's answer is overdue (§10.3.1). Rule 8 has no such wait. */
function answerLimits({ history, roadMonth }: CarMonth, timeline: Timeline, incident: Incident): Limit[] {
  const request = incident.steps.find(({ action }) => action === 'disposition-requested');
  if (request?.rule !== 7) return [];
  const days = roadMonth.reference.settings.ddctAnswerDays;
  const end = request.at + days * MINUTES_PER_DAY;
  const answer = incident.steps.find(({ action }) => action === 'disposition-provided');
  const marked = timeline.custodyPeriods.find((held) => held.mark !== null && held.end > request.at);
  const road = handlingRoad(timeline, end) ?? request.road;
  const { owner } = history.equipment;
  const outcome = `Hire goes to ${owner}’s account under DVR7${road === owner ? '' : `, and ${road} stops paying`}.`;
  return [
    {
      start: request.at,
      end,
      stoppedAt: Math.min(incident.end, answer?.at ?? Infinity, marked?.start ?? Infinity),
      mark: 'DVR7',
      startedBy: request.road,
      road,
      clock: { kind: 'answer', loadChanges: null, limit: `${counted(days, 'day')} to answer`, outcome },
    },
  ];
}

/** An intermediate carrier is known by the mark that follows its receipt by a minute (§10.4), so no table is needed. */
function carrierLimits(carMonth: CarMonth, { custodyPeriods }: Timeline): Limit[] {
  const { history, replay, roadMonth } = carMonth;
  const { ddctCarrierHours, ddctLoadChanges } = roadMonth.reference.settings;
  return custodyPeriods.flatMap(({ mark, possession: road, start, end }, index): Limit[] => {
    const receipt = custodyPeriods[index - 1]?.openedBy;
    if (!mark?.startsWith('DSP') || receipt?.to !== road || !isRailroad(receipt.from) || start - receipt.at > 1)
      return [];
    if (road === history.equipment.owner || road === incidentAt(history.incidents, receipt.at)?.road) return [];
    const changes = loadChangesAfter(receipt, replay?.movements ?? history.evidence.movements);
    const loadChanges = changes.filter(({ at }) => at < end && hasHappened(carMonth, at)).length;
    return [
      {
        start: receipt.at,
        end: receipt.at + ddctCarrierHours * MINUTES_PER_HOUR,
        stoppedAt: Math.min(end, changes[ddctLoadChanges - 1]?.at ?? Infinity),
        mark,
        road,
        startedBy: receipt.from,
        clock: {
          kind: 'carrier',
          loadChanges,
          limit: `${counted(ddctCarrierHours, 'hour')} or ${counted(ddctLoadChanges, 'load change')}`,
          outcome: `${mark} ends, and ${road} pays hire again. The load has changed ${counted(loadChanges, 'time')} so far.`,
        },
      },
    ];
  });
}

/** The limits that are running today, on cars that the road owns, has, delivered, or entered into DDCT. */
export function runningClocks(carMonth: CarMonth): DdctEntry[] {
  const { history, replay, roadMonth, clocks } = carMonth;
  const timeline = replay?.timeline ?? history.official;
  const limits = [
    ...history.incidents.flatMap((incident) => answerLimits(carMonth, timeline, incident)),
    ...carrierLimits(carMonth, timeline),
  ];
  return limits.flatMap(({ start, end, stoppedAt, mark, road, startedBy, clock }): DdctEntry[] => {
    const roads = [history.equipment.owner, road, startedBy, incidentAt(history.incidents, start)?.road];
    if (start >= roadMonth.span.end || !roads.includes(roadMonth.road)) return [];
    if (hasHappened(carMonth, stoppedAt) || clocks.today.hasReached(end) || !hasHappened(carMonth, start)) return [];
    const amounts = { hours: hoursIn({ start, end }), cents: 0, unconfirmedHours: 0, unconfirmedCents: 0, doubts: [] };
    const key = `${clock.kind}.${start}`;
    return [{ list: 'clocks', key, mark, ...partiesOf(carMonth, road), start, end, ...amounts, clock }];
  });
}
