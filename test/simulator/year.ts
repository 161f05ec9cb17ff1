// Twelve months of a few foreign cars. Everything reaches our road in the end, but some of it late, or wrong at first.
import { type Minute, type Month, monthSpan } from '../../core/common/time.ts';
import { DAY, FIRST_FEED, MONTH } from './calendar.ts';
import { messageBytes } from './files/feeds.ts';
import { equipmentTable, mileageTable, ratesTable } from './files/tables.ts';
import { FLEETS, RATES, type Rate } from './fleets.ts';
import { type Hire, hireOfAll } from './hire.ts';
import { feedsOf } from './month.ts';
import { OUR_ROAD } from './network.ts';
import type { Random } from './random.ts';
import { longLife } from './traffic.ts';
import { truthIn, truthOf } from './truth.ts';

export const MONTHS: Month[] = Array.from({ length: 12 }, (_, step) => MONTH + step);
export const LAST_MONTH = MONTH + 11;
const YEAR_END = monthSpan(LAST_MONTH).end;
/** By now every transfer that touches the year has been posted. */
const FEEDS_END = YEAR_END + 70 * DAY;
const LONGEST_DELAY_DAYS = 100;
export const ALL_ARRIVED = FEEDS_END + LONGEST_DELAY_DAYS * DAY;
const CARS = 8;
const PAID_FLEETS = FLEETS.filter(({ mark, owner }) => owner !== OUR_ROAD && RATES.some((rate) => rate.mark === mark));

export interface Arrival {
  at: Minute;
  kind: 'feed' | 'table';
  bytes: Buffer;
}

/** Each row of the rates table comes right at last. Before that it may be missing, or be too high or too low. */
function rateVersions(rate: Rate, random: Random): Arrival[] {
  const count = random.between(1, 3);
  const times = Array.from({ length: count }, () => random.between(FIRST_FEED, FEEDS_END)).sort((a, b) => a - b);
  if (random.chance(85)) times[0] = FIRST_FEED;
  return times.map((at, version) => {
    const error = (count - 1 - version) * random.pick([-20_000, 35_000, 110_000]);
    const hour = rate.hour.map((millionths) => Math.abs(millionths + error)) as Rate['hour'];
    return { at, kind: 'table', bytes: ratesTable([{ ...rate, hour }]) };
  });
}

/** `hires` is what our road truly owes. `arrivals` are in order of time. */
export function simulateYear(random: Random): { hires: Hire[]; arrivals: Arrival[] } {
  const cars = Array.from({ length: CARS }, (_, index) => {
    const fleet = random.pick(PAID_FLEETS);
    return truthOf(longLife(fleet, fleet.firstNumber + index, YEAR_END, random), 'none');
  });
  const inMonth = (month: Month) => cars.map((truth) => truthIn(truth, month));
  const delayed = (at: Minute, percent: number): Minute =>
    at + (random.chance(percent) ? random.between(10, LONGEST_DELAY_DAYS) * DAY : 0);
  const { messages } = feedsOf(inMonth(LAST_MONTH + 2), 'none', random, FEEDS_END);
  const hires = MONTHS.map((month) => hireOfAll(inMonth(month)));
  const arrivals: Arrival[] = [
    { at: FIRST_FEED, kind: 'table', bytes: equipmentTable() },
    ...RATES.filter(({ mark }) => cars.some(({ fleet }) => fleet.mark === mark)).flatMap((rate) =>
      rateVersions(rate, random),
    ),
    ...MONTHS.map(
      (month, index): Arrival => ({
        at: delayed(monthSpan(month).end, 30),
        kind: 'table',
        bytes: mileageTable(hires[index] ?? []),
      }),
    ),
    ...messages.map(
      (message): Arrival => ({ at: delayed(message.sentAt, 15), kind: 'feed', bytes: messageBytes(message) }),
    ),
  ];
  return {
    hires: hires.flat(),
    arrivals: arrivals.filter(({ bytes }) => bytes.length > 0).sort((a, b) => a.at - b.at),
  };
}
