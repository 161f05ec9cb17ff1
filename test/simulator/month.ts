import { interchangeAdvices, onHandAdvices, type SentAdvice } from './advices.ts';
import { type Holdings, holdsReportsOf } from './audience.ts';
import { type Payment, paymentOf, paymentsFor } from './books.ts';
import { FEEDS_END } from './calendar.ts';
import type { Claim } from './claims.ts';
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
import type { Agreement, Assignment } from './unposted-relief.ts';

export interface Feeds {
  /** From Railinc. */
  messages: Message[];
  /** To Railinc. */
  reports: ReportMessage[];
}

/** Everything that our road has on paper. */
export interface Paperwork extends Feeds {
  rates: Rate[];
  /** The source of the mileage table. */
  hires: Hire[];
  payments: Payment[];
  agreements: Agreement[];
  assignments: Assignment[];
  claims: Claim[];
}

export interface SimulatedMonth {
  holdings: Holdings;
  cars: CarTruth[];
  /** What is owed by Railinc's record, by us and to us. */
  hires: Hire[];
  paperwork: Paperwork;
}

/** Every message about some cars that is sent before `end`. */
export function feedsOf(cars: CarTruth[], holdings: Holdings, random: Random, end = FEEDS_END): Feeds {
  const inFeeds = ({ sentAt }: { sentAt: number }): boolean => sentAt < end;
  const notices = cars.flatMap((car): (SentAdvice | SentTransfer)[] => [
    ...interchangeAdvices(car),
    ...transferNotices(car, random),
    ...onHandAdvices(car),
  ]);
  const claims = claimsBehind(notices.filter((notice) => notice.message === 'TRAIN28'));
  const sent = holdings === 'none' ? [] : reportMessagesOf([...cars.flatMap(eventReports), ...claims].filter(inFeeds));
  const messages = messagesOf([...notices, ...repliesTo(sent)].filter(inFeeds), random.between(9750, 9990));
  return { messages, reports: sent.filter(({ sender }) => holdsReportsOf(holdings, sender)) };
}

/** The paperwork of some cars, in which every feed is whole and every statement follows Railinc's record. */
export function monthOfCars(cars: CarTruth[], holdings: Holdings, random: Random): SimulatedMonth {
  const hires = hireOfAll(cars);
  const feeds = feedsOf(cars, holdings, random);
  const plain = new Set(cars.filter(({ paidInOneLine }) => paidInOneLine).map(({ car }) => car));
  const payments = hires.flatMap((hire) => (plain.has(hire.car) ? paymentOf(hire) : paymentsFor(hire, random)));
  return {
    holdings,
    cars,
    hires,
    paperwork: { ...feeds, rates: RATES, hires, payments, agreements: [], assignments: [], claims: [] },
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
