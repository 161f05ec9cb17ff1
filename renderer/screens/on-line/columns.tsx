import type { ReactNode } from 'react';
import { whyNoCost } from '../../../core/on-line/words.ts';
import type { CarOnLine, OnLineSort } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import type { Column } from '../../components/table/columns.tsx';
import { Blank, Money, RowLink } from '../../components/values.tsx';
import { shortDate, shortTime } from '../../format/calendar.ts';
import { formatCount } from '../../format/numbers.ts';
import { LOAD_NAMES } from '../../format/terms.ts';

/** The car's page for the month of the list's time. */
export function carHref({ car }: CarOnLine, at: string): string {
  return hrefTo('car', { car, month: at.slice(0, 7) });
}

function Cost({ car }: { car: CarOnLine }): ReactNode {
  if (!car.unconfirmed || car.cents === null) return <Money cents={car.cents} />;
  return (
    <span className="caution" title="Unconfirmed">
      ? <Money cents={car.cents} />
    </span>
  );
}

function PerDay({ car }: { car: CarOnLine }): ReactNode {
  const why = whyNoCost(car);
  if (!why) return <Money cents={car.centsPerDay} />;
  return (
    <span className="muted" title={why}>
      {car.movedTo ? (car.movedTo.mark ?? `On ${car.movedTo.party}`) : 'Private'}
    </span>
  );
}

function FreeTime({ car: { freeHoursLeft, freeTimeDoubt } }: { car: CarOnLine }): ReactNode {
  if (freeHoursLeft === null) return <Blank />;
  if (freeHoursLeft === 0) return <span className="muted">Used up</span>;
  return <span className={freeTimeDoubt ? 'caution' : undefined}>{formatCount(freeHoursLeft)} h</span>;
}

export function onLineColumns(at: string): (Column<CarOnLine> & { id: OnLineSort })[] {
  return [
    {
      id: 'car',
      header: 'Car',
      width: 116,
      sortBy: (car) => car.car,
      cell: (car) => <RowLink href={carHref(car, at)}>{car.car}</RowLink>,
    },
    { id: 'owner', header: 'Owner', width: 64, sortBy: (car) => car.owner },
    { id: 'from', header: 'From', width: 60, sortBy: (car) => car.from },
    {
      id: 'since',
      header: 'Since',
      width: 108,
      sortBy: (car) => car.since,
      cell: ({ since }) =>
        since.slice(0, 4) === at.slice(0, 4) ? shortTime(since) : `${shortDate(since)}, ${since.slice(0, 4)}`,
    },
    { id: 'status', header: 'Status', width: 68, spare: true, sortBy: (car) => LOAD_NAMES[car.status] },
    {
      id: 'lastEventAt',
      header: 'Last event',
      kind: 'prose',
      sortBy: (car) => car.lastEvent.at,
      cell: ({ lastEvent }) => (
        <>
          {lastEvent.name}{' '}
          <span className="muted">
            {shortDate(lastEvent.at)}
            {lastEvent.place && ` at ${lastEvent.place}`}
          </span>
        </>
      ),
    },
    { id: 'hours', header: 'Hours', kind: 'number', width: 64, sortBy: (car) => car.hours },
    {
      id: 'cents',
      header: 'Cost so far',
      kind: 'money',
      width: 100,
      strong: true,
      sortBy: (car) => car.cents,
      cell: (car) => <Cost car={car} />,
    },
    {
      id: 'centsPerDay',
      header: 'Per day',
      kind: 'money',
      width: 80,
      sortBy: (car) => car.centsPerDay,
      cell: (car) => <PerDay car={car} />,
    },
    {
      id: 'freeHoursLeft',
      header: 'Free time left',
      kind: 'number',
      width: 100,
      sortBy: (car) => car.freeHoursLeft,
      cell: (car) => <FreeTime car={car} />,
    },
  ];
}
