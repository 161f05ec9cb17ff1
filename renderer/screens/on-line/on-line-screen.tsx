import { TrainFront } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { americanTime } from '../../../core/common/american-dates.ts';
import { parseTime } from '../../../core/common/time.ts';
import { sentences } from '../../../core/common/words.ts';
import { unpricedNotice } from '../../../core/on-line/words.ts';
import type { OnLineReply } from '../../../service/api/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { go, hrefTo, setFilters, useRoute } from '../../client/routing/navigation.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { Button } from '../../components/controls.tsx';
import { ExportButton } from '../../components/export-button.tsx';
import { EmptyState, Notice } from '../../components/feedback.tsx';
import { FilterSearch, FilterSelect, NoMatches } from '../../components/filters.tsx';
import { PartialMoney } from '../../components/hire/figures.tsx';
import { Page, Toolbar } from '../../components/layout.tsx';
import { useRoutedChoice, useRoutedSorting } from '../../components/table/routed.ts';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { countOf, formatCount, formatMoney } from '../../format/numbers.ts';
import { CarDetail } from './car-detail.tsx';
import { carHref, onLineColumns } from './columns.tsx';

const SORTS = onLineColumns('').map(({ id }) => id);

/** The field keeps what is being typed, and the list follows when the user leaves it or presses Enter. */
function TimeField({ at, isNow }: { at: string; isNow: boolean }): ReactNode {
  const show = ({ value }: HTMLInputElement): void => {
    if (value !== at && parseTime(value) !== null) setFilters({ at: value });
  };
  return (
    <>
      <input
        key={at}
        type="datetime-local"
        className="field"
        aria-label="Time"
        max="2999-12-31T23:59"
        defaultValue={at}
        onBlur={({ currentTarget }) => show(currentTarget)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && show(currentTarget)}
      />
      <Button disabled={isNow} onClick={() => setFilters({ at: undefined })}>
        Now
      </Button>
    </>
  );
}

function Cautions({ reply: { unconfirmedCars, unpricedCars, feedsNotice } }: { reply: OnLineReply }): ReactNode {
  if (unconfirmedCars + unpricedCars === 0 && !feedsNotice) return null;
  const verb = unconfirmedCars === 1 ? 'is' : 'are';
  return (
    <Notice tone="warning">
      {unconfirmedCars > 0 && <strong>{`${countOf(unconfirmedCars, 'car')} ${verb} unconfirmed. `}</strong>}
      {sentences(
        unconfirmedCars > 0 && 'Choose a car with a question mark to see why.',
        feedsNotice,
        unpricedCars > 0 && unpricedNotice(unpricedCars),
      )}
    </Notice>
  );
}

function totalsOf({ count, hours, cents, centsPerDay, unpricedCars }: OnLineReply): Record<string, ReactNode> {
  return {
    car: 'Total',
    hours: formatCount(hours),
    cents: <PartialMoney cents={cents} unpriced={unpricedCars > 0} />,
    centsPerDay: unpricedCars < count && formatMoney(centsPerDay),
  };
}

export function OnLineScreen(): ReactNode {
  const { road } = useRoadMonth();
  const { at, owner, connection, search } = useRoute().params;
  const sorting = useRoutedSorting(SORTS, { id: 'cents', desc: true });
  const args = { road, at, owner, connection, search: search?.trim() || undefined, ...sorting.args };
  const { query, rows } = usePagedCall('carsOnLine', args, 'cars', 'count');
  const choice = useRoutedChoice(rows, ({ car }) => car);
  const reply = query.data;
  const shownAt = reply?.at ?? '';
  const columns = useMemo(() => onLineColumns(shownAt), [shownAt]);
  return (
    <Page
      title="Cars on line"
      summary={reply && `${countOf(reply.count, 'foreign car')} at ${americanTime(reply.at)}`}
      actions={reply && <ExportButton request={{ report: 'cars', ...args, at: reply.at }} />}
    >
      <Toolbar>
        <TimeField at={at ?? shownAt} isNow={!at} />
        <FilterSelect label="Owner" param="owner" all="All owners" choices={reply?.owners ?? []} />
        <FilterSelect label="Connection" param="connection" all="All connections" choices={reply?.connections ?? []} />
        <FilterSearch label="Car or mark" param="search" />
      </Toolbar>
      {reply && <Cautions reply={reply} />}
      <TablePanel
        main
        label="Cars on line"
        query={query}
        columns={columns}
        rows={rows}
        sorting={sorting}
        choice={choice}
        totals={reply && totalsOf(reply)}
        onOpen={(car) => go(carHref(car, shownAt))}
        empty={
          reply?.owners.length ? (
            <NoMatches href={hrefTo('cars', { at })}>Change them, or clear them to see every car on line.</NoMatches>
          ) : (
            <EmptyState icon={TrainFront} title={`No foreign cars on ${road} at this time`}>
              Choose another time, or import the latest feeds.
            </EmptyState>
          )
        }
      />
      {choice.row && <CarDetail car={choice.row} at={shownAt} />}
    </Page>
  );
}
