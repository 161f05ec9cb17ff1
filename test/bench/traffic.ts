// A Class I road's synthetic traffic, written straight to files so that millions of records need no memory.
import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { seededRandom } from '../simulator/random.ts';

export const ROAD = 'BIGR';
const PARTNERS = ['NS', 'UP', 'BNSF', 'CSXT', 'CN', 'CPKC', 'PVRR', 'MVTR'];
/** A quarter of the cars are the road's own. */
const MARKS = Array.from({ length: 200 }, (_, index) =>
  index % 4 === 0 ? ROAD : `F${String.fromCharCode(65 + (index % 26), 65 + Math.floor(index / 26))}R`,
);
export const UNRATED_MARK = 'DDCR';
const GROUPS_PER_MESSAGE = 120;
const DAY_MINUTES = 1440;
const SHORTEST_STAY_MINUTES = 300;
/** Of the road's own cars, so many in a hundred come back from another road than they left for: a broken chain. */
const BROKEN_PERCENT = 2;

const digits = (value, width) => String(value).padStart(width, '0');
const dayOf = (date) => Date.parse(`${date}T00:00Z`) / 60_000 / DAY_MINUTES;
const dates = new Map();

/** `CCYYMMDDHHMM` */
function stamp(minute) {
  const day = Math.floor(minute / DAY_MINUTES);
  if (!dates.has(day)) dates.set(day, new Date(day * 86_400_000).toISOString().slice(0, 10).replaceAll('-', ''));
  return dates.get(day) + digits(Math.floor((minute % DAY_MINUTES) / 60), 2) + digits(minute % 60, 2);
}

/** One stream of numbered messages. A group is a function of its number. */
function messageStream(type, origin, destination) {
  let number = 0;
  return (file, groups, sentAt) => {
    for (let start = 0; start < groups.length; start += GROUPS_PER_MESSAGE) {
      number = (number % 9999) + 1;
      const records = groups
        .slice(start, start + GROUPS_PER_MESSAGE)
        .map((group, index) => group(digits(index + 1, 4)));
      const header = `#${origin.padEnd(8)}${digits(number, 4)}${type}${stamp(sentAt).slice(2)}${destination.padEnd(8)}/`;
      writeSync(file, `${header}\n${records.join('\n')}\n$${digits(records.length, 4)}EOMæ\n`);
    }
  };
}

function adviceGroup({ name, status, from, to, splc, at }) {
  return (number) => `*${number}${name}-${status}-${from.padEnd(4)}${to.padEnd(4)}${splc}-${stamp(at).slice(2)}-A-V-A`;
}

/** The road's own report of the interchange, and an arrival beside it. One car to a group is the slowest form to read. */
function reportGroups({ name, status, from, to, splc, at }) {
  const isReceipt = to === ROAD;
  const group = (body) => (number) => `*${number}${body}\n+${name}${status}\n=${number}SUM0001`;
  return [
    group(`    ${splc}000${stamp(at)}${isReceipt ? 41 : 40}2          Y${from.padEnd(4)}${to.padEnd(4)}`),
    group(`${ROAD}${splc}000${stamp(at + (isReceipt ? 90 : -90))}062          Y`),
  ];
}

export class Traffic {
  #random = seededRandom(1);
  #advise = messageStream('TRAIN62', 'RRDC', ROAD);
  #report = messageStream('TRAIN10', ROAD, 'RRDC');
  #cars;
  #day;
  #incidents = 0;

  constructor(carCount, firstDate) {
    this.#day = dayOf(firstDate);
    this.#cars = Array.from({ length: carCount }, (_, index) => ({
      name: MARKS[index % MARKS.length] + digits(index + 1, 6),
      isOurs: MARKS[index % MARKS.length] === ROAD,
      holder: this.#random.pick(PARTNERS),
      freeAt: 0,
    }));
  }

  #interchange() {
    const random = this.#random;
    for (;;) {
      const car = random.pick(this.#cars);
      const at = this.#day * DAY_MINUTES + random.between(0, DAY_MINUTES - 1);
      if (at < car.freeAt) continue;
      const wandered = car.holder !== ROAD && random.chance(car.isOurs ? BROKEN_PERCENT : 30);
      const from = wandered ? random.pick(PARTNERS) : car.holder;
      const to = from === ROAD ? random.pick(PARTNERS) : ROAD;
      Object.assign(car, { holder: to, freeAt: at + SHORTEST_STAY_MINUTES });
      const splc = String(410_000 + random.between(0, 300) * 100);
      return { name: car.name, status: random.chance(50) ? 'L' : 'E', from, to, splc, at };
    }
  }

  /** Writes the next days' advices, each day's sent six days later, and two event reports for each if asked. */
  write(advicePath, { advices, days, reportPath = undefined }) {
    const adviceFile = openSync(advicePath, 'w');
    const reportFile = reportPath && openSync(reportPath, 'w');
    for (let day = 0; day < days; day += 1, this.#day += 1) {
      const count = Math.round((advices * (day + 1)) / days) - Math.round((advices * day) / days);
      const interchanges = Array.from({ length: count }, () => this.#interchange());
      this.#advise(adviceFile, interchanges.map(adviceGroup), (this.#day + 6) * DAY_MINUTES + 360);
      if (reportFile) this.#report(reportFile, interchanges.flatMap(reportGroups), (this.#day + 1) * DAY_MINUTES + 180);
    }
    closeSync(adviceFile);
    if (reportFile) closeSync(reportFile);
  }

  /** Cars of a mark with no rate, each of which spent a day in DSP8 during the last four weeks written. */
  writeIncidents(path, count) {
    const groups = Array.from({ length: count }, () => {
      this.#incidents += 1;
      const name = UNRATED_MARK + digits(this.#incidents, 6);
      const start = (this.#day - this.#random.between(5, 27)) * DAY_MINUTES + this.#random.between(0, DAY_MINUTES - 1);
      const chain = ['NS', ROAD, 'DSP8', ROAD, 'NS'];
      return chain
        .slice(1)
        .map((to, step) =>
          adviceGroup({ name, status: 'E', from: chain[step], to, splc: '410000', at: start + step * DAY_MINUTES }),
        );
    });
    const file = openSync(path, 'w');
    this.#advise(file, groups.flat(), (this.#day + 5) * DAY_MINUTES + 420);
    closeSync(file);
  }
}

export function writeRates(path) {
  const rows = [...new Set(MARKS)].map((mark, index) => `${mark},0.${60 + (index % 40)},0.${55 + (index % 40)}`);
  writeFileSync(path, ['mark,loaded_hour_rate,empty_hour_rate', ...rows, ''].join('\n'));
}
