import type { SearchReply } from '../../service/api/index.ts';
import { hrefTo } from '../client/routing/navigation.ts';
import { monthTitle } from '../format/calendar.ts';
import { formatMoney } from '../format/numbers.ts';
import { carText } from '../format/typed-car.ts';

const MOST_CARS_AMONG_OTHERS = 5;

export interface Result {
  label: string;
  detail?: string | null;
  href: string;
}

export interface ResultGroup {
  title: string;
  results: Result[];
  /** What was typed names its first result in full. */
  isExact: boolean;
}

interface Found extends Partial<SearchReply> {
  cars: readonly string[];
  screens: readonly { name: string; title: string }[];
}

function roadResults({ mark, name, isPayer }: SearchReply['roads'][number]): Result[] {
  return [
    { label: `${mark} account`, detail: name, href: hrefTo('accounts', { party: mark }) },
    { label: `${mark} findings`, href: hrefTo('findings', { state: 'live', counterparty: mark }) },
    { label: `${mark} payables`, href: hrefTo('payables', { view: 'cars', party: mark }) },
    ...(isPayer ? [{ label: `${mark} receivables`, href: hrefTo('receivables', { view: 'cars', party: mark }) }] : []),
  ];
}

/** Cars come first, so that Enter opens a car, unless the text names something else in full and names no car. */
export function resultGroups(typed: string, found: Found): ResultGroup[] {
  const { cars, roads = [], reclaims = [], claims = [], runs = [] } = found;
  const text = typed.trim().toUpperCase();
  const screens = found.screens
    .filter(({ title }) => ` ${title}`.toUpperCase().includes(` ${text}`))
    .sort((a, b) => Number(b.title.toUpperCase() === text) - Number(a.title.toUpperCase() === text));
  const others: ResultGroup[] = [
    {
      title: 'Screens',
      results: screens.map(({ name, title }) => ({ label: title, href: hrefTo(name) })),
      isExact: screens[0]?.title.toUpperCase() === text,
    },
    { title: 'Roads', results: roads.flatMap(roadResults), isExact: false },
    {
      title: 'Reclaims',
      results: reclaims.map(({ number, title, counterparty, cents }) => ({
        label: `${title} against ${counterparty}`,
        detail: formatMoney(cents),
        href: hrefTo('reclaims', { number: String(number) }),
      })),
      isExact: reclaims.length > 0 && /^(RE)?CLAIM\W*\d/.test(text),
    },
    {
      title: 'Claims received',
      results: claims.map(({ id, reference, claimant, car, cents }) => ({
        label: `${reference || 'No reference'} from ${claimant}`,
        detail: `${car} · ${formatMoney(cents)}`,
        href: hrefTo('claims', { status: 'all', search: reference || car, chosen: id }),
      })),
      isExact: claims.some(({ reference }) => reference.toUpperCase() === text),
    },
    {
      title: 'Runs',
      results: runs.map((run) => ({
        label: `Run ${run.number}, ${monthTitle(run.month)}`,
        detail: run.void ? 'Void' : formatMoney(run.cents),
        href: hrefTo('pay', { month: run.month, run: String(run.number) }),
      })),
      isExact: runs.length > 0 && /^RUN\W*\d/.test(text),
    },
  ].filter(({ results }) => results.length > 0);
  const listed = others.length > 0 ? cars.slice(0, MOST_CARS_AMONG_OTHERS) : cars;
  const ofCars = {
    title: 'Cars',
    results: listed.map((car) => ({ label: car, href: hrefTo('car', { car }) })),
    isExact: cars[0] === carText(typed).replace(/ 0+(?=\d)/, ' '),
  };
  return [...(cars.length > 0 ? [ofCars] : []), ...others].sort((a, b) => Number(b.isExact) - Number(a.isExact));
}
