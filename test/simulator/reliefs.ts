import { hourOf, type Minute } from '../../core/common/time.ts';
import { HOUR } from './calendar.ts';
import type { CarEvent, CarLife, Interchange, Offer, Status, Waybill } from './events.ts';
import { DISTRICTS } from './network.ts';
import { required } from './random.ts';

export interface Part {
  start: Minute;
  end: Minute;
  status: Status;
}

/** A transfer of liability that the true events earn. */
export interface Relief {
  type: 80 | 81 | 82 | 86 | 96;
  holder: string;
  responsible: string;
  splc: string;
  start: Minute;
  end: Minute;
  /** One or two, back to back, each of an hour or more. */
  parts: Part[];
  /** Under Rule 15: the holder took the car back before it delivered it. */
  withdrawn?: boolean;
  /** The holder's claim was held up until this time. */
  heldUntil?: Minute;
}

/** Null when no whole hour is left between `start` and `end`. */
function within(
  terms: Pick<Relief, 'type' | 'holder' | 'responsible' | 'splc'>,
  stretches: Part[],
  start: Minute,
  end: Minute,
): Relief | null {
  const parts = stretches
    .map((part) => ({ ...part, start: Math.max(part.start, start), end: Math.min(part.end, end) }))
    .filter((part) => hourOf(part.end) > hourOf(part.start));
  const [first] = parts;
  return first ? { ...terms, start: first.start, end: (parts[1] ?? first).end, parts } : null;
}

/** What one stay on a switch road earns under Rule 5, as §5.3 works it. */
function switchReliefs(inbound: Interchange, later: CarEvent[]): (Relief | null)[] {
  const district = DISTRICTS.find(({ road, splc }) => road === inbound.to && splc === inbound.splc);
  if (!district) return [];
  const outbound = required(
    later.find((event) => event.kind === 'interchange'),
    'the end of a switch',
  );
  const releases = later.filter((event) => event.kind === 'release' && event.at < outbound.at);
  const stretches = [inbound, ...releases].map(({ at, status }, index) => ({
    start: at,
    end: releases[index]?.at ?? outbound.at,
    status,
  }));
  const place = { holder: district.road, splc: district.splc };
  const tooLong = (start: Minute, end: Minute, limit: number): boolean => hourOf(end) - hourOf(start) > limit;
  const fromInbound = (type: 80 | 81, end: Minute, limit: number): Relief | null =>
    within(
      { ...place, type, responsible: inbound.road },
      stretches,
      inbound.at,
      tooLong(inbound.at, end, limit) ? inbound.at + limit * HOUR : end,
    );
  if (releases.length === 0) {
    // A car that goes back as it came was not switched between two roads (§5.2.2, edit 4).
    return outbound.to === inbound.road ? [] : [fromInbound(81, outbound.at, district.intermediateHours)];
  }

  const limit = district.terminalHours;
  const emptyFrom = required(
    stretches.find(({ status }) => status === 'E'),
    'an empty stretch',
  ).start;
  const received =
    inbound.status === 'L' ? fromInbound(80, outbound.status === 'E' ? outbound.at : emptyFrom, limit) : null;
  if (outbound.status === 'E') return [received];
  const start = tooLong(emptyFrom, outbound.at, limit) ? outbound.at - limit * HOUR : emptyFrom;
  return [received, within({ ...place, type: 80, responsible: outbound.to }, stretches, start, outbound.at)];
}

/** A transfer from an event's road, for every hour from the event to `end`. */
export function whole(event: CarEvent, type: Relief['type'], responsible: string, end: Minute): Relief | null {
  const terms = { type, holder: event.road, responsible, splc: event.splc };
  return within(terms, [{ start: event.at, end, status: event.status }], event.at, end);
}

/** The transfer that an offer makes unless it is denied. */
export function offerRelief(offer: Offer, later: CarEvent[]): Relief | null {
  const ending = required(
    later.find(({ kind }) => kind === 'withdrawal' || kind === 'interchange'),
    'the end of an offer',
  );
  const relief = whole(offer, offer.answer === 'accepted' ? 86 : 82, offer.to, ending.at);
  return relief && { ...relief, withdrawn: ending.kind === 'withdrawal' };
}

/** The commodity codes of §5.1 all start with 37422. */
const RULE_4_ENDINGS = '05 10 13 14 15 16 17 19 33 39 63 64 93 95 98 99'.split(' ');
export const RULE_4_STCCS = RULE_4_ENDINGS.map((ending) => `37422${ending}`);

function freightRelief(waybill: Waybill, { owner, ownership }: CarLife['fleet']): Relief | null {
  return ownership === 'railroad' && RULE_4_STCCS.includes(waybill.stcc)
    ? whole(waybill, 96, owner, waybill.end)
    : null;
}

export function reliefsOf({ events, fleet }: CarLife): Relief[] {
  return events
    .flatMap((event, index) => {
      const later = events.slice(index + 1);
      if (event.kind === 'offer') return event.answer === 'denied' ? null : offerRelief(event, later);
      if (event.kind === 'waybill') return freightRelief(event, fleet);
      // Rule 5 covers only railroad-marked and TTX cars (§5.2).
      return event.kind === 'interchange' && fleet.ownership !== 'private' ? switchReliefs(event, later) : null;
    })
    .filter((relief) => relief !== null);
}

export function isRule5({ type }: { type: number }): boolean {
  return type === 80 || type === 81;
}

export function isRule15(relief: Relief): boolean {
  return relief.type === 82 || relief.type === 86;
}
