import type { RowData } from '@tanstack/react-table';
import { CircleCheck, Clock, Radio } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TimelineReply } from '../../../service/api/index.ts';
import { setParams, useRoute } from '../../client/routing/navigation.ts';
import { Segmented } from '../../components/controls.tsx';
import { EmptyState } from '../../components/feedback.tsx';
import { Panel, Scrolling } from '../../components/layout.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import type { RowChoice } from '../../components/table/use-cursor.ts';
import { findingId, periodId } from '../../format/mark-ids.ts';
import { formatCount } from '../../format/numbers.ts';
import { CAR_FINDING_COLUMNS, EVENT_COLUMNS, PERIOD_COLUMNS } from './car-columns.tsx';
import { HoursTable } from './hours-table.tsx';
import { type CarMark, type CarMonth, eventId, idOn } from './marks.ts';

interface ListProps {
  car: CarMonth;
  chosen: CarMark | undefined;
  onChoose(id: string): void;
  /** Fits the chart to the chosen mark. */
  onFrame(): void;
}

/** Ties a table's rows to the chart's marks. */
function useChoice<Row extends RowData>(
  { chosen, onChoose }: ListProps,
  rows: readonly Row[],
  idOf: (row: Row, index: number) => string,
): RowChoice<Row> {
  const ids = rows.map(idOf);
  // One bar can join several rows, and one finding can have several bars.
  const asked = ids.indexOf(useRoute().params.chosen ?? '');
  const finding = chosen?.detail.finding;
  const index = asked >= 0 ? asked : ids.indexOf(finding ? findingId(finding) : (chosen?.id ?? ''));
  return { index, onChoose: (row, place) => onChoose(idOf(row, place)) };
}

function Summary(props: ListProps): ReactNode {
  const { findings, road } = props.car;
  const choice = useChoice(props, findings ?? [], findingId);
  return (
    <Scrolling className="car-summary">
      {findings && (
        <DataTable
          label="Findings for this car"
          columns={CAR_FINDING_COLUMNS}
          rows={findings}
          choice={choice}
          onOpen={props.onFrame}
          empty={
            <p className="car-no-findings inline muted">
              <CircleCheck /> {road} has no findings for this car this month.
            </p>
          }
        />
      )}
      <HoursTable car={props.car} />
    </Scrolling>
  );
}

function Periods({ timeline, ...props }: ListProps & { timeline: TimelineReply }): ReactNode {
  return (
    <DataTable
      label={timeline.replay ? 'Replayed periods' : 'Periods'}
      columns={PERIOD_COLUMNS}
      rows={timeline.periods}
      choice={useChoice(props, timeline.periods, (period) => idOn(timeline, periodId(period)))}
      onOpen={props.onFrame}
      empty={
        <EmptyState icon={Clock} title="Nobody is known to be liable this month">
          The ledger has no interchange for this car that early. Try a later month, or import its advices.
        </EmptyState>
      }
    />
  );
}

function Events(props: ListProps): ReactNode {
  const { events } = props.car.replayed;
  return (
    <DataTable
      label="Events"
      columns={EVENT_COLUMNS}
      rows={events}
      choice={useChoice(props, events, (_, index) => eventId(index))}
      onOpen={props.onFrame}
      empty={
        <EmptyState icon={Radio} title="No road’s report is dated this month">
          The replay follows Railinc’s advices. Import your TRAIN10 reports to check them.
        </EmptyState>
      }
    />
  );
}

/** The chart's marks as tables. */
export function CarLists(props: ListProps): ReactNode {
  const { official, replayed } = props.car;
  const lists = [
    { value: 'summary', label: 'Findings and hours', list: <Summary {...props} /> },
    { value: 'official', label: 'Official periods', list: <Periods key="official" {...props} timeline={official} /> },
    { value: 'replayed', label: 'Replayed periods', list: <Periods key="replayed" {...props} timeline={replayed} /> },
    { value: 'events', label: `Events (${formatCount(replayed.events.length)})`, list: <Events {...props} /> },
  ];
  const { list } = useRoute().params;
  const shown = lists.find(({ value }) => value === list) ?? lists[0];
  return (
    <Panel className="car-lists">
      <div className="panel-heading inline">
        <Segmented
          label="List"
          value={shown?.value ?? ''}
          choices={lists}
          onChange={(value) => setParams({ list: value }, { replace: true })}
        />
      </div>
      {shown?.list}
    </Panel>
  );
}
