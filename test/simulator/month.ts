import { interchangeAdvices, onHandAdvices, type SentAdvice } from './advices.ts';
import { type Payment, paymentsFor } from './books.ts';
import { FEEDS_END } from './calendar.ts';
import { RATES, type Rate } from './fleets.ts';
import { type Hire, hireOfAll } from './hire.ts';
import { type Message, messagesOf } from './messages.ts';
import { seededRandom } from './random.ts';
import { runTraffic } from './traffic.ts';
import { type SentTransfer, transferNotices } from './transfers.ts';
import { type CarTruth, truthOf } from './truth.ts';

/** Everything that our road has on paper. */
export interface Paperwork {
  messages: Message[];
  rates: Rate[];
  /** The source of the mileage table. */
  hires: Hire[];
  payments: Payment[];
}

export interface SimulatedMonth {
  cars: CarTruth[];
  /** What is truly owed, by us and to us. */
  hires: Hire[];
  paperwork: Paperwork;
}

/** A month in which every feed is whole and every statement is right. */
export function simulateMonth(seed: number): SimulatedMonth {
  const random = seededRandom(seed);
  const cars = runTraffic(random).map(truthOf);
  const hires = hireOfAll(cars);
  const cuts = new Map();
  const notices = cars
    .flatMap((car): (SentAdvice | SentTransfer)[] => [
      ...interchangeAdvices(car, cuts, random),
      ...transferNotices(car, random),
      ...onHandAdvices(car),
    ])
    .filter(({ sentAt }) => sentAt < FEEDS_END);
  const messages = messagesOf(notices, random.between(9750, 9990));
  return { cars, hires, paperwork: { messages, rates: RATES, hires, payments: paymentsFor(hires, random) } };
}
