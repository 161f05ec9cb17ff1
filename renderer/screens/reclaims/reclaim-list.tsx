import { HandCoins } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { isAged, RECLAIM_SORTS } from '../../../core/reclaims/reclaim-list.ts';
import { RECLAIM_STATUSES } from '../../../core/reclaims/reclaim-progress.ts';
import type { ReclaimsReply, ReclaimView } from '../../../service/api/index.ts';
import { useRoadMonth, useStatus } from '../../client/ledger.ts';
import { go, hrefTo, setFilters, useRoute } from '../../client/routing/navigation.ts';
import { oneOf } from '../../client/routing/route.ts';
import { useCall } from '../../client/use-call.ts';
import { LinkButton } from '../../components/controls.tsx';
import { CountTabs } from '../../components/count-tabs.tsx';
import { ExportButton } from '../../components/export-button.tsx';
import { EmptyState, Loaded } from '../../components/feedback.tsx';
import { FilterSelect, NoMatches } from '../../components/filters.tsx';
import { Facts, Page, Panel, Toolbar } from '../../components/layout.tsx';
import { STATUS_NAMES } from '../../components/reclaim-status.tsx';
import { useRoutedSorting } from '../../components/table/routed.ts';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { countOf, formatAge, formatMoney } from '../../format/numbers.ts';
import { IssueButton } from './issue-letters.tsx';
import { RECLAIM_COLUMNS } from './reclaim-columns.tsx';
import { Recoverable } from './recoverable.tsx';

type Bucket = ReclaimsReply['ageing'][number];

function Aging({ buckets, chosen }: { buckets: Bucket[]; chosen: Bucket | undefined }): ReactNode {
  return (
    <fieldset className="aging" aria-label="Outstanding, by days since sent">
      {buckets.map((bucket) => (
        <button
          key={bucket.fromDays}
          type="button"
          className="hoverable"
          aria-pressed={bucket === chosen}
          onClick={() => setFilters({ age: bucket === chosen ? undefined : String(bucket.fromDays) })}
        >
          <span className="caption label">Outstanding {formatAge(bucket).toLowerCase()} days</span>{' '}
          <strong className={bucket.count === 0 ? 'muted' : undefined}>{formatMoney(bucket.cents)}</strong>{' '}
          <span className="muted">{countOf(bucket.count, 'reclaim')}</span>
        </button>
      ))}
    </fieldset>
  );
}

/** The list that the address asks for. */
function useListed() {
  const { params } = useRoute();
  const filters = {
    road: useRoadMonth().road,
    status: oneOf(params.status, RECLAIM_STATUSES),
    counterparty: params.counterparty,
  };
  const query = useCall('reclaims', filters, { keepPrevious: true });
  const bucket = query.data?.ageing.find(({ fromDays }) => String(fromDays) === params.age);
  return { filters, query, bucket, sorting: useRoutedSorting(RECLAIM_SORTS, { id: 'number', desc: true }) };
}

function ExportList(): ReactNode {
  const { filters, bucket, sorting } = useListed();
  return <ExportButton request={{ report: 'reclaims', ...filters, age: bucket?.fromDays, ...sorting.args }} />;
}

function Reclaims({ all }: { all: ReclaimView[] }): ReactNode {
  const { params } = useRoute();
  const { filters, query, bucket, sorting } = useListed();
  const { status, counterparty } = filters;
  const { data } = query;
  const rows = useMemo(
    () => data?.reclaims.filter((reclaim) => !bucket || isAged(bucket, reclaim)) ?? [],
    [data, bucket],
  );

  const ofParty = all.filter((reclaim) => !counterparty || reclaim.counterparty === counterparty);
  const tabs = [undefined, ...RECLAIM_STATUSES].map((one) => ({
    label: one ? STATUS_NAMES[one] : 'All',
    href: hrefTo('reclaims', { ...params, status: one, age: undefined }),
    current: one === status,
    count: ofParty.filter((reclaim) => !one || reclaim.status === one).length,
  }));
  const parties = [...new Set(all.map((reclaim) => reclaim.counterparty))].sort();
  const overdueCount = data?.reclaims.filter(({ overdue }) => overdue).length ?? 0;
  const empty = <NoMatches href={hrefTo('reclaims')}>Change them, or clear them to see every reclaim.</NoMatches>;
  return (
    <div className="queue stack" aria-busy={query.isPlaceholderData}>
      <CountTabs label="Status" tabs={tabs} />
      <Toolbar>
        <FilterSelect label="Counterparty" param="counterparty" all="All counterparties" choices={parties} />
        <div className="push totals">
          {data && (
            <Facts
              facts={[
                ['Answer overdue', overdueCount > 0 ? countOf(overdueCount, 'reclaim') : null],
                ['In drafts', formatMoney(data.draftCents)],
                ['Outstanding', formatMoney(data.outstandingCents)],
                ['Received', formatMoney(data.paidCents)],
                ['Written off', data.writtenOffCents > 0 ? formatMoney(data.writtenOffCents) : null],
              ]}
            />
          )}
        </div>
      </Toolbar>
      {data && <Aging buckets={data.ageing} chosen={bucket} />}
      <TablePanel
        query={query}
        main
        label="Reclaims"
        columns={RECLAIM_COLUMNS}
        rows={rows}
        sorting={sorting}
        onOpen={({ number }) => go(hrefTo('reclaims', { ...params, number: String(number) }))}
        empty={empty}
      />
    </div>
  );
}

function NoReclaims(): ReactNode {
  const href = hrefTo('findings', { state: 'live', direction: 'recover' });
  return (
    <Panel fill>
      <EmptyState icon={HandCoins} title="No reclaims yet" action={<LinkButton href={href}>Go to Findings</LinkButton>}>
        {useStatus().readOnly
          ? 'Nothing has been claimed in this ledger. Findings shows what could be.'
          : 'Select the findings with money to recover and choose Reclaim. Each counterparty gets a numbered draft.'}
      </EmptyState>
    </Panel>
  );
}

/** Every reclaim of the road, whatever its months. */
export function ReclaimList(): ReactNode {
  const { road } = useRoadMonth();
  const query = useCall('reclaims', { road });
  const canIssue = !useStatus().readOnly && query.data?.reclaims.some(({ status }) => status === 'draft');
  const actions = (
    <>
      <Recoverable />
      {canIssue && <IssueButton road={road} />}
      {Boolean(query.data?.reclaims.length) && <ExportList />}
    </>
  );
  return (
    <Page title="Reclaims" summary="All months" actions={actions}>
      <Loaded query={query}>
        {({ reclaims }) => (reclaims.length > 0 ? <Reclaims all={reclaims} /> : <NoReclaims />)}
      </Loaded>
    </Page>
  );
}
