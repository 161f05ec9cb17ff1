import { stringify } from 'csv-stringify/sync';
import { carMark, carName, carNumber } from '../../../core/common/car.ts';
import { formatMonth } from '../../../core/common/time.ts';
import type { Payment } from '../books.ts';
import { MONTH_NAME } from '../calendar.ts';
import { FLEETS, type Rate } from '../fleets.ts';
import type { Hire } from '../hire.ts';
import type { Paperwork } from '../month.ts';
import { CLASS_ONE_ROADS, OUR_ROAD } from '../network.ts';

export function csv(rows: Record<string, string | number | undefined>[]): Buffer {
  return Buffer.from(stringify(rows, { header: true }));
}

export function dollars(cents: number): string {
  return (cents / 100).toFixed(2);
}

function rateText(millionths: number | undefined): string | undefined {
  return millionths === undefined ? undefined : (millionths / 1_000_000).toFixed(6).replace(/0{1,4}$/, '');
}

export function ratesTable(rates: Rate[]): Buffer {
  return csv(
    rates.map((rate) => ({
      mark: rate.mark,
      from_number: rate.numbers?.[0],
      to_number: rate.numbers?.[1],
      road: rate.road,
      from_month: rate.fromMonth,
      to_month: rate.toMonth,
      loaded_hour_rate: rateText(rate.hour[0]),
      empty_hour_rate: rateText(rate.hour[1]),
      loaded_mile_rate: rateText(rate.mile?.[0]),
      empty_mile_rate: rateText(rate.mile?.[1]),
      appurtenance_hour_rate: rateText(rate.appurtenance),
    })),
  );
}

export function equipmentTable(): Buffer {
  return csv(
    FLEETS.map(({ mark, firstNumber, owner, lessee }) => ({
      mark,
      from_number: firstNumber,
      to_number: firstNumber + 499,
      owner,
      lessee,
      kind: 'car',
    })),
  );
}

export function mileageTable(hires: Hire[]): Buffer {
  return csv(
    hires
      .filter(({ loadedMiles, emptyMiles }) => loadedMiles + emptyMiles > 0)
      .map((hire) => ({
        mark: carMark(hire.car),
        number: carNumber(hire.car),
        road: hire.payer,
        month: formatMonth(hire.month),
        loaded_miles: hire.loadedMiles,
        empty_miles: hire.emptyMiles,
      })),
  );
}

function statementTable(payments: Payment[]): Buffer {
  return csv(
    payments.map((payment) => ({
      car: carName(payment.car),
      payer: payment.payer,
      month: MONTH_NAME,
      type: payment.type,
      hours: payment.hours,
      loaded_miles: payment.loadedMiles,
      empty_miles: payment.emptyMiles,
      amount: dollars(payment.cents),
      reference: payment.reference,
    })),
  );
}

function statementName({ payer }: Payment): string {
  if (payer === OUR_ROAD) return `hire-paid-${MONTH_NAME}.csv`;
  return `hire-received-${MONTH_NAME}-${CLASS_ONE_ROADS.includes(payer) ? payer.toLowerCase() : 'other-roads'}.csv`;
}

export function tableFiles(paperwork: Paperwork): [name: string, bytes: Buffer][] {
  const statements = [...Map.groupBy(paperwork.payments, statementName)];
  return [
    ['rates.csv', ratesTable(paperwork.rates)],
    ['equipment.csv', equipmentTable()],
    [`mileage-${MONTH_NAME}.csv`, mileageTable(paperwork.hires)],
    ...statements.map(([name, payments]): [string, Buffer] => [name, statementTable(payments)]),
  ];
}
