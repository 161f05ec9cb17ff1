import type { OnLineReply } from '../../service/api/index.ts';
import {
  americanTime,
  COST_NOTE,
  counted,
  dollars,
  grouped,
  reasonsOf,
  sentences,
  unpricedNotice,
  whyNoCost,
} from '../../service/words.ts';
import type { Commands } from '../command-set.ts';
import { money, print, printTable, right, warnOf } from '../output.ts';
import { CONNECTION_OPTION } from './export-options.ts';

function printCars({ road, at, cars, count, hours, cents, centsPerDay, unpricedCars }: OnLineReply): void {
  if (count === 0) {
    print(`No foreign cars are listed on ${road} at ${americanTime(at)}.`);
    return;
  }
  printTable(
    ['Car', 'Owner', 'From', 'Since', 'L/E', 'Last event', ...right('Hours', 'Cost', 'Per day', 'Free hours'), ''],
    cars.map(({ lastEvent: event, ...car }) => [
      car.car,
      car.owner,
      car.from ?? 'unknown',
      americanTime(car.since),
      car.status,
      `${event.name} ${americanTime(event.at)}${event.place ? ` at ${event.place}` : ''}`,
      grouped(car.hours),
      money(car.cents),
      money(car.centsPerDay),
      car.freeHoursLeft === null ? '' : grouped(car.freeHoursLeft),
      [whyNoCost(car), car.unconfirmed && 'unconfirmed', car.freeTimeDoubt && 'free time unconfirmed']
        .filter(Boolean)
        .join('; '),
    ]),
  );
  const doubted = Map.groupBy(cars, (car) => sentences(reasonsOf(car.doubts), car.freeTimeDoubt));
  doubted.delete('');
  if (doubted.size > 0) print('', 'Why cars are unconfirmed:');
  for (const [reason, same] of doubted)
    print(`  ${same.length > 3 ? counted(same.length, 'car') : same.map(({ car }) => car).join(', ')}: ${reason}`);
  const cost = unpricedCars === count ? '' : `, ${dollars(cents)} so far and ${dollars(centsPerDay)} a day`;
  print(
    '',
    `${counted(count, 'foreign car')} on ${road} at ${americanTime(at)}: ${counted(hours, 'hour')}${cost}.`,
    sentences(unpricedCars > 0 && unpricedNotice(unpricedCars), COST_NOTE),
  );
}

export function addOnLineCommand(commands: Commands): void {
  commands
    .addForRoad('cars', 'the foreign cars on line, and what each has cost so far')
    .option('--at <time>', 'a time such as 2026-03-03T10:40 (default: now)')
    .option('--owner <mark>', "only this owner's cars")
    .option(...CONNECTION_OPTION)
    .action((options: { road: string }) =>
      commands.run('existing', async (call) => {
        const reply = await call('carsOnLine', options);
        if (reply.feedsNotice) warnOf([reply.feedsNotice]);
        return { json: reply, print: () => printCars(reply) };
      }),
    );
}
