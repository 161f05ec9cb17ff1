// The edits that Railinc runs on a Rule 5 transfer (§5.2.1 to §5.2.4), as far as the ledger shows its interchanges.
import type { Transfer } from '../liability/timeline.ts';
import type { Reference } from '../reference/reference.ts';
import { switchLimit } from '../reference/switching.ts';
import {
  endOfDayAfter,
  formatDate,
  hourOf,
  hoursIn,
  MINUTES_PER_DAY,
  MINUTES_PER_HOUR,
  type Minute,
  overlap,
  type Span,
  spellTime,
  without,
} from '../time.ts';
import { counted, listed, STATUS_WORDS } from '../words.ts';
import { type EditContext, type EditFault, editFault, interchangesOf, isForwarded, isTerminal } from './edit-fault.ts';
import { checkRoad } from './rule5-road.ts';
import { type Visit, visitDuring } from './visits.ts';

/** A transfer may be reported from this many days after its start. */
const FIRST_DAY = 6;
/** Exception 41 speaks of this many days, where the edits say 25. */
const EXCEPTION_DAYS = 30;

function checkEquipment(transfer: Transfer, { equipment }: EditContext): EditFault | null {
  const { row, isPrivate } = equipment;
  if (isPrivate)
    return editFault(
      transfer,
      'ineligible',
      '02',
      'is for a private car, and Rule 5 takes only railroad-marked and TTX cars',
      { number: null },
    );
  if (row?.registered == null || row.registered <= transfer.start) return null;
  return editFault(
    transfer,
    'ineligible',
    '25',
    `starts before the car was registered in Umler on ${formatDate(row.registered)}`,
    { evidence: [row] },
  );
}

/** Only hours count, and possession runs on where no outbound interchange is posted. */
function checkPossession(transfer: Transfer, visit: Visit | undefined): EditFault | null {
  if (!visit) return null;
  const { inbound, outbound } = visit;
  const spans = without(transfer, [{ start: inbound?.at ?? -Infinity, end: outbound?.at ?? Infinity }]).filter(
    (span) => hoursIn(span) > 0,
  );
  if (spans.length === 0) return null;
  const reason = listed([
    ...(inbound && hourOf(transfer.start) < hourOf(inbound.at)
      ? [`starts before ${visit.road} received the car on ${spellTime(inbound.at)}`]
      : []),
    ...(outbound && hourOf(transfer.end) > hourOf(outbound.at)
      ? [`ends after ${visit.road} delivered the car on ${spellTime(outbound.at)}`]
      : []),
  ]);
  return editFault(transfer, 'outside-possession', '42', reason, { spans, evidence: interchangesOf(visit) });
}

function checkLimit(transfer: Transfer, visit: Visit | undefined, { reference }: EditContext): EditFault | null {
  const { holder, responsible, splc, start, end } = transfer;
  const forwarded = isForwarded(transfer, visit);
  const neighbour = forwarded ? visit?.outbound?.to : visit?.inbound?.from;
  const connecting = transfer.type > 81 && neighbour ? [responsible, neighbour] : [responsible];
  const limit = switchLimit(reference, {
    road: holder,
    service: isTerminal(transfer) ? 'T' : 'I',
    splc,
    connecting,
    start,
  });
  if (hoursIn(transfer) <= limit.hours) return null;
  const minutes = limit.hours * MINUTES_PER_HOUR;
  const spans = [forwarded ? { start, end: end - minutes } : { start: start + minutes, end }];
  const reason = `moves ${counted(hoursIn(transfer), 'hour')}, which is past ${limit.words}`;
  return editFault(transfer, 'over-limit', '40', reason, { spans, evidence: limit.row ? [limit.row] : [] });
}

function checkLoad(transfer: Transfer, visit: Visit | undefined): EditFault | null {
  const { type, parts, responsible } = transfer;
  const hasLoadedPart = parts.some(({ status }) => status === 'L');
  const junctions = [visit?.inbound, visit?.outbound];
  const fault = (reason: string): EditFault =>
    editFault(transfer, 'not-loaded', '02', reason, { evidence: interchangesOf(visit) });
  if (type === 84) {
    const [first, second] = new Set(
      [...junctions, ...parts].flatMap((one) => (one && one.status !== 'U' ? [one.status] : [])),
    );
    return first && second
      ? fault(
          `is for a car that was ${STATUS_WORDS[first]} and then ${STATUS_WORDS[second]}, which an intermediate switch may not be`,
        )
      : null;
  }
  if (type === 85 && !hasLoadedPart) return fault('has no loaded part');
  if (type === 85 && junctions.every((junction) => junction?.status === 'E'))
    return fault('is for a car that was interchanged empty both ways');
  if (type !== 80 || hasLoadedPart) return null;
  const met = junctions.filter((junction) => junction?.from === responsible || junction?.to === responsible);
  if (met.length === 0 && !(visit?.inbound && visit.outbound)) return null;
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
      hoursIn(overlap(other, transfer) ?? { start: 0, end: 0 }) > 0,
  );
  if (earlier.length === 0) return null;
  const names = earlier.map(
    ({ rule, holder, start }) => `the Rule ${rule} transfer by ${holder} from ${spellTime(start)}`,
  );
  return editFault(transfer, 'overlap', '43', `shares hours with ${listed(names)}`, {
    spans: without(transfer, without(transfer, earlier)),
    evidence: earlier.flatMap(({ evidence }) => evidence),
  });
}

/** The first minute at which a transfer may be reported, and the last. */
export function reportingWindow({ start, end }: Span, { settings }: Reference): Span {
  return { start: endOfDayAfter(start, FIRST_DAY - 1) + 1, end: endOfDayAfter(end, settings.rule5ReportDays) };
}

function checkTiming(transfer: Transfer, reportedAt: Minute, { reference }: EditContext): EditFault | null {
  const window = reportingWindow(transfer, reference);
  const when = `was reported on ${formatDate(reportedAt)}`;
  if (reportedAt < window.start)
    return editFault(transfer, 'early', '03', `${when}, before the first day allowed, ${formatDate(window.start)}`);
  if (reportedAt <= window.end) return null;
  const days = Math.floor(reportedAt / MINUTES_PER_DAY) - Math.floor(transfer.end / MINUTES_PER_DAY);
  const limits = `past the ${reference.settings.rule5ReportDays} days of the edit ${days > EXCEPTION_DAYS ? 'and' : 'but within'} the ${EXCEPTION_DAYS} of its exception code`;
  return editFault(transfer, 'late', '41', `${when}, ${counted(days, 'day')} after its end: ${limits}`);
}

/** Every edit that a Rule 5 transfer fails, when Railinc had it at `reportedAt`. */
export function rule5Faults(transfer: Transfer, reportedAt: Minute, context: EditContext): EditFault[] {
  const visit = visitDuring(context.visits, transfer);
  return [
    checkEquipment(transfer, context),
    checkPossession(transfer, visit),
    checkLimit(transfer, visit, context),
    checkRoad(transfer, visit, context),
    checkLoad(transfer, visit),
    checkOverlap(transfer, context),
    checkTiming(transfer, reportedAt, context),
  ].filter((fault) => fault !== null);
}
