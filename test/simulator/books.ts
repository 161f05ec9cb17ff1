import type { Car } from '../../core/common/car.ts';
import { MONTH_NAME } from './calendar.ts';
import { centsFor, type Hire } from './hire.ts';
import { OUR_ROAD } from './network.ts';
import type { Random } from './random.ts';

/** A line of a statement, ours or another road's. */
export interface Payment {
  car: Car;
  payer: string;
  type: 'hire' | 'adjustment' | 'reclaim';
  hours: number;
  loadedMiles: number;
  emptyMiles: number;
  cents: number;
  reference: string;
}

export function paymentOf({ car, payer, hours, loadedMiles, emptyMiles, cents }: Hire): Payment {
  const reference = `${payer}-${MONTH_NAME.replace('-', '')}`;
  return { car, payer, type: 'hire', hours, loadedMiles, emptyMiles, cents, reference };
}

/** Lines that come out right. A few cars are paid a day short and then adjusted, and a few draw a reclaim. */
export function paymentsFor(hire: Hire, random: Random): Payment[] {
  const payment = paymentOf(hire);
  if (hire.loadedHours <= 24 || hire.rate.hour[0] === 0 || !random.chance(5)) return [payment];
  const day = { loadedHours: 24, emptyHours: 0, loadedMiles: 0, emptyMiles: 0 };
  const cents = centsFor(day, hire.rate);
  const extra = { ...payment, loadedMiles: 0, emptyMiles: 0 };
  if (hire.payer === OUR_ROAD && random.chance(40)) {
    return [payment, { ...extra, type: 'reclaim', hours: -24, cents: -cents, reference: `${payment.reference}-R` }];
  }
  return [
    { ...payment, hours: payment.hours - 24, cents: payment.cents - cents },
    { ...extra, type: 'adjustment', hours: 24, cents, reference: `${payment.reference}-A` },
  ];
}
