// What a switch road did with a car during one time on line, by the kinds of switch in §5.3.

import { overlap } from '../../common/time.ts';
import type { CarHistory } from '../../history/car-history.ts';
import type { Interchange, TransferPart } from '../../liability/timeline.ts';
import type { EffectiveMovement, ReplayedInterchange } from '../../matching/replayed-interchange.ts';
import { isActualPlacement, isEmptyRelease, isLoadedRelease, isPlacement } from '../../records/customer-events.ts';
import { isAssigned } from '../../reference/assignments.ts';
import type { Reference } from '../../reference/reference.ts';
import type { Switch } from '../../reference/switching.ts';
import { isTerminal } from './edit-fault.ts';
import type { TimeOnLine } from './time-on-line.ts';

/** A switch before its limit is applied. */
export interface EarnedSwitch {
  service: Switch['service'];
  kind: 'received' | 'forwarded' | 'intermediate';
  /** Where the responsible road, or the switch road in front of it, meets this one. */
  junction: Interchange;
  parts: TransferPart[];
  /** `from the loaded inbound interchange to the empty release` */
  words: string;
  events: (Interchange | EffectiveMovement)[];
  /** Its end is not known, so it earns the whole limit or nothing. */
  isUnreleased?: true;
  doubt?: string | undefined;
}

const NOT_PLACED = 'The ledger has no placement of the load, so the car may only be passing through.';
const NO_RELEASE = 'The ledger lacks the empty release, which may have come sooner.';

const NOT_DELIVERED = 'The car has not left yet, and earns nothing if it goes back to the road that brought it.';

/** Only a ledger with the switch road's own reports would have heard of the car's release or delivery. */
function isReportedOn({ inbound, road }: TimeOnLine, events: readonly EffectiveMovement[]): boolean {
  const reports = (inbound as Partial<ReplayedInterchange> | null)?.reports ?? [];
  return events.length > 0 || reports.some(({ side, to }) => side === 'receipt' && to === road);
}

/**
 * A load that a customer keeps past the limit has earned the limit, whenever it is released (examples 7 B and 9 B).
 */
function unreleased(timeOnLine: TimeOnLine, events: readonly EffectiveMovement[]): EarnedSwitch | null {
  const { inbound } = timeOnLine;
  if (inbound?.status !== 'L' || events.some(isEmptyRelease)) return null;
  const end = events.find((event) => event.status === 'E' || isLoadedRelease(event))?.at ?? timeOnLine.end;
  const placed = events.find((event) => isPlacement(event) && event.at < end);
  const mayYetBePlaced = end === Infinity && isReportedOn(timeOnLine, events);
  if (!placed && !mayYetBePlaced) return null;
  return {
    service: 'T',
    kind: 'received',
    junction: inbound,
    parts: [{ start: inbound.at, end, status: 'L' }],
    words: 'from the loaded inbound interchange',
    events: placed ? [inbound, placed] : [inbound],
    isUnreleased: true,
    doubt: end < Infinity ? NO_RELEASE : placed ? undefined : NOT_PLACED,
  };
}

function received({ inbound, outbound }: TimeOnLine, events: readonly EffectiveMovement[]): EarnedSwitch | null {
  if (inbound?.status !== 'L') return null;
  const release = events.find(isEmptyRelease);
  const isReloaded = events.some((event) => isLoadedRelease(event) && event.at > (release?.at ?? Infinity));
  const back = outbound?.status === 'E' && outbound.to === inbound.from && !isReloaded ? outbound : null;
  const unloaded = release ?? back;
  if (!unloaded) return null;
  const parts: TransferPart[] = [{ start: inbound.at, end: unloaded.at, status: 'L' }];
  if (release && back) parts.push({ start: release.at, end: back.at, status: 'E' });
  const words = `from the loaded inbound interchange to the empty ${back ? 'return' : 'release'}`;
  const cited = [inbound, release, back].filter((event) => event != null);
  return { service: 'T', kind: 'received', junction: inbound, parts, words, events: cited };
}

function forwarded(
  timeOnLine: TimeOnLine,
  events: readonly EffectiveMovement[],
  history: CarHistory,
  reference: Reference,
): EarnedSwitch | null {
  const { inbound, outbound, road } = timeOnLine;
  if (outbound?.status !== 'L') return null;
  const { equipment } = history;
  const emptied = events.findLast(isEmptyRelease);
  const since = events.filter(({ at }) => at >= (emptied?.at ?? -Infinity));
  const loaded = since.find(isLoadedRelease);
  const placed = since.find(
    (event) => isActualPlacement(event) && event.status !== 'L' && event.at <= (loaded?.at ?? Infinity),
  );
  const assigned = isAssigned(reference, history, road, (placed ?? loaded ?? outbound).at);
  const starts: [Interchange | EffectiveMovement | null | undefined, string][] = [
    [emptied, 'empty release'],
    [inbound?.status === 'E' ? inbound : null, 'empty inbound interchange'],
    [placed, assigned ? 'placement, as the car is assigned under Rule 22,' : 'placement'],
    [loaded, equipment.owner === road ? 'loaded release, as the switch road owns the car,' : 'loaded release'],
  ];
  const skipped = equipment.owner === road ? 3 : assigned ? 2 : 0;
  const [first, name] = starts.slice(skipped).find(([event]) => event) ?? [];
  // A load that came in and went out with no word of unloading was only passed along.
  if (!first || (first === loaded && inbound?.status === 'L' && !emptied && !placed)) return null;
  const loadedAt = loaded?.at ?? outbound.at;
  const parts: TransferPart[] = [
    { start: first.at, end: loadedAt, status: 'E' },
    { start: loadedAt, end: outbound.at, status: 'L' },
  ];
  const cited = [first, loaded, outbound].filter((event) => event != null);
  return {
    service: 'T',
    kind: 'forwarded',
    junction: outbound,
    parts,
    words: `from the ${name} to the loaded outbound interchange`,
    events: cited,
  };
}

/** With no outbound interchange Railinc takes the car to be still on the road (§5.2.2, edit 2), and the 25 days run. */
function intermediate(timeOnLine: TimeOnLine, events: readonly EffectiveMovement[]): EarnedSwitch | null {
  const { inbound, outbound } = timeOnLine;
  const isWaiting = timeOnLine.end === Infinity && isReportedOn(timeOnLine, events);
  if (!inbound || !(outbound || isWaiting) || inbound.from === outbound?.to) return null;
  const statuses = new Set([inbound.status, outbound?.status ?? 'U'].filter((status) => status !== 'U'));
  if (statuses.size > 1 || events.some((event) => isEmptyRelease(event) || isPlacement(event))) return null;
  const [status = 'E'] = statuses;
  const parts = [{ start: inbound.at, end: outbound?.at ?? Infinity, status }];
  const earnedSwitch = { service: 'I', kind: 'intermediate', junction: inbound, parts } as const;
  const words = `from the inbound interchange${outbound ? ' to the outbound one' : ''}`;
  if (outbound) return { ...earnedSwitch, words, events: [inbound, outbound] };
  return { ...earnedSwitch, words, events: [inbound], isUnreleased: true, doubt: NOT_DELIVERED };
}

/** The switches that a time on line may have been: first the terminal ones, then the intermediate one. */
export function switchesOf(
  timeOnLine: TimeOnLine,
  movements: readonly EffectiveMovement[],
  history: CarHistory,
  reference: Reference,
): EarnedSwitch[][] {
  const events = movements.filter(
    ({ road, at }) => road === timeOnLine.road && at >= timeOnLine.start && at <= timeOnLine.end,
  );
  // Where events are missing, a posted transfer shows how the switch ended. A terminal one shows a stop at a customer.
  const posted = history.official.transfers.filter(
    (one) => one.rule === 5 && one.holder === timeOnLine.road && overlap(one, timeOnLine),
  );
  const load = received(timeOnLine, events) ?? (posted.length === 0 ? unreleased(timeOnLine, events) : null);
  return [
    [load, forwarded(timeOnLine, events, history, reference)],
    [posted.some(isTerminal) ? null : intermediate(timeOnLine, events)],
  ].map((earnedSwitches) => earnedSwitches.filter((earnedSwitch) => earnedSwitch !== null));
}
