// The Rule 5 transfers that a switch road's events earn, as §5.3 works them.
import type { CarHistory } from '../history.ts';
import type { StandingMovement } from '../lcs/moves.ts';
import type { Interchange, Transfer, TransferPart } from '../liability/timeline.ts';
import { UNKNOWN_ROAD } from '../marks.ts';
import type { Reference } from '../reference/reference.ts';
import { isIntermediateAt, type Switch, switchingRows, switchLimit } from '../reference/switching.ts';
import { hoursIn, MINUTES_PER_HOUR, type Span, spellTime } from '../time.ts';
import { counted, sentences } from '../words.ts';
import { partsWithin, type Visit } from './visits.ts';

const LOADED_RELEASE = 1;
const EMPTY_RELEASE = 3;
const PLACEMENTS = [7, 63];

/** A switch before its limit is applied. */
interface Earning {
  service: Switch['service'];
  kind: 'received' | 'forwarded' | 'intermediate';
  /** Where the responsible road, or the switch road in front of it, meets this one. */
  junction: Interchange;
  parts: TransferPart[];
  /** `from the loaded inbound interchange to the empty release` */
  words: string;
  events: (Interchange | StandingMovement)[];
}

function isEmptyPlacement({ event, status }: StandingMovement): boolean {
  return PLACEMENTS.includes(event) && status !== 'L';
}

function received({ inbound, outbound }: Visit, events: readonly StandingMovement[]): Earning | null {
  if (inbound?.status !== 'L') return null;
  const release = events.find(({ event }) => event === EMPTY_RELEASE);
  const isReloaded = events.some(({ event, at }) => event === LOADED_RELEASE && at > (release?.at ?? Infinity));
  const back = outbound?.status === 'E' && outbound.to === inbound.from && !isReloaded ? outbound : null;
  const unloaded = release ?? back;
  if (!unloaded) return null;
  const parts: TransferPart[] = [{ start: inbound.at, end: unloaded.at, status: 'L' }];
  if (release && back) parts.push({ start: release.at, end: back.at, status: 'E' });
  const words = `from the loaded inbound interchange to the empty ${back ? 'return' : 'release'}`;
  const cited = [inbound, release, back].filter((event) => event != null);
  return { service: 'T', kind: 'received', junction: inbound, parts, words, events: cited };
}

function forwarded(visit: Visit, events: readonly StandingMovement[], { equipment }: CarHistory): Earning | null {
  const { inbound, outbound, road } = visit;
  if (outbound?.status !== 'L') return null;
  const emptied = events.findLast(({ event }) => event === EMPTY_RELEASE);
  const since = events.filter(({ at }) => at >= (emptied?.at ?? -Infinity));
  const loaded = since.find(({ event }) => event === LOADED_RELEASE);
  const placed = since.find((event) => isEmptyPlacement(event) && event.at <= (loaded?.at ?? Infinity));
  const starts: [Interchange | StandingMovement | null | undefined, string][] = [
    [emptied, 'empty release'],
    [inbound?.status === 'E' ? inbound : null, 'empty inbound interchange'],
    [placed, equipment.row?.assigned ? 'placement, as the car is assigned under Rule 22,' : 'placement'],
    [loaded, equipment.owner === road ? 'loaded release, as the switch road owns the car,' : 'loaded release'],
  ];
  const skipped = equipment.owner === road ? 3 : equipment.row?.assigned ? 2 : 0;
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

function intermediate({ inbound, outbound }: Visit, events: readonly StandingMovement[]): Earning | null {
  if (!inbound || !outbound || inbound.from === outbound.to) return null;
  const statuses = new Set([inbound.status, outbound.status].filter((status) => status !== 'U'));
  if (statuses.size > 1 || events.some(({ event }) => event === EMPTY_RELEASE)) return null;
  const [status = 'E'] = statuses;
  const parts = [{ start: inbound.at, end: outbound.at, status }];
  const words = 'from the inbound interchange to the outbound one';
  return { service: 'I', kind: 'intermediate', junction: inbound, parts, words, events: [inbound, outbound] };
}

/** The line-haul road that lies from a visit in one direction, past any intermediate switch roads. */
function lineHaulBeyond(visits: readonly Visit[], index: number, way: 1 | -1, reference: Reference): string {
  for (let place = index; ; place += way) {
    const junction = way === 1 ? visits[place]?.outbound : visits[place]?.inbound;
    const road = way === 1 ? junction?.to : junction?.from;
    if (!junction || !road || (place !== index && road === visits[index]?.road)) return UNKNOWN_ROAD;
    if (!isIntermediateAt(reference, road, junction.splc, junction.at)) return road;
    const neighbour = visits[place + way];
    if (neighbour?.road !== road || (way === 1 ? neighbour.inbound : neighbour.outbound) !== junction)
      return UNKNOWN_ROAD;
  }
}

function transferOf(earning: Earning, visits: readonly Visit[], index: number, reference: Reference): Transfer | null {
  const { service, kind, junction, parts } = earning;
  const { road, outbound } = visits[index] as Visit;
  const whole: Span = { start: parts[0]?.start ?? 0, end: parts.at(-1)?.end ?? 0 };
  const neighbour = kind === 'forwarded' ? junction.to : junction.from;
  const responsible = lineHaulBeyond(visits, index, kind === 'forwarded' ? 1 : -1, reference);
  const move: Switch = { road, service, splc: junction.splc, connecting: [neighbour, responsible], start: whole.start };
  const [row] = switchingRows(reference, move);
  if (!row || hoursIn(whole) === 0) return null;

  const limit = switchLimit(reference, move);
  const limitMinutes = limit.hours * MINUTES_PER_HOUR;
  const isCut = hoursIn(whole) > limit.hours;
  const span = { ...whole };
  if (isCut && kind === 'forwarded') span.start = whole.end - limitMinutes;
  else if (isCut) span.end = whole.start + limitMinutes;
  if (hoursIn(span) === 0) return null;
  const isNextToSwitch =
    responsible !== neighbour ||
    (service === 'I' && outbound !== null && isIntermediateAt(reference, outbound.to, outbound.splc, outbound.at));
  return {
    rule: 5,
    type: service === 'T' ? (isNextToSwitch ? 85 : 80) : isNextToSwitch ? 84 : 81,
    holder: road,
    responsible,
    splc: junction.splc,
    ...span,
    parts: partsWithin(parts, span),
    sentAt: span.start,
    earnedBy: sentences(
      `${kind === 'intermediate' ? 'An' : 'A'} ${kind} switch runs ${earning.words}: ${spellTime(whole.start)} to ${spellTime(whole.end)}, ${counted(hoursIn(whole), 'hour')}.`,
      isCut && `Its ${kind === 'forwarded' ? 'start' : 'end'} is cut to ${limit.words}.`,
      responsible !== neighbour && `${neighbour} is a switch road too, so the line-haul road beyond it is responsible.`,
    ),
    evidence: [...earning.events.flatMap(({ evidence }) => evidence), limit.row ?? row],
  };
}

/** Only where the switching table says that a road switches, and only for railroad-marked and TTX cars (§5.2). */
export function earnedRule5(
  history: CarHistory,
  visits: readonly Visit[],
  movements: readonly StandingMovement[],
  reference: Reference,
): Transfer[] {
  if (history.equipment.isPrivate) return [];
  return visits.flatMap((visit, index) => {
    if (!visit.paysHire || !reference.switching.has(visit.road)) return [];
    const events = movements.filter(({ road, at }) => road === visit.road && at >= visit.start && at <= visit.end);
    const earn = (...earnings: (Earning | null)[]): Transfer[] =>
      earnings.flatMap((earning) => (earning && transferOf(earning, visits, index, reference)) ?? []);
    const terminal = earn(received(visit, events), forwarded(visit, events, history));
    const earned = terminal.length > 0 ? terminal : earn(intermediate(visit, events));
    return earned.filter(({ start }) => start >= (history.equipment.row?.registered ?? start));
  });
}
