import type { Minute } from '../../core/common/time.ts';
import { DAY, HISTORY_START, HOUR, nextSending } from './calendar.ts';
import type { CarEvent, CarLife, Filing, Interchange, Movement } from './events.ts';
import { CLASS_ONE_ROADS, DISTRICTS, OUR_ROAD, stationOf } from './network.ts';
import type { Random } from './random.ts';

// The everyday slips in the roads' reporting. None of them overrules our road or costs it an hour.

type Happening = Pick<CarEvent, 'at' | 'splc' | 'status'>;

/** A report that puts an event `offBy` minutes late, sent with the road's next message unless it is held for days. */
export function filing({ at, splc, status }: Happening, offBy = 0, heldDays = 0): Filing {
  return { at: at + offBy, splc, status, sentAt: nextSending(at + Math.max(0, offBy)) + heldDays * DAY };
}

/** The report names a station that is no junction, which Railinc rejects (§15, code 11). */
export function rejectedFiling(event: Interchange): Filing {
  return { ...filing(event), splc: stationOf(event.road, 1), rejected: true };
}

type Slip = (event: Interchange, random: Random) => Partial<Interchange>;

const sameHour: Slip = (event, random) => ({ receipts: [filing(event, random.between(0, 59) - (event.at % HOUR))] });

/** Each leaves the official time where the true one is. */
const SLIPS_OF_ANY_ROAD: Slip[] = [
  () => ({ deliveries: [] }),
  () => ({ receipts: [] }),
  (event) => ({ deliveries: [filing(event, 0, 3)] }),
  (event) => ({ deliveries: [filing(event, 0, 7)] }),
  (event) => ({ receipts: [filing(event), filing(event, 0, 1)] }),
  (event) => ({ receipts: [{ ...filing(event), status: event.status === 'L' ? 'E' : 'L' }] }),
  (event) => ({ deliveries: [filing(event, -90), filing(event, 0, 1)] }),
  (event) => ({
    receipts: [{ ...filing(event, 9 * HOUR), deletedAt: nextSending(event.at) + 2 * DAY }, filing(event, 0, 2)],
  }),
  (event) => ({ deliveries: [rejectedFiling(event), filing(event, 0, 2)] }),
];

const SLIPS_OF_A_PARTNER: Slip[] = [
  (event, random) => ({ receipts: [filing(event, random.between(HOUR, 4 * HOUR))] }),
  (event) => ({ receipts: [filing(event, 4 * HOUR)] }),
  (event) => ({ receipts: [filing(event, -90)] }),
  // It comes after LCS has ruled, so it cannot pull the time to a midpoint (§6.3.3).
  (event) => ({ receipts: [filing(event, 6 * HOUR, 7)] }),
];

const bothMistimed: Slip = (event, random) => {
  const offBy = random.between(2 * HOUR + 1, 5 * HOUR);
  return { deliveries: [filing(event, -offBy)], receipts: [filing(event, offBy + random.between(0, 1))] };
};

function slipsOpenTo({ road, to }: Interchange): Slip[] {
  if (to === OUR_ROAD) return SLIPS_OF_ANY_ROAD;
  return [...SLIPS_OF_ANY_ROAD, ...SLIPS_OF_A_PARTNER, ...(road === OUR_ROAD ? [] : [bothMistimed, bothMistimed])];
}

/** A Class I road hands a car on between two plain runs, where LCS can close the gap if nobody reports it. */
function mayGoUnreported(events: CarEvent[], event: Interchange): boolean {
  const index = events.indexOf(event);
  const plain = events.every(
    (each) => each.kind !== 'damage' && (each.kind !== 'interchange' || each.terms === 'ordinary'),
  );
  const around = events.slice(Math.max(0, index - 2), index + 3).map(({ kind }) => kind);
  return (
    plain && CLASS_ONE_ROADS.includes(event.road) && around.join() === 'departure,arrival,interchange,departure,arrival'
  );
}

/** Gives the reports of every car their slips. A cut's cars are reported together, so they share theirs. */
export class Slips {
  readonly #random: Random;
  readonly #cuts = new Map<string, Slip>();

  constructor(random: Random) {
    this.#random = random;
  }

  #slipOfCut(event: Interchange): Slip {
    const key = `${event.at} ${event.road} ${event.to} ${event.splc}`;
    const slip = this.#cuts.get(key) ?? (this.#random.chance(70) ? sameHour : this.#random.pick(slipsOpenTo(event)));
    this.#cuts.set(key, slip);
    return slip;
  }

  #interchange(event: Interchange, events: CarEvent[]): Interchange {
    if (event.at < HISTORY_START) return event;
    if (event.terms !== 'ordinary' || event.deliveries.length === 0 || event.receipts.length === 0) return event;
    if (mayGoUnreported(events, event) && this.#random.chance(3)) return { ...event, deliveries: [], receipts: [] };
    const slipped = { ...event, ...this.#slipOfCut(event)(event, this.#random) };
    const passesAnother = (at: Minute): boolean =>
      events.some(
        (other) => other.kind === 'interchange' && other !== event && other.at <= at !== other.at <= event.at,
      );
    return [...slipped.deliveries, ...slipped.receipts].some(({ at }) => passesAnother(at)) ? event : slipped;
  }

  #movement(event: Movement, later: CarEvent[]): Movement {
    const [next] = later;
    const random = this.#random;
    if (event.filings.length === 0) return event;
    if (event.kind === 'placement' && random.chance(6)) return { ...event, filings: [] };
    if (event.kind === 'release') {
      const switched = DISTRICTS.some(({ road, splc }) => road === event.road && splc === event.splc);
      if (switched && event.status === 'L' && next?.kind === 'interchange' && random.chance(30)) {
        return { ...event, echoedBy: next.to };
      }
      if (random.chance(8)) return { ...event, filings: [filing(event, -3 * HOUR), filing(event, 0, 1)] };
    }
    return random.chance(4) ? { ...event, filings: [filing(event, 0, random.between(1, 3))] } : event;
  }

  apply(life: CarLife): CarLife {
    const events = life.events.map((event, index) => {
      if (event.kind === 'interchange') return this.#interchange(event, life.events);
      return 'filings' in event ? this.#movement(event, life.events.slice(index + 1)) : event;
    });
    return { ...life, events };
  }
}
