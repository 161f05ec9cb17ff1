import { americanTime } from '../../core/common/american-dates.ts';
import { formatDate } from '../../core/common/time.ts';
import { counted, dollars, sentences } from '../../core/common/words.ts';
import { DOUBT_TITLES, reasonsOf } from '../../core/doubts/words.ts';
import { COST_NOTE, unpricedNotice, whyNoCost } from '../../core/on-line/words.ts';
import { filtersInWords } from '../files/writers/filters.ts';
import { listExport } from '../files/writers/list-export.ts';
import { type Fields, streamedTable, withSum } from '../files/writers/table.ts';
import { knownFacts } from '../files/writers/wording.ts';
import type { Export } from '../files/writers/write-export.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { OnLineList, OnLineQuery } from './on-line.ts';
import type { CarOnLine } from './types.ts';

function noteOf(car: CarOnLine): string | null {
  const doubts = [
    ...new Set(car.doubts.map(({ kind }) => DOUBT_TITLES[kind].replace(/^./, (one) => one.toLowerCase()))),
  ];
  const notes = [
    car.cents === null && 'No rate',
    whyNoCost(car),
    car.unconfirmed && `Unconfirmed: ${doubts.join(', ')}`,
    car.freeTimeDoubt && 'Free time is unconfirmed',
  ];
  return notes.filter(Boolean).join('. ') || null;
}

const FIELDS: Fields<CarOnLine> = [
  ['car', 'text', (car) => car.car, { width: 15 }],
  ['owner', 'text', (car) => car.owner, { width: 9 }],
  ['from', 'text', (car) => car.from, { width: 9 }],
  ['since', 'time', (car) => car.since],
  ['status', 'text', (car) => car.status, { title: 'L/E' }],
  ['last_event', 'text', (car) => car.lastEvent.name, { width: 24 }],
  ['last_event_at', 'time', (car) => car.lastEvent.at, { title: 'At' }],
  ['place', 'text', (car) => car.lastEvent.place],
  ['hours_on_line', 'whole', (car) => car.hoursOnLine],
  ['hours', 'whole', (car) => car.hours],
  ['cost', 'money', (car) => car.cents],
  ['cost_per_day', 'money', (car) => car.centsPerDay, { title: 'Per day' }],
  ['free_hours_left', 'whole', (car) => car.freeHoursLeft, { title: 'Free hours' }],
  ['note', 'text', noteOf, { width: 40 }],
  ['unconfirmed_reason', 'text', (car) => sentences(reasonsOf(car.doubts), car.freeTimeDoubt) || null, { width: 90 }],
];
const NOT_PRINTED = ['hours_on_line', 'unconfirmed_reason', 'as_of'];

export function onLineExport(ledger: Ledger, { summary, cars }: OnLineList, query: OnLineQuery): Export {
  const { road, at, count, cents, centsPerDay, unpricedCars, unconfirmedCars, feedsNotice } = summary;
  const table = streamedTable('Cars on line', [...FIELDS, ['as_of', 'time', () => at]], count, cars);
  return listExport({
    table: withSum(table, ['hours', 'cost', 'cost_per_day']),
    subtitle: `${road}, ${americanTime(at)}`,
    date: formatDate(ledger.today()),
    filters: filtersInWords(query, { at: null, search: 'Car or mark' }),
    printed: table.columns.map(({ name }) => name).filter((name) => !NOT_PRINTED.includes(name)),
    facts: knownFacts({
      'On line': `${counted(count, 'foreign car')}.`,
      Cost: sentences(
        unpricedCars < count && `${dollars(cents)} so far, and ${dollars(centsPerDay)} a day.`,
        COST_NOTE,
        unpricedCars > 0 && unpricedNotice(unpricedCars),
      ),
      Unconfirmed: sentences(unconfirmedCars > 0 && `${counted(unconfirmedCars, 'car')}.`, feedsNotice),
    }),
  });
}
