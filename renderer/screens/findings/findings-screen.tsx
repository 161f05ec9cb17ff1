import { ChartGantt, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Direction } from '../../../core/findings/finding.ts';
import { FINDING_KINDS, type FindingKind } from '../../../core/findings/kinds.ts';
import type { FindingsReply, FindingTotals, FindingView } from '../../../service/api/index.ts';
import { useBook } from '../../calls/ledger.ts';
import { useCall } from '../../calls/use-call.ts';
import { usePagedCall } from '../../calls/use-paged-call.ts';
import { LinkButton, SearchField, Segmented, Select } from '../../components/controls.tsx';
import { ExportButton } from '../../components/export-button.tsx';
import { EmptyState, Loaded } from '../../components/feedback.tsx';
import { type Fact, Facts, Page, Panel, PanelBody, Split, Toolbar } from '../../components/layout.tsx';
import { NoMatches } from '../../components/no-matches.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { useRoutedChoice, useRoutedSorting } from '../../components/table/routed.ts';
import { monthTitle } from '../../format/calendar.ts';
import { countOf, formatCount, formatMoney } from '../../format/numbers.ts';
import { DIRECTION_NAMES } from '../../format/terms.ts';
import { go, hrefTo, setFilters, useRoute } from '../../routing/navigation.ts';
import { oneOf } from '../../routing/route.ts';
import { findingId } from '../car/marks.ts';
import { FINDING_COLUMNS, FINDING_SORTS } from './finding-columns.tsx';
import { FindingDetail } from './finding-detail.tsx';

const KINDS = Object.keys(FINDING_KINDS) as FindingKind[];
const DIRECTIONS = Object.keys(DIRECTION_NAMES) as Direction[];
const DIRECTION_CHOICES = [
  { value: '', label: 'All' },
  ...DIRECTIONS.map((value) => ({ value, label: DIRECTION_NAMES[value] })),
];

function pageOf({ count, findings }: FindingsReply): { count: number; rows: FindingView[] } {
  return { count, rows: findings };
}

function carHref(finding: FindingView): string | null {
  return finding.car && hrefTo('car', { car: finding.car, chosen: findingId(finding) });
}

function openCar(finding: FindingView): void {
  const href = carHref(finding);
  if (href) go(href);
}

function totalsOf({ recoverCents, unconfirmedRecoverCents, oweCents, unpricedCount }: FindingTotals): Fact[] {
  return [
    ['No rate, so left out', unpricedCount > 0 ? countOf(unpricedCount, 'finding') : null],
    ['To recover', formatMoney(recoverCents)],
    ['Of that, unconfirmed', unconfirmedRecoverCents > 0 ? formatMoney(unconfirmedRecoverCents) : null],
    ['Owed', formatMoney(oweCents)],
  ];
}

function FindingFilters({ kind, direction }: { kind?: FindingKind; direction?: Direction }): ReactNode {
  const { search = '', party = '' } = useRoute().params;
  const counts = useCall('findings', { ...useBook(), limit: 1 }).data?.kinds ?? [];
  const kinds = KINDS.flatMap((value) => {
    const count = counts.find((total) => total.kind === value)?.count ?? 0;
    return count > 0 || value === kind ? { value, label: `${FINDING_KINDS[value].title} (${formatCount(count)})` } : [];
  });
  return (
    <>
      <Segmented
        label="Action"
        value={direction ?? ''}
        choices={DIRECTION_CHOICES}
        onChange={(next) => setFilters({ direction: next })}
      />
      <Select
        label="Kind"
        value={kind ?? ''}
        choices={[{ value: '', label: 'All kinds' }, ...kinds]}
        onChange={(next) => setFilters({ kind: next })}
      />
      <SearchField
        label="Car or mark"
        value={search}
        onChange={(next) => setFilters({ search: next }, { replace: true })}
      />
      <SearchField
        label="Party’s mark"
        value={party}
        onChange={(next) => setFilters({ party: next }, { replace: true })}
      />
    </>
  );
}

function ChosenFinding({ finding }: { finding: FindingView }): ReactNode {
  const href = carHref(finding);
  return (
    <Panel
      title={FINDING_KINDS[finding.kind].title}
      actions={
        href && (
          <LinkButton href={href} icon={ChartGantt}>
            {finding.car}
          </LinkButton>
        )
      }
    >
      <PanelBody key={finding.id}>
        <FindingDetail finding={finding} />
      </PanelBody>
    </Panel>
  );
}

export function FindingsScreen(): ReactNode {
  const book = useBook();
  const { params } = useRoute();
  const sorting = useRoutedSorting(FINDING_SORTS, { id: 'cents', desc: true });
  const filters = {
    kind: oneOf(params.kind, KINDS),
    direction: oneOf(params.direction, DIRECTIONS),
    counterparty: params.party?.trim().toUpperCase() || undefined,
    search: params.search?.trim() || undefined,
  };
  const { query, rows } = usePagedCall('findings', { ...book, ...filters, ...sorting.args }, pageOf);
  const choice = useRoutedChoice(rows, ({ id }) => id, { orFirst: true });

  const empty = Object.values(filters).some(Boolean) ? (
    <NoMatches href={hrefTo('findings')} />
  ) : (
    <EmptyState
      icon={CircleCheck}
      title={`No findings for ${book.road} in ${monthTitle(book.month)}`}
      action={<LinkButton href={hrefTo('imports')}>Go to Imports</LinkButton>}
    >
      Payments are checked only against statements in the ledger. Import the month’s statement if you have not.
    </EmptyState>
  );
  const list = (
    <Loaded query={query}>
      {() => (
        <DataTable
          main
          label="Findings"
          columns={FINDING_COLUMNS}
          rows={rows}
          sorting={sorting}
          choice={choice}
          onOpen={openCar}
          empty={empty}
        />
      )}
    </Loaded>
  );
  return (
    <Page
      title="Findings"
      summary={query.data && countOf(query.data.count, 'finding')}
      actions={<ExportButton request={{ report: 'findings', ...book }} />}
    >
      <Toolbar>
        <FindingFilters kind={filters.kind} direction={filters.direction} />
        <div className="push totals" title="An hour that several findings dispute is counted once">
          {query.data && <Facts facts={totalsOf(query.data)} />}
        </div>
      </Toolbar>
      {rows.count === 0 ? (
        <Panel fill>{list}</Panel>
      ) : (
        <Split>
          <Panel>{list}</Panel>
          {choice.row && <ChosenFinding finding={choice.row} />}
        </Split>
      )}
    </Page>
  );
}
