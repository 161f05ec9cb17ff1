import { ChartGantt, Clock, X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { formatUnconfirmed, reasonsOf } from '../../../core/doubts/words.ts';
import type { HireLine, TimelineReply } from '../../../service/api/index.ts';
import { useMonthOf } from '../../client/ledger.ts';
import { go, hrefTo, setFilters } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { IconButton, LinkButton } from '../../components/controls.tsx';
import { EmptyState, Loaded, Notice } from '../../components/feedback.tsx';
import { isInDoubt } from '../../components/hire/amounts.ts';
import { Panel } from '../../components/layout.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { periodId } from '../../format/mark-ids.ts';
import { countOf } from '../../format/numbers.ts';
import { addsUpTo, comparePeriods, periodTotals } from './compared-periods.ts';
import { COMPARED_PERIOD_COLUMNS, periodTotalCells } from './period-columns.tsx';

interface LineProps {
  line: HireLine;
  /** The line is as it was at the closing. Periods are always as they are now. */
  frozen: boolean;
}

function Periods({
  line,
  frozen,
  official,
  replay,
}: LineProps & { official: TimelineReply; replay: TimelineReply }): ReactNode {
  const { car, payer } = line;
  const rows = useMemo(() => comparePeriods(official, replay, payer), [official, replay, payer]);
  const totals = periodTotals(rows);
  return (
    <>
      {frozen && !addsUpTo(totals, line) && (
        <Notice tone="warning">
          <strong>These periods are current, and no longer match the frozen line.</strong>{' '}
          {totals.hours !== line.hours &&
            `It was closed at ${countOf(line.hours, 'hour')}, and now has ${countOf(totals.hours, 'hour')}.`}
        </Notice>
      )}
      {isInDoubt(line) && (
        <Notice tone="warning">
          <strong>{formatUnconfirmed(line)}.</strong> {reasonsOf(line.doubts)}
        </Notice>
      )}
      <DataTable
        label="Periods"
        columns={COMPARED_PERIOD_COLUMNS}
        rows={rows}
        totals={periodTotalCells(totals)}
        onOpen={(row) => go(hrefTo('car', { car, chosen: row.official ? periodId(row.official) : undefined }))}
        empty={
          <EmptyState icon={Clock} title={`${payer} is liable for none of this car’s hours`}>
            Open the timeline to see who is.
          </EmptyState>
        }
      />
    </>
  );
}

/** The periods and statement lines that make up a line. */
export function LinePeriods(props: LineProps): ReactNode {
  const { car, payer } = props.line;
  const { month } = useMonthOf(props.line);
  const officialQuery = useCall('timeline', { car, month });
  const replayQuery = useCall('timeline', { car, month, replay: true });
  return (
    <Panel
      className="line-periods"
      title={`${car}: periods charged to ${payer}`}
      actions={
        <>
          <LinkButton href={hrefTo('car', { car, month })} icon={ChartGantt}>
            Open timeline
          </LinkButton>
          <IconButton icon={X} label="Close the periods" onClick={() => setFilters({}, { replace: true })} />
        </>
      }
    >
      <Loaded query={officialQuery}>
        {(official) => (
          <Loaded query={replayQuery}>{(replay) => <Periods {...props} official={official} replay={replay} />}</Loaded>
        )}
      </Loaded>
    </Panel>
  );
}
