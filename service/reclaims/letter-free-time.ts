// A road may earn free time on every car that it receives, so a letter lists it as one table, not car by car.
import { groupBy, sum } from '../../core/common/lists.ts';
import { grouped } from '../../core/common/words.ts';
import type { Block } from '../files/writers/document.ts';
import { type Fields, tableOf } from '../files/writers/table.ts';
import { type LetterItem, type Stretch, UNCONFIRMED } from './letter-items.ts';

const each =
  (cell: (stretch: Stretch) => string) =>
  ({ stretches }: LetterItem): string =>
    stretches.map(cell).join('\n');

/** A car whose rate changes during its free time has a line for each rate. */
const FIELDS: Fields<LetterItem> = [
  ['car', 'text', ({ car, unconfirmed }) => (unconfirmed ? `${car} *` : car)],
  ['received', 'text', ({ stretches }) => stretches[0]?.received ?? ''],
  ['from', 'text', each(({ from }) => from), { title: 'Free from' }],
  ['to', 'text', each(({ to }) => to)],
  ['hours', 'whole', (item) => (isSplit(item) ? each(({ hours }) => grouped(hours))(item) : item.hours)],
  ['rate', 'decimal', each(({ rate }) => rate)],
  ['amount', 'money', ({ cents }) => cents],
];

function isSplit({ stretches }: LetterItem): boolean {
  return stretches.length > 1;
}

function notesOn(items: readonly LetterItem[]): string[] {
  return [
    'The rate is the hourly car hire that we pay on the car.',
    'Free time ends when the car leaves. Hours that fall in another month, or that are transferred, already reclaimed or reclaimed on another ground, are left out.',
    ...(items.some(({ unconfirmed }) => unconfirmed) ? [`* ${UNCONFIRMED}`] : []),
  ];
}

/** One table for each agreement. */
export function freeTimeBlocks(items: readonly LetterItem[]): Block[] {
  return [...groupBy(items, ({ agreement }) => agreement)].flatMap(([agreement, own]): Block[] => {
    const total = {
      label: 'Total',
      cells: { hours: sum(own, ({ hours }) => hours), amount: sum(own, ({ cents }) => cents) },
    };
    const table = { ...tableOf('Free time', FIELDS, own), totals: [total], notes: notesOn(own) };
    return [{ heading: `Free time under ${agreement}` }, { table }];
  });
}
