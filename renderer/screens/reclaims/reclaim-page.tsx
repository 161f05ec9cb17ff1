import { ArrowLeft, Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { outstandingOf } from '../../../core/reclaims/reclaim-list.ts';
import type { ReclaimDetail, ReclaimItemView } from '../../../service/api/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { go, hrefTo, useRoute } from '../../client/routing/navigation.ts';
import { useChangingInPlace } from '../../client/use-call.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { LinkButton } from '../../components/controls.tsx';
import { DueDateInFull } from '../../components/due-date.tsx';
import { ExportButton } from '../../components/export-button.tsx';
import { EmptyState, Loaded } from '../../components/feedback.tsx';
import { type Fact, Facts, Page, Panel, Split } from '../../components/layout.tsx';
import { StatusBadge } from '../../components/reclaim-status.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { useQueueChoice } from '../../components/table/use-queue-choice.ts';
import { useSelection } from '../../components/table/use-selection.ts';
import { countOf, formatCount, formatMoney } from '../../format/numbers.ts';
import { findingName } from '../../format/terms.ts';
import { CarPayment } from './car-payment.tsx';
import { DeductionButton, DeductionNotice } from './deduction.tsx';
import { DraftButtons, UpdateDraft } from './draft-changes.tsx';
import { IssueButton } from './issue-letters.tsx';
import { monthsOf } from './reclaim-columns.tsx';
import { findingHref, ITEM_COLUMNS, ReclaimItem, SENT_ITEM_COLUMNS } from './reclaim-item.tsx';
import { NextSteps, StepHistory } from './reclaim-steps.tsx';
import { ReclaimWarnings } from './reclaim-warnings.tsx';

function keyOf({ finding }: ReclaimItemView): string {
  return finding;
}

function factsOf(reclaim: ReclaimDetail): Fact[] {
  const { status, cents, paidCents, writtenOffCents, counteredCents, sentOn, ageDays, answerDue, counterBy } = reclaim;
  const outstanding = outstandingOf(reclaim);
  return [
    ['Status', <StatusBadge key="status" status={status} />],
    ['Amount', formatMoney(cents)],
    ['Received', paidCents > 0 ? formatMoney(paidCents) : null],
    ['Written off', writtenOffCents > 0 ? formatMoney(writtenOffCents) : null],
    ['Outstanding', outstanding === null ? null : formatMoney(outstanding)],
    ['Countered with', counteredCents > 0 ? formatMoney(counteredCents) : null],
    ['Hire for', monthsOf(reclaim)],
    ['Sent', sentOn],
    ['Age', ageDays === null ? null : countOf(ageDays, 'day')],
    ['Answer due', answerDue && <DueDateInFull key="due" date={answerDue} />],
    ['May counter until', counterBy],
  ];
}

export function ReclaimPage({ number }: { number: number }): ReactNode {
  const { readOnly } = useStatus();
  const { params } = useRoute();
  const { query, rows, fetchRows } = usePagedCall('reclaim', { number }, 'items', 'itemCount');
  const choice = useQueueChoice(rows, keyOf);
  const selection = useSelection<ReclaimItemView>({ rows, fetchRows, keyOf, nameOf: findingName });
  const isOld = useChangingInPlace();
  const { data } = query;
  const canEdit = !readOnly && data?.status === 'draft';
  const isSent = data !== undefined && outstandingOf(data) !== null;
  const canBePaid = !readOnly && data?.next.includes('part-paid');

  const listHref = hrefTo('reclaims', { ...params, number: undefined, chosen: undefined, row: undefined });
  const actions = (
    <>
      <LinkButton href={listHref} icon={ArrowLeft}>
        All reclaims
      </LinkButton>
      {data && !readOnly && <DeductionButton reclaim={data} />}
      {data && (
        <ExportButton label="Save a copy" request={{ report: 'reclaim', number }} formats={['pdf', 'xlsx', 'csv']} />
      )}
    </>
  );
  const empty = (
    <EmptyState icon={Inbox} title="It holds no findings">
      {canEdit ? 'Add findings to this draft, or withdraw it.' : 'They were all removed from it.'}
    </EmptyState>
  );
  return (
    <Page title={data ? `${data.title} against ${data.counterparty}` : 'Reclaims'} actions={actions}>
      <Loaded query={query}>
        {(reclaim) => (
          <div className="queue stack" aria-busy={isOld}>
            <Panel className="reclaim-facts">
              <div className="toolbar inline">
                <Facts facts={factsOf(reclaim)} />
                <div className="inline push">
                  {canEdit && <IssueButton road={reclaim.road} draft={reclaim} />}
                  {!readOnly && <NextSteps reclaim={reclaim} />}
                </div>
              </div>
            </Panel>
            <DeductionNotice reclaim={reclaim} />
            <ReclaimWarnings
              reclaim={reclaim}
              update={canEdit && <UpdateDraft number={number} onDone={selection.clear} />}
            />
            <Split>
              <Panel
                title={countOf(reclaim.itemCount, 'finding')}
                actions={
                  <>
                    {canEdit && <DraftButtons reclaim={reclaim} selection={selection} chosen={choice.row} />}
                    {canBePaid && choice.row && (
                      <CarPayment reclaim={reclaim} car={choice.row.car} items={[...rows.loaded.values()]} />
                    )}
                  </>
                }
              >
                <DataTable
                  main
                  label="Findings claimed"
                  columns={isSent ? SENT_ITEM_COLUMNS : ITEM_COLUMNS}
                  rows={rows}
                  choice={choice}
                  selection={canEdit ? selection : undefined}
                  totals={{
                    car: 'Total',
                    hours: formatCount(reclaim.hours),
                    cents: formatMoney(reclaim.cents),
                    paidCents: formatMoney(reclaim.paidCents),
                    outstandingCents: formatMoney(reclaim.outstandingCents),
                  }}
                  onOpen={(item) => go(findingHref(item))}
                  empty={empty}
                />
              </Panel>
              <div className="reclaim-side stack">
                <StepHistory reclaim={reclaim} />
                {choice.row && <ReclaimItem item={choice.row} />}
              </div>
            </Split>
          </div>
        )}
      </Loaded>
    </Page>
  );
}
