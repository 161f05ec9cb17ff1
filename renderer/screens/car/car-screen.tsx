import { SearchX } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { sum } from '../../../core/common/lists.ts';
import { monthOf, monthSpan } from '../../../core/common/time.ts';
import { isLive } from '../../../core/findings/status.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { useRoute } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { ExportButton } from '../../components/export-button.tsx';
import { Badge, EmptyState, ErrorNotice, Loaded } from '../../components/feedback.tsx';
import { Page } from '../../components/layout.tsx';
import { minuteAt } from '../../format/calendar.ts';
import { countOf } from '../../format/numbers.ts';
import { CarTimeline } from './car-timeline.tsx';
import { CorrectReportButton } from './correct-report.tsx';
import { differencesOf } from './differences.ts';
import type { CarMonth } from './marks.ts';
import { FIND_A_CAR, SuggestedCars } from './suggested-cars.tsx';

type Timelines = Pick<CarMonth, 'official' | 'replayed'>;

/** Only a difference that touches our road's money is shown as a warning. */
function Verdict(timelines: Timelines): ReactNode {
  const differences = differencesOf({ ...timelines, road: useRoadMonth().road });
  if (differences.length === 0) return null;
  const ours = differences.filter((difference) => difference.ours);
  const hours = countOf(
    sum(ours.length > 0 ? ours : differences, (difference) => difference.hours),
    'hour',
  );
  if (ours.length === 0) return <Badge>The replay differs on {hours}, all between other parties</Badge>;
  return (
    <Badge tone="danger">
      The replay differs on {hours}
      {ours.length < differences.length && ' of ours'}
    </Badge>
  );
}

/** The timelines are drawn at once. The findings join them when the month has been computed. */
function KnownCar({ official, replayed }: Timelines): ReactNode {
  const { road, month } = useRoadMonth();
  const query = useCall('findings', { road, month, search: official.car, state: 'all' });
  const car = useMemo(
    (): CarMonth => ({
      official,
      replayed,
      findings: query.data?.findings.toSorted((a, b) => Number(isLive(b)) - Number(isLive(a))) ?? null,
      road,
      month: monthSpan(monthOf(minuteAt(`${official.month}-01`))),
    }),
    [official, replayed, query.data, road],
  );
  return (
    <>
      <ErrorNotice error={query.error} retry={query.refetch} />
      <CarTimeline key={official.month} car={car} />
    </>
  );
}

function ChosenCar({ car }: { car: string }): ReactNode {
  const { month } = useRoadMonth();
  const query = useCall('timeline', { car, month });
  const replay = useCall('timeline', { car, month, replay: true });
  const known = query.data?.known ? query.data : undefined;
  return (
    <Page
      title={query.data?.car ?? car}
      summary={known && `Owner ${known.owner}`}
      actions={
        known && (
          <>
            {replay.data && <Verdict official={known} replayed={replay.data} />}
            <CorrectReportButton car={known.car} />
            <ExportButton request={{ report: 'timeline', car: known.car, month }} />
          </>
        )
      }
    >
      <Loaded query={query}>
        {(official) =>
          official.known ? (
            <Loaded query={replay}>{(replayed) => <KnownCar official={official} replayed={replayed} />}</Loaded>
          ) : (
            <EmptyState icon={SearchX} title="The ledger holds nothing about this car" action={FIND_A_CAR}>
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
  return car ? <ChosenCar key={car} car={car} /> : <SuggestedCars />;
}
