import './claims.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { sum } from '../../../core/common/lists.ts';
import type { ClaimView } from '../../../service/api/index.ts';
import { useRoadMonth, useStatus } from '../../client/ledger.ts';
import { go, setParams, useRoute } from '../../client/routing/navigation.ts';
import { useCall, useChangingInPlace } from '../../client/use-call.ts';
import { type PagedRows, usePagedCall } from '../../client/use-paged-call.ts';
import { ExportButton } from '../../components/export-button.tsx';
import { Badge } from '../../components/feedback.tsx';
import { Page, Panel } from '../../components/layout.tsx';
import { ActionButtons, focusListIn, KeyHints, SelectedRowsBar } from '../../components/table/action-bar.tsx';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { useQueueChoice } from '../../components/table/use-queue-choice.ts';
import { useSelection } from '../../components/table/use-selection.ts';
import { formatCount, formatMoney } from '../../format/numbers.ts';
import { ChosenClaim } from './chosen-claim.tsx';
import { ANSWERED_COLUMNS, CLAIM_COLUMNS, carHref } from './claim-columns.tsx';
import { ClaimFilters, filtersIn } from './claim-filters.tsx';
import { EnterClaimButton } from './enter-claim.tsx';
import { NoClaimsYet, NoneListed } from './no-claims.tsx';
import { useClaimActions } from './use-claim-actions.tsx';
import { claimName } from './words.ts';

function keyOf({ id }: ClaimView): string {
  return id;
}

function sumsOf(claims: readonly ClaimView[]): string[] {
  return [
    `${formatMoney(sum(claims, ({ cents }) => cents))} claimed`,
    `${formatMoney(sum(claims, ({ validCents }) => validCents))} valid`,
  ];
}

/** A run's line knows the number of its answer, and not the claim's id. */
function useLinkedAnswer(rows: PagedRows<ClaimView>): void {
  const { answer } = useRoute().params;
  const linked = answer && [...rows.loaded.values()].find((claim) => String(claim.answer?.number) === answer)?.id;
  useEffect(() => {
    if (linked) setParams({ answer: undefined, chosen: linked }, { replace: true });
  }, [linked]);
}

/** Other roads' claims and reclaims for every month, in the order in which their answers are due. */
export function ClaimsScreen(): ReactNode {
  const { road } = useRoadMonth();
  const { readOnly } = useStatus();
  const filters = filtersIn(useRoute().params);
  const { query, rows, fetchRows } = usePagedCall('claims', { road, ...filters }, 'claims', 'count');
  const reply = query.data;
  useLinkedAnswer(rows);
  const choice = useQueueChoice(rows, keyOf);
  const selection = useSelection<ClaimView>({ rows, fetchRows, keyOf, nameOf: claimName });
  const hasSelection = selection.count > 0;

  // The selected claims, and the chosen one, may be on pages that the list no longer holds.
  const isWhole = rows.loaded.size === rows.count;
  const needsAll = !isWhole && (hasSelection || !choice.row);
  const all = useCall('claims', { road, ...filters, limit: rows.count }, { enabled: needsAll }).data?.claims;
  const listed = isWhole ? [...rows.loaded.values()] : all;
  const chosen = choice.row ?? listed?.find(({ id }) => id === choice.key);
  const selected = selection.pending ? undefined : listed?.filter(selection.has);

  const isOld = useChangingInPlace() || rows.stale;
  const aimedAt = hasSelection ? selected : [chosen ?? []].flat();
  const keyed = isOld || (choice.isAhead && !hasSelection) ? null : (aimedAt ?? null);
  const frame = useRef<HTMLDivElement>(null);
  const focusList = (): void => focusListIn(frame.current);
  const { actionsFor, run, dialog } = useClaimActions({ keyed, focusList, onChanged: selection.clear });

  const ownActions = chosen ? actionsFor([chosen]) : [];
  const buttons = chosen && ownActions.length > 0 && (
    <ActionButtons actions={ownActions} keyed={!hasSelection} onRun={(one) => run(one, isOld ? null : [chosen])} />
  );
  const overdue = reply?.counts.overdue ?? 0;
  const summary = <>All months {overdue > 0 && <Badge tone="danger">{formatCount(overdue)} overdue</Badge>}</>;
  const hasNone = reply && reply.counts.unanswered + reply.counts.answered === 0;
  const actions = (
    <>
      {!readOnly && <EnterClaimButton />}
      {!hasNone && <ExportButton request={{ report: 'claims', road, ...filters }} />}
    </>
  );
  return (
    <Page title="Claims received" summary={summary} actions={actions}>
      {hasNone ? (
        <Panel fill>
          <NoClaimsYet />
        </Panel>
      ) : (
        <div className="queue claims stack" ref={frame} aria-busy={isOld}>
          <ClaimFilters filters={filters} reply={reply} />
          {hasSelection ? (
            <SelectedRowsBar
              selection={selection}
              matching={rows.count}
              sums={selected ? sumsOf(selected) : []}
              focusList={focusList}
            >
              <ActionButtons actions={actionsFor(selected ?? [])} keyed onRun={(action) => run(action, keyed)} />
            </SelectedRowsBar>
          ) : (
            rows.count > 0 && <KeyHints />
          )}
          <div className={rows.count > 0 ? 'split' : 'queue stack'}>
            <TablePanel
              main
              query={query}
              label="Claims received"
              columns={filters.status === 'answered' ? ANSWERED_COLUMNS : CLAIM_COLUMNS}
              rows={rows}
              choice={choice}
              selection={selection}
              onOpen={(claim) => go(carHref(claim))}
              empty={reply && <NoneListed filters={filters} reply={reply} />}
            />
            {chosen && <ChosenClaim claim={chosen} actions={buttons} />}
          </div>
        </div>
      )}
      {dialog}
    </Page>
  );
}
