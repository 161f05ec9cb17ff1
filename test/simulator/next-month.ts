// The month after the one that is reconciled: the same cars go on, and the feeds go on from where they stopped.
import { formatMonth, monthSpan, parseTime } from '../../core/common/time.ts';
import { DAY, FEEDS_END, MONTH, TODAY } from './calendar.ts';
import type { SpoiltMonth } from './faults/index.ts';
import { feedFiles, messageBytes } from './files/feeds.ts';
import type { Files } from './files/index.ts';
import { mileageTable } from './files/tables.ts';
import { type Hire, hireOfAll } from './hire.ts';
import { feedsOf } from './month.ts';
import { required, seededRandom } from './random.ts';
import type { ReportMessage } from './report-messages.ts';
import { resumed } from './traffic.ts';
import { truthIn, truthOf } from './truth.ts';

const NEXT_MONTH = MONTH + 1;

/** The message that our road's numbers skip leaves the next month in doubt until it turns up. It only repeats reports. */
function skippedMessage(reports: ReportMessage[]): ReportMessage {
  const before = required(
    reports.find(({ number }, index) => reports[index + 1]?.number === number + 2),
    'a skipped number',
  );
  return {
    ...before,
    number: before.number + 1,
    sentAt: before.sentAt + 10,
    reports: before.reports.filter(({ kind }) => kind === 'movement'),
  };
}

/** It has no statements, so it is waiting to be paid. The cars with planted errors make no more journeys. */
export function nextMonthOf(month: SpoiltMonth, seed: number): { files: Files; hires: Hire[] } {
  const { holdings, paperwork, errors } = month;
  const random = seededRandom(seed);
  const end = required(parseTime(TODAY), 'a date');
  const cars = month.cars.map((truth) => {
    const isSpoilt = truth.staged || errors.some(({ car }) => car === truth.car);
    return truthIn(
      isSpoilt ? truth : truthOf(resumed(truth, FEEDS_END, monthSpan(NEXT_MONTH).end, random), holdings),
      NEXT_MONTH,
    );
  });
  const all = feedsOf(cars, holdings, random, end);
  const isNew = ({ sentAt }: { sentAt: number }): boolean => sentAt >= FEEDS_END;
  const { number: last } = required(paperwork.messages.at(-1), 'a message');
  const messages = all.messages.filter(isNew).map((message, index) => ({ ...message, number: last + 1 + index }));
  const hires = hireOfAll(cars);
  const files: Files = new Map([
    ...feedFiles({ messages, reports: all.reports.filter(isNew) }, 7 * DAY, FEEDS_END),
    [`mileage-${formatMonth(NEXT_MONTH)}.csv`, mileageTable(hires)],
    ['reports-skipped.txt', messageBytes(skippedMessage(paperwork.reports))],
  ]);
  return { files, hires };
}
