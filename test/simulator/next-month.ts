// The month after the one that is reconciled: the same cars go on, and the feeds go on from where they stopped.
import { formatMonth, parseTime } from '../../core/common/time.ts';
import { DAY, FEEDS_END, MONTH, TODAY } from './calendar.ts';
import type { SpoiltMonth } from './faults/index.ts';
import { feedFiles } from './files/feeds.ts';
import type { Files } from './files/index.ts';
import { ddctTable, waybillsTable } from './files/replay-tables.ts';
import { mileageTable } from './files/tables.ts';
import { type Hire, hireOfAll } from './hire.ts';
import { feedsOf } from './month.ts';
import { required, seededRandom } from './random.ts';
import { resumed } from './traffic.ts';
import { truthIn, truthOf } from './truth.ts';

const NEXT_MONTH = MONTH + 1;

/** It has no statements, so it is waiting to be paid. The cars with planted errors make no more journeys. */
export function nextMonthOf(month: SpoiltMonth, seed: number): { files: Files; hires: Hire[] } {
  const { holdings, paperwork, errors } = month;
  const random = seededRandom(seed);
  const end = required(parseTime(TODAY), 'a date');
  const cars = month.cars.map((truth) => {
    const isSpoilt = truth.staged || errors.some(({ car }) => car === truth.car);
    return truthIn(isSpoilt ? truth : truthOf(resumed(truth, FEEDS_END, end, random), holdings), NEXT_MONTH);
  });
  const all = feedsOf(cars, holdings, random, end);
  const isNew = ({ sentAt }: { sentAt: number }): boolean => sentAt >= FEEDS_END;
  const { number: last } = required(paperwork.messages.at(-1), 'a message');
  const messages = all.messages.filter(isNew).map((message, index) => ({ ...message, number: last + 1 + index }));
  const soFar = cars.map((truth) => ({ ...truth, events: truth.events.filter(({ at }) => at < end) }));
  const hires = hireOfAll(cars);
  const name = formatMonth(NEXT_MONTH);
  const files: Files = new Map([
    ...feedFiles({ messages, reports: all.reports.filter(isNew) }, 7 * DAY, FEEDS_END),
    [`mileage-${name}.csv`, mileageTable(hires)],
    [`waybills-${name}.csv`, waybillsTable(soFar)],
    [`ddct-${name}.csv`, ddctTable(soFar)],
  ]);
  return { files, hires };
}
