// The edits that Railinc runs on a Rule 5 transfer (§5.2.1 to §5.2.4), as far as the ledger shows its interchanges.

import {
  coveredBy,
  formatDate,
  formatReadableTime,
  hourOf,
  hoursIn,
  MINUTES_PER_HOUR,
  type Minute,
  sharedHours,
  without,
} from '../../common/time.ts';
import { counted, listed, STATUS_WORDS } from '../../common/words.ts';
import type { Transfer } from '../../liability/timeline.ts';
import { switchLimit } from '../../reference/switching.ts';
import { type EditContext, type EditFault, editFault, interchangesOf, isForwarded, isTerminal } from './edit-fault.ts';
import { checkRoad } from './rule5-road.ts';
import { checkTiming } from './rule5-timing.ts';
import { endedByOffer, surelyOneTimeOnLine, type TimeOnLine, timeOnLineDuring } from './time-on-line.ts';

const MAY_BE_AGREED =
  'Railinc checks the limit before it posts a transfer, so the roads may have agreed on a longer one that the switching table lacks.';
const PRIVATE_CAR = 'is for a private car, and Rule 5 takes only railroad-marked and TTX cars';
const PAID_ONCE = 'The payables here count a shared hour once, so money is due only if both transfers were paid.';

function checkEquipment(transfer: Transfer, { equipment }: EditContext): EditFault | null {
  const { row, isPrivate, ownerDoubt } = equipment;
  if (isPrivate) return editFault(transfer, 'ineligible', '02', PRIVATE_CAR, { number: null, doubt: ownerDoubt });
  if (row?.registered == null || row.registered <= transfer.start) return null;
  const reason = `starts before the car was registered in Umler on ${formatDate(row.registered)}`;
  return editFault(transfer, 'ineligible', '25', reason, { evidence: [row] });
}

/** Only hours count, and possession runs on where no outbound interchange is posted. */
function checkPossession(transfer: Transfer, timeOnLine: TimeOnLine | undefined): EditFault | null {
  if (!timeOnLine) return null;
  const { inbound, outbound } = timeOnLine;
  const spans = without(transfer, [{ start: inbound?.at ?? -Infinity, end: outbound?.at ?? Infinity }]).filter(
    (span) => hoursIn(span) > 0,
  );
  if (spans.length === 0) return null;
  const reason = listed([
    ...(inbound && hourOf(transfer.start) < hourOf(inbound.at)
      ? [`starts before ${timeOnLine.road} received the car on ${formatReadableTime(inbound.at)}`]
      : []),
    ...(outbound && hourOf(transfer.end) > hourOf(outbound.at)
      ? [`ends after ${timeOnLine.road} delivered the car on ${formatReadableTime(outbound.at)}`]
      : []),
  ]);
  return editFault(transfer, 'outside-possession', '42', reason, { spans, evidence: interchangesOf(timeOnLine) });
}

function checkLimit(
  transfer: Transfer,
  timeOnLine: TimeOnLine | undefined,
  { reference }: EditContext,
): EditFault | null {
  const { holder, responsible, splc, start, end } = transfer;
  const forwarded = isForwarded(transfer, timeOnLine);
  const neighbor = forwarded ? timeOnLine?.outbound?.to : timeOnLine?.inbound?.from;
  const connecting = transfer.type > 81 && neighbor ? [responsible, neighbor] : [responsible];
  const service = isTerminal(transfer) ? 'T' : 'I';
  const limit = switchLimit(reference, { road: holder, service, splc, connecting, start });
  if (hoursIn(transfer) <= limit.hours) return null;
  const minutes = limit.hours * MINUTES_PER_HOUR;
  const spans = [forwarded ? { start, end: end - minutes } : { start: start + minutes, end }];
  const reason = `moves ${counted(hoursIn(transfer), 'hour')}, which is past ${limit.words}`;
  const details = limit.row ? { spans, evidence: [limit.row] } : { spans, doubt: MAY_BE_AGREED };
  return editFault(transfer, 'over-limit', '40', reason, details);
}

function checkLoad(transfer: Transfer, timeOnLine: TimeOnLine | undefined): EditFault | null {
  const { type, parts, responsible } = transfer;
  const hasLoadedPart = parts.some(({ status }) => status === 'L');
  const junctions = [timeOnLine?.inbound, timeOnLine?.outbound];
  const fault = (reason: string): EditFault =>
    editFault(transfer, 'not-loaded', '02', reason, { evidence: interchangesOf(timeOnLine) });
  if (type === 84) {
    const [first, second] = new Set(
      [...junctions, ...parts].flatMap((one) => (one && one.status !== 'U' ? [one.status] : [])),
    );
    if (!first || !second) return null;
    const change = `${STATUS_WORDS[first]} and then ${STATUS_WORDS[second]}`;
    return fault(`is for a car that was ${change}, which an intermediate switch does not allow`);
  }
  if (type === 85 && !hasLoadedPart) return fault('has no loaded part');
  if (type === 85) {
    const loadedAt =
      parts.length === 1 ? junctions : [parts[0]?.status === 'L' ? timeOnLine?.inbound : timeOnLine?.outbound];
    const isEmpty = loadedAt.every((junction) => junction?.status === 'E');
    return isEmpty ? fault('is for a car that was empty at the interchange with the intermediate road') : null;
  }
  if (type !== 80 || hasLoadedPart) return null;
  const met = junctions.filter((junction) => junction?.from === responsible || junction?.to === responsible);
  if (met.length === 0 && !(timeOnLine?.inbound && timeOnLine.outbound)) return null;
  return met.some((junction) => junction?.status !== 'E')
    ? null
    : fault(`has no loaded part, and no interchange with ${responsible} was loaded`);
}

/** Railinc keeps the transfer that it posted first. */
function checkOverlap(transfer: Transfer, { transfers }: EditContext): EditFault | null {
  const earlier = transfers.filter(
    (other, index) =>
      other !== transfer &&
      (other.sentAt - transfer.sentAt || index - transfers.indexOf(transfer)) < 0 &&
      sharedHours(other, transfer) > 0,
  );
  if (earlier.length === 0) return null;
  const names = earlier.map(
    ({ rule, holder, start }) => `the Rule ${rule} transfer by ${holder} from ${formatReadableTime(start)}`,
  );
  return editFault(transfer, 'overlap', '43', `shares hours with ${listed(names)}`, {
    spans: coveredBy(transfer, earlier),
    evidence: earlier.flatMap(({ evidence }) => evidence),
    doubt: PAID_ONCE,
  });
}

/** Every edit that a Rule 5 transfer fails, when Railinc had it at `reportedAt`. */
export function rule5Faults(transfer: Transfer, reportedAt: Minute, context: EditContext): EditFault[] {
  const held = timeOnLineDuring(context.timesOnLine, transfer);
  // Hours that run on into a Rule 15 transfer are left to the edit on overlaps.
  const later = context.transfers.filter(({ start }) => hourOf(start) >= hourOf(transfer.end));
  const timeOnLine = held && endedByOffer(held, later)[0];
  const sure = timeOnLine && surelyOneTimeOnLine(timeOnLine, transfer);
  const byBothEnds = (check: (one: TimeOnLine | undefined) => EditFault | null): EditFault | null => {
    const fault = check(timeOnLine);
    return fault && { ...fault, needsWholeTimeOnLine: check(sure) === null };
  };
  return [
    checkEquipment(transfer, context),
    checkPossession(transfer, held),
    checkLimit(transfer, timeOnLine, context),
    byBothEnds((one) => checkRoad(transfer, one, reportedAt, context)),
    byBothEnds((one) => checkLoad(transfer, one)),
    checkOverlap(transfer, context),
    checkTiming(transfer, reportedAt, context),
  ].filter((fault) => fault !== null);
}
