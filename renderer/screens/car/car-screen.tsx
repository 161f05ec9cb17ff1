import { ChartGantt, Search, SearchX } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { monthOf, monthSpan } from '../../../core/time.ts';
import type { TimelineReply } from '../../../service/api/index.ts';
import { useBook } from '../../calls/ledger.ts';
import { useCall } from '../../calls/use-call.ts';
import { openCarSearch } from '../../components/car-search.tsx';
import { Button } from '../../components/controls.tsx';
import { EmptyState, ErrorNotice, Loaded } from '../../components/feedback.tsx';
import { type Fact, Facts, Page } from '../../components/layout.tsx';
import { minuteAt } from '../../format/calendar.ts';
import { formatCount } from '../../format/numbers.ts';
import { useRoute } from '../../routing/navigation.ts';
import { CarTimeline } from './car-timeline.tsx';

const FIND = (
  <Button variant="primary" icon={Search} onClick={openCarSearch}>
    Find a car
  </Button>
);

function HoursByParty({ timeline: { hours, unknownHours } }: { timeline: TimelineReply }): ReactNode {
  const parties = Object.entries(hours).sort(([, a], [, b]) => b - a);
  if (unknownHours > 0) parties.push(['Unknown', unknownHours]);
  return (
    <section className="totals" aria-label="Hours by liable party" title="Hours by liable party">
      <Facts facts={parties.map(([party, count]): Fact => [party, `${formatCount(count)} h`])} />
    </section>
  );
}

/** The timeline is drawn at once. Its findings join it when the month has been computed. */
function KnownCar({ timeline }: { timeline: TimelineReply }): ReactNode {
  const book = useBook();
  const query = useCall('findings', { ...book, search: timeline.car });
  const car = useMemo(
    () => ({
      timeline,
      findings: query.data?.findings.filter((finding) => finding.car === timeline.car) ?? null,
      road: book.road,
      month: monthSpan(monthOf(minuteAt(`${timeline.month}-01`))),
    }),
    [timeline, query.data, book.road],
  );
  return (
    <>
      {query.error && <ErrorNotice error={query.error} retry={query.refetch} />}
      <CarTimeline car={car} />
    </>
  );
}

function ChosenCar({ car }: { car: string }): ReactNode {
  const query = useCall('timeline', { car, month: useBook().month });
  const known = query.data?.known ? query.data : undefined;
  return (
    <Page
      title={query.data?.car ?? car}
      summary={known && `Owner ${known.owner}`}
      actions={known && <HoursByParty timeline={known} />}
    >
      <Loaded query={query}>
        {(timeline) =>
          timeline.known ? (
            <KnownCar timeline={timeline} />
          ) : (
            <EmptyState icon={SearchX} title="The ledger holds nothing about this car" action={FIND}>
              Check the mark and number, or import the feeds that name it.
            </EmptyState>
          )
        }
      </Loaded>
    </Page>
  );
}

export function CarScreen(): ReactNode {
  const { car } = useRoute().params;
  if (car) return <ChosenCar key={car} car={car} />;
  return (
    <Page title="Car">
      <EmptyState icon={ChartGantt} title="Choose a car" action={FIND}>
        See who had it, who was liable for each hour, and why. Press Ctrl+K anywhere, or follow a car from payables or
        findings.
      </EmptyState>
    </Page>
  );
}
