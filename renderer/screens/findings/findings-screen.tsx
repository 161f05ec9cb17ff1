import './findings.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { formatFindingCount } from '../../../core/findings/routine.ts';
import type { FindingView } from '../../../service/api/index.ts';
import { useFindingMonths, useStatus } from '../../client/ledger.ts';
import { go, setParams, useRoute } from '../../client/routing/navigation.ts';
import { useCall, useChangingInPlace } from '../../client/use-call.ts';
import { type PagedRows, usePagedCall } from '../../client/use-paged-call.ts';
import { auditReport, ExportButton } from '../../components/export-button.tsx';
import { Loaded } from '../../components/feedback.tsx';
import { Page, Panel } from '../../components/layout.tsx';
import { ActionButtons, KeyHints } from '../../components/table/action-bar.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { useRoutedSorting } from '../../components/table/routed.ts';
import { useQueueChoice } from '../../components/table/use-queue-choice.ts';
import { useSelection } from '../../components/table/use-selection.ts';
import { countOf } from '../../format/numbers.ts';
import { findingName } from '../../format/terms.ts';
import { SelectionBar } from './action-bars.tsx';
import { actionsFor, targetOf } from './actions.ts';
import { ChosenFinding, carHref } from './chosen-finding.tsx';
import { EmptyQueue } from './empty-queue.tsx';
import { FINDING_SORTS, findingColumns } from './finding-columns.tsx';
import { FindingFilters } from './finding-filters.tsx';
import { filtersIn, listedBy, statesIn } from './queue-filters.ts';
import { QueueTotals } from './queue-totals.tsx';
import { RoutineLines } from './routine-lines.tsx';
import { useQueueActions } from './use-queue-actions.tsx';
import { WrittenFilesButton } from './written-files.tsx';

function keyOf({ id }: FindingView): string {
  return id;
}

function openCar(finding: FindingView): void {
  const href = carHref(finding);
  if (href) go(href);
}

/** A link names a finding but not its place. It is chosen in the list if it is near the top, and else shown alone. */
function useLinkedFinding(rows: PagedRows<FindingView>, isLoaded: boolean): void {
  const { finding, chosen, row } = useRoute().params;
  const linked = finding ?? (row === undefined ? chosen : undefined);
  useEffect(() => {
    if (!linked || !isLoaded || rows.stale) return;
    const index = [...rows.loaded].find(([, { id }]) => id === linked)?.[0];
    const place = index === undefined ? { only: linked } : { chosen: linked, row: String(index) };
    setParams({ finding: undefined, chosen: undefined, row: undefined, ...place }, { replace: true });
  }, [linked, isLoaded, rows]);
}

export function FindingsScreen(): ReactNode {
  const months = useFindingMonths();
  const { readOnly } = useStatus();
  const filters = filtersIn(useRoute().params);
  const listed = listedBy(filters);
  const whole = useCall('findings', { ...months, ...filters, limit: 0 }, { keepPrevious: true });
  const sorting = useRoutedSorting(
    FINDING_SORTS,
    'allMonths' in months ? { id: 'deadline', desc: false } : { id: 'cents', desc: true },
  );
  const { query, rows, fetchRows } = usePagedCall(
    'findings',
    { ...months, ...listed, ...sorting.args },
    'findings',
    'count',
  );
  useLinkedFinding(rows, query.isSuccess);
  const choice = useQueueChoice(rows, keyOf);
  const selection = useSelection<FindingView>({ rows, fetchRows, keyOf, nameOf: findingName });

  // The chosen finding stays in the pane when the list is scrolled far from its page.
  const isAway = rows.count > 0 && !choice.row && choice.key !== undefined;
  const away = useCall('finding', { ...months, id: choice.key ?? '' }, { enabled: isAway }).data?.finding;
  const chosen = isAway ? away : choice.row;

  const frame = useRef<HTMLDivElement>(null);
  const { selected, run, focusList, dialog } = useQueueActions({
    filters: listed,
    rows,
    choice,
    chosen,
    selection,
    frame,
  });
  const isOld = useChangingInPlace() || rows.stale;
  const hints = readOnly || rows.count === 0 ? null : <KeyHints canUndo />;
  const actions = chosen && !readOnly && (
    <ActionButtons actions={actionsFor(chosen)} keyed={!selected} onRun={(action) => run(action, targetOf(chosen))} />
  );
  return (
    <Page
      title="Findings"
      summary={
        query.data &&
        whole.data &&
        (listed.routine === false ? formatFindingCount(whole.data) : countOf(query.data.count, 'finding'))
      }
      actions={
        <>
          {whole.data && <QueueTotals totals={whole.data} state={filters.state} isOld={isOld || whole.isFetching} />}
          <WrittenFilesButton />
          <ExportButton
            request={{ report: 'findings', ...months, ...filters, ...sorting.args }}
            others={whole.data ? [auditReport(whole.data, filters.counterparty)] : []}
          />
        </>
      }
    >
      <div className="queue stack" ref={frame} aria-busy={isOld}>
        <FindingFilters filters={filters} reply={query.data} />
        {!filters.ids && !filters.search && <RoutineLines filters={filters} />}
        {selected ? (
          <SelectionBar
            target={selected}
            state={filters.state}
            matching={rows.count}
            onRun={(action) => run(action, selected)}
            selection={selection}
            focusList={focusList}
          />
        ) : (
          hints
        )}
        <div className={rows.count > 0 ? 'split' : 'queue stack'}>
          <Panel fill>
            <Loaded query={query}>
              {(reply) => (
                <DataTable
                  main
                  label="Findings"
                  columns={findingColumns(statesIn(filters.state).length > 1, reply.month === undefined)}
                  rows={rows}
                  sorting={sorting}
                  choice={choice}
                  selection={readOnly ? undefined : selection}
                  onOpen={openCar}
                  empty={<EmptyQueue filters={filters} reply={reply} hasLines={Boolean(whole.data?.routine.length)} />}
                />
              )}
            </Loaded>
          </Panel>
          {chosen && <ChosenFinding finding={chosen} actions={actions} />}
        </div>
      </div>
      {dialog}
    </Page>
  );
}
