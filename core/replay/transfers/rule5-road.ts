// The Rule 5 edits on which road may be named responsible.

import { hourOf, hoursIn, MINUTES_PER_DAY, type Minute } from '../../common/time.ts';
import type { Transfer } from '../../liability/timeline.ts';
import { isIntermediateAt } from '../../reference/switching.ts';
import {
  type EditContext,
  type EditFault,
  editFault,
  interchangesOf,
  isEmptyReturn,
  isForwarded,
} from './edit-fault.ts';
import type { TimeOnLine } from './time-on-line.ts';

const SAME_TRIP_MINUTES = 20 * MINUTES_PER_DAY;
const LEFT_LATER = 'The car left after the transfer was reported, so the transfer passed this edit at the time.';

/** Whether a neighbor of the switch road only bridged the car: the table says so, or it posted such a transfer on this trip. */
export function isBridge(road: string, { splc, start }: Transfer, { reference, transfers }: EditContext): boolean {
  if (isIntermediateAt(reference, road, splc, start)) return true;
  const bridging = transfers.filter(({ holder, type }) => holder === road && (type === 81 || type === 84));
  return bridging.some((other) => Math.abs(other.start - start) <= SAME_TRIP_MINUTES);
}

/** Example 8 names the line-haul road behind an intermediate switch, under type 80. */
function liesBeyond(transfer: Transfer, timeOnLine: TimeOnLine, way: 1 | -1, context: EditContext): boolean {
  const { timesOnLine, reference } = context;
  const roadPast = (one: TimeOnLine | undefined): string | undefined =>
    way === 1 ? one?.outbound?.to : one?.inbound?.from;
  const road = roadPast(timeOnLine);
  if (road === undefined) return false;
  const neighbor =
    timesOnLine[
      timesOnLine.findIndex(({ start, road }) => start === timeOnLine.start && road === timeOnLine.road) + way
    ];
  const beyond = neighbor?.road === road ? roadPast(neighbor) : undefined;
  // Type 84 itself says that a neighbor is a switch road.
  if (transfer.type === 84 || isBridge(road, transfer, context)) {
    return (
      beyond === undefined ||
      [timeOnLine.road, transfer.responsible].includes(beyond) ||
      isBridge(beyond, transfer, context)
    );
  }
  return (
    beyond === transfer.responsible && hoursIn(neighbor as TimeOnLine) <= reference.settings.chicagoIntermediateHours
  );
}

function wrongTerminalRoad(transfer: Transfer, timeOnLine: TimeOnLine, context: EditContext): string | null {
  const { responsible, parts } = transfer;
  const { inbound, outbound } = timeOnLine;
  const goesOut =
    outbound !== null &&
    (parts.length > 1 || isForwarded(transfer, timeOnLine) || (parts[0]?.status === 'E' && outbound.status === 'L'));
  const due = goesOut ? outbound.to : inbound?.from;
  // Where the outbound interchange is not in the ledger, a forwarded switch cannot be judged.
  const mayGoOut =
    outbound === null &&
    parts.at(-1)?.status === 'L' &&
    (parts.length > 1 || hourOf(transfer.start) !== hourOf(inbound?.at ?? 0));
  if (due === undefined || due === responsible || mayGoOut) return null;
  if (parts.length === 1 && inbound?.from === responsible) return null;
  if (
    liesBeyond(transfer, timeOnLine, goesOut ? 1 : -1, context) ||
    (!isForwarded(transfer, timeOnLine) && liesBeyond(transfer, timeOnLine, -1, context))
  )
    return null;
  return `names ${responsible}, but the road that ${goesOut ? 'received the car from' : 'delivered the car to'} ${timeOnLine.road} was ${due}`;
}

export function checkRoad(
  transfer: Transfer,
  timeOnLine: TimeOnLine | undefined,
  reportedAt: Minute,
  context: EditContext,
): EditFault | null {
  if (!timeOnLine) return null;
  const { type, responsible, parts } = transfer;
  const { inbound, outbound } = timeOnLine;
  const fault = (reason: string, number?: number): EditFault =>
    editFault(transfer, 'wrong-road', '11', reason, {
      evidence: interchangesOf(timeOnLine),
      ...(number ? { number } : {}),
    });
  // Railinc edits a transfer against what it knows then, and with no outbound interchange it asks for the inbound road.
  const leftLater = outbound !== null && outbound.at > reportedAt;
  if (type === 80) {
    if (leftLater && inbound?.from === responsible) return null;
    const reason = wrongTerminalRoad(transfer, timeOnLine, context);
    return reason ? fault(reason) : null;
  }
  if (inbound && inbound.from === outbound?.to && !(type === 85 && isEmptyReturn(parts, timeOnLine))) {
    const wentBack = fault(
      `is for a car that came from ${inbound.from} and went back to it`,
      type === 85 ? 4 : undefined,
    );
    return leftLater ? { ...wentBack, doubt: LEFT_LATER } : wentBack;
  }
  if (type === 85 && [inbound?.from, outbound?.to].includes(responsible)) {
    return fault(
      `names ${responsible}, which interchanged directly with ${timeOnLine.road}, although type 85 is for a road beyond another switch road`,
    );
  }
  if (type !== 85 && inbound && inbound.from !== responsible && !liesBeyond(transfer, timeOnLine, -1, context)) {
    return fault(
      `names ${responsible}, but the road that delivered the car to ${timeOnLine.road} was ${inbound.from}`,
      2,
    );
  }
  return null;
}
