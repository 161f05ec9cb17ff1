import type { Minute } from '../../core/common/time.ts';
import { DAY, HOUR } from './calendar.ts';
import type { CarEvent, DamageAction, Filing, Interchange, Movement, Status } from './events.ts';
import { filing } from './filings.ts';
import { CLASS_ONE_ROADS, junctionOf, OUR_ROAD, SILENT_ROAD, stationOf } from './network.ts';
import { type Random, required } from './random.ts';

/** Cars cross a junction in cuts, twice a day each way, so that several share one interchange time. */
export class Timetable {
  readonly #random: Random;
  readonly #cuts = new Map<string, Minute>();

  constructor(random: Random) {
    this.#random = random;
  }

  nextCut(crossing: string, after: Minute): Minute {
    for (let shift = Math.floor(after / (DAY / 2)); ; shift += 1) {
      const key = `${crossing} ${shift}`;
      // Many crews write down a round hour, where dropping the minutes is most easily got wrong.
      const step = this.#random.chance(25) ? HOUR : 1;
      const at = this.#cuts.get(key) ?? (shift * DAY) / 2 + step * this.#random.between(0, DAY / 2 / step - 1);
      this.#cuts.set(key, at);
      if (at >= after) return at;
    }
  }
}

/** A car on its way: where it is, and the events that brought it there. */
export class Trip {
  readonly events: CarEvent[] = [];
  readonly random: Random;
  readonly #timetable: Timetable;
  at: Minute;
  road: string;
  splc: string;
  status: Status;
  dismantled = false;

  constructor(random: Random, timetable: Timetable, at: Minute) {
    this.random = random;
    this.#timetable = timetable;
    this.at = at;
    this.road = random.pick(CLASS_ONE_ROADS);
    this.splc = stationOf(this.road, 0);
    this.status = random.pick(['L', 'E']);
  }

  get here(): Pick<CarEvent, 'at' | 'road' | 'splc' | 'status'> {
    return { at: this.at, road: this.road, splc: this.splc, status: this.status };
  }

  /** A Class I road other than the one that has the car, and other than `except`. */
  anotherRoad(except?: string): string {
    return this.random.pick(CLASS_ONE_ROADS.filter((road) => road !== this.road && road !== except));
  }

  wait(leastHours: number, mostHours: number): this {
    this.at += this.random.between(leastHours * HOUR, mostHours * HOUR);
    return this;
  }

  /** A true and prompt report of what is happening now, from any road that reports at all. */
  #filings(road: string): Filing[] {
    return road === SILENT_ROAD.road ? [] : [filing(this.here)];
  }

  #move(kind: Movement['kind'], miles = 0): void {
    this.events.push({ kind, ...this.here, miles, filings: this.#filings(this.road) });
  }

  /** Runs to a junction, or else to one of the road's own stations. */
  run(splc = stationOf(this.road, this.random.between(1, 9))): this {
    if (splc === this.splc) return this;
    const miles = CLASS_ONE_ROADS.includes(this.road) ? this.random.between(90, 780) : this.random.between(8, 74);
    this.wait(1, 9).#move('departure');
    this.splc = splc;
    this.wait(Math.ceil(miles / 22), Math.ceil(miles / 11)).#move('arrival', miles);
    return this;
  }

  /** Places the car at a customer, who loads or unloads it. */
  serve(mostHours = 110): this {
    this.wait(2, 14).#move('placement');
    this.status = this.status === 'L' ? 'E' : 'L';
    this.wait(8, mostHours).#move('release');
    return this;
  }

  become(status: Status): this {
    return this.status === status ? this : this.run().serve();
  }

  /** Takes the car to the junction and hands it over with the next cut. */
  deliver(to: string, splc = junctionOf(this.road, to), terms: Interchange['terms'] = 'ordinary'): this {
    this.run(splc).wait(2, 4);
    this.at = this.#timetable.nextCut(`${this.road} ${to} ${splc}`, this.at);
    return this.#handOver(to, terms);
  }

  /** The road that has just received the car refuses it, and hands it back in the same minute. */
  setBack(): this {
    const last = this.events.findLast((event) => event.kind === 'interchange');
    return this.#handOver(required(last, 'a delivery to set back').road, 'ordinary');
  }

  #handOver(to: string, terms: Interchange['terms']): this {
    // A liability acceptance is the receiving road's report alone (§2.1).
    const deliveries = terms === 'accepted' ? [] : this.#filings(this.road);
    this.events.push({ kind: 'interchange', ...this.here, to, terms, deliveries, receipts: this.#filings(to) });
    this.road = to;
    return this;
  }

  comeOnLine(): this {
    return this.deliver(OUR_ROAD);
  }

  goOffLine(): this {
    return this.deliver(this.anotherRoad());
  }

  damage(rule: DamageAction['rule'], ...actions: DamageAction['action'][]): this {
    for (const action of actions) {
      this.wait(3, action === 'repaired' ? 160 : 50).events.push({ kind: 'damage', ...this.here, rule, action });
      if (action === 'dismantle') this.dismantled = true;
    }
    return this;
  }
}
