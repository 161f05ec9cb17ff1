import { interchangeAdvices, onHandAdvices, type SentAdvice } from './advices.ts';
import { type Holdings, holdsReportsOf } from './audience.ts';
import { type Payment, paymentsFor } from './books.ts';
import { FEEDS_END } from './calendar.ts';
import { Slips } from './filings.ts';
import { RATES, type Rate } from './fleets.ts';
import { type Hire, hireOfAll } from './hire.ts';
import { type Message, messagesOf } from './messages.ts';
import { type Random, seededRandom } from './random.ts';
import { repliesTo } from './replies.ts';
import { type ReportMessage, reportMessagesOf } from './report-messages.ts';
import { claimsBehind, eventReports } from './reports.ts';
import { runTraffic } from './traffic.ts';
import { type SentTransfer, transferNotices } from './transfers.ts';
import { type CarTruth, truthOf } from './truth.ts';

/** Everything that our road has on paper. */
export interface Paperwork {
  /** From Railinc. */
  messages: Message[];
  /** To Railinc. */
  reports: ReportMessage[];
  rates: Rate[];
  /** The source of the mileage table. */
  hires: Hire[];
  payments: Payment[];
}

export interface SimulatedMonth {
  holdings: Holdings;
  cars: CarTruth[];
  /** What is owed by Railinc's record, by us and to us. */
  hires: Hire[];
  paperwork: Paperwork;
}

/** The paperwork of some cars, in which every feed is whole and every statement follows Railinc's record. */
export function monthOfCars(cars: CarTruth[], holdings: Holdings, random: Random): SimulatedMonth {
  const inFeeds = ({ sentAt }: { sentAt: number }): boolean => sentAt < FEEDS_END;
  const hires = hireOfAll(cars);
  const notices = cars.flatMap((car): (SentAdvice | SentTransfer)[] => [
    ...interchangeAdvices(car),
    ...transferNotices(car, random),
    ...onHandAdvices(car),
  ]);
  const claims = claimsBehind(notices.filter((notice) => notice.message === 'TRAIN28'));
  const sent = holdings === 'none' ? [] : reportMessagesOf([...cars.flatMap(eventReports), ...claims].filter(inFeeds));
  const messages = messagesOf([...notices, ...repliesTo(sent)].filter(inFeeds), random.between(9750, 9990));
  const reports = sent.filter(({ sender }) => holdsReportsOf(holdings, sender));
  return {
    holdings,
    cars,
    hires,
    paperwork: { messages, reports, rates: RATES, hires, payments: paymentsFor(hires, random) },
  };
}

/** A month in which the roads make their everyday slips, and Railinc and every statement are right. */
export function simulateMonth(seed: number, holdings: Holdings): SimulatedMonth {
  const random = seededRandom(seed);
  const slips = new Slips(random);
  return monthOfCars(
    runTraffic(random).map((life) => truthOf(slips.apply(life), holdings)),
    holdings,
    random,
  );
}
