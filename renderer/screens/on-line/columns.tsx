import type { ReactNode } from 'react';
import { reasonsOf } from '../../../core/doubts/words.ts';
import { whyNoCost } from '../../../core/on-line/words.ts';
import type { CarOnLine, OnLineSort } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { Badge } from '../../components/feedback.tsx';
import type { Column } from '../../components/table/columns.tsx';
import { Blank, Money, RowLink } from '../../components/values.tsx';
import { shortDate, shortTime } from '../../format/calendar.ts';
import { formatCount } from '../../format/numbers.ts';

/** The car's page for the month of the list's time. */
export function carHref({ car }: CarOnLine, at: string): string {
  return hrefTo('car', { car, month: at.slice(0, 7) });
}

function Cost({ car }: { car: CarOnLine }): ReactNode {
  if (!car.unconfirmed || car.cents === null) return <Money cents={car.cents} />;
  return (
    <>
      <Badge tone="warning" title={reasonsOf(car.doubts)}>
        <span aria-hidden="true">?</span>
        <span className="visually-hidden">Unconfirmed</span>
      </Badge>{' '}
      <Money cents={car.cents} />
    </>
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
    { id: 'status', header: 'L/E', width: 40, sortBy: (car) => car.status },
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
      header: 'Cost',
      kind: 'money',
      width: 88,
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
      header: 'Free left',
      kind: 'number',
      width: 72,
      sortBy: (car) => car.freeHoursLeft,
      cell: (car) => <FreeTime car={car} />,
    },
  ];
}
