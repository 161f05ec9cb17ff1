// The Rule 5 transfers that a switch road's events earn, following the examples in §5.3.
import type { Clock } from '../../common/clock.ts';
import { UNKNOWN_ROAD } from '../../common/marks.ts';
import { contains, formatReadableTime, hoursIn, MINUTES_PER_HOUR, type Span } from '../../common/time.ts';
import { counted, listed, sentences } from '../../common/words.ts';
import type { CarHistory } from '../../history/car-history.ts';
import type { EffectiveMovement } from '../../matching/replayed-interchange.ts';
import type { Rule5Type } from '../../records/event-reports.ts';
import type { Reference } from '../../reference/reference.ts';
import { isIntermediateAt, type Switch, switchesAt, switchingRows, switchLimit } from '../../reference/switching.ts';
import { isEmptyReturn } from './edit-fault.ts';
import { type EarnedSwitch, switchesOf } from './switches.ts';
import { endedByOffer, partsWithin, type TimeOnLine } from './time-on-line.ts';
import type { EarnedTransfer } from './verdicts.ts';

const NO_REPORTS =
  'The ledger has no movement report for this time on line, so the car may have gone to a customer and earned other hours, or none.';

const NO_SPLC =
  'The interchange comes from the reply to a query, which gives no SPLC, so another limit may apply at that junction.';

/** A reply gives no SPLC, and LCS gives this one where it knows of no junction (§6.3.5). */
const NO_STATION = new Set(['', '999999']);

/** A car that reaches stations at which the road is not known to switch may have been in a line haul. */
function lineHaulDoubt(switchMove: Switch, events: readonly { splc: string }[], reference: Reference): string | false {
  const stations = [...new Set(events.map(({ splc }) => splc))].filter(
    (splc) => !NO_STATION.has(splc) && !switchesAt(reference, { ...switchMove, splc }),
  );
  return (
    stations.length > 0 &&
    `The car was also at SPLC ${listed(stations.sort())}, which the switching table does not name for this service, so the move may have been a line haul.`
  );
}

/** The next line-haul road before or after a time on line, skipping any intermediate switch roads. */
function lineHaulBeyond(timesOnLine: readonly TimeOnLine[], index: number, way: 1 | -1, reference: Reference): string {
  for (let place = index; ; place += way) {
    const junction = way === 1 ? timesOnLine[place]?.outbound : timesOnLine[place]?.inbound;
    const road = way === 1 ? junction?.to : junction?.from;
    if (!junction || !road || (place !== index && road === timesOnLine[index]?.road)) return UNKNOWN_ROAD;
    if (!isIntermediateAt(reference, road, junction.splc, junction.at)) return road;
    const neighbor = timesOnLine[place + way];
    const met = way === 1 ? neighbor?.inbound : neighbor?.outbound;
    if (met?.from !== junction.from || met.to !== junction.to) return UNKNOWN_ROAD;
  }
}

function typeOf(
  { service, parts }: EarnedSwitch,
  timeOnLine: TimeOnLine,
  isBehindSwitch: boolean,
  reference: Reference,
): Rule5Type {
  const { inbound, outbound } = timeOnLine;
  if (service === 'I') {
    const isAhead = outbound !== null && isIntermediateAt(reference, outbound.to, outbound.splc, outbound.at);
    return isBehindSwitch || isAhead ? 84 : 81;
  }
  // Type 85 refuses a car that goes back to the road that brought it (§5.2.4, edit 4), so example 8's type serves.
  const isRefused = inbound !== null && inbound.from === outbound?.to && !isEmptyReturn(parts, timeOnLine);
  return isBehindSwitch && !isRefused ? 85 : 80;
}

function transferOf(
  earnedSwitch: EarnedSwitch,
  timesOnLine: readonly TimeOnLine[],
  index: number,
  movements: readonly EffectiveMovement[],
  reference: Reference,
  today: Clock,
): EarnedTransfer | null {
  const { service, kind, junction, parts, isUnreleased = false } = earnedSwitch;
  const timeOnLine = timesOnLine[index] as TimeOnLine;
  const { road } = timeOnLine;
  const whole: Span = { start: parts[0]?.start ?? 0, end: parts.at(-1)?.end ?? 0 };
  const neighbor = kind === 'forwarded' ? junction.to : junction.from;
  const responsible = lineHaulBeyond(timesOnLine, index, kind === 'forwarded' ? 1 : -1, reference);
  const connecting = [neighbor, responsible];
  const switchMove: Switch = { road, service, splc: junction.splc, connecting, start: whole.start };
  const [row] = switchingRows(reference, switchMove);
  if (!row || hoursIn(whole) === 0) return null;

  const limit = switchLimit(reference, switchMove);
  const limitMinutes = limit.hours * MINUTES_PER_HOUR;
  const isCut = hoursIn(whole) > limit.hours;
  const span = { ...whole };
  if (isCut && kind === 'forwarded') span.start = whole.end - limitMinutes;
  else if (isCut) span.end = whole.start + limitMinutes;
  if (hoursIn(span) === 0) return null;
  if (isUnreleased && (hoursIn(span) < limit.hours || !today.hasReached(span.end))) return null;
  const own = movements.filter((event) => event.road === road && contains(timeOnLine, event.at));
  // Past the limit, a car on a road that also serves customers there is as likely to have been at one.
  const servesCustomers = service === 'I' && switchingRows(reference, { ...switchMove, service: 'T' }).length > 0;
  if (servesCustomers && isUnreleased) return null;
  const mayBeTerminal = servesCustomers && isCut && own.length === 0;
  const enRoute = [...earnedSwitch.events, ...own.filter(({ at }) => contains(whole, at))];
  const extent = isUnreleased
    ? ` on ${formatReadableTime(whole.start)}, and no ${service === 'T' ? 'empty release' : 'outbound interchange'} is on record`
    : `: ${formatReadableTime(whole.start)} to ${formatReadableTime(whole.end)}, ${counted(hoursIn(whole), 'hour')}`;
  return {
    rule: 5,
    type: typeOf(earnedSwitch, timeOnLine, responsible !== neighbor, reference),
    holder: road,
    responsible,
    splc: junction.splc,
    ...span,
    parts: partsWithin(parts, span),
    sentAt: span.start,
    earnedBy: sentences(
      `${kind === 'intermediate' ? 'An' : 'A'} ${kind} switch runs ${earnedSwitch.words}${extent}.`,
      timeOnLine.isOffered &&
        whole.end === timeOnLine.end &&
        'A posted Rule 15 transfer counts as the outbound interchange (§6.3.5).',
      isCut && `Its ${kind === 'forwarded' ? 'start' : 'end'} is cut to ${limit.words}.`,
      responsible !== neighbor && `${neighbor} is a switch road too, so the line-haul road beyond it is responsible.`,
    ),
    doubt:
      sentences(
        earnedSwitch.doubt,
        mayBeTerminal && NO_REPORTS,
        junction.reply && junction.splc === '' && NO_SPLC,
        lineHaulDoubt(switchMove, enRoute, reference),
      ) || null,
    evidence: [...earnedSwitch.events.flatMap(({ evidence }) => evidence), limit.row ?? row],
  };
}

/** Only where the switching table says that a road switches, and only for railroad-marked and TTX cars (§5.2). */
export function earnedRule5(
  history: CarHistory,
  held: readonly TimeOnLine[],
  movements: readonly EffectiveMovement[],
  reference: Reference,
  today: Clock,
): EarnedTransfer[] {
  if (history.equipment.isPrivate) return [];
  const timesOnLine = held.flatMap((timeOnLine) => endedByOffer(timeOnLine, history.official.transfers));
  return timesOnLine.flatMap((timeOnLine, index) => {
    if (!timeOnLine.paysHire || !reference.switching.has(timeOnLine.road)) return [];
    const earned =
      switchesOf(timeOnLine, movements, history, reference)
        .map((earnedSwitches) =>
          earnedSwitches.flatMap((one) => transferOf(one, timesOnLine, index, movements, reference, today) ?? []),
        )
        .find((transfers) => transfers.length > 0) ?? [];
    return earned.filter(({ start }) => start >= (history.equipment.row?.registered ?? start));
  });
}
