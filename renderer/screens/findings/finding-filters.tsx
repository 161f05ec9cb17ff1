import type { ReactNode } from 'react';
import { STATEMENT_CAUSES } from '../../../core/findings/causes.ts';
import { FAMILY_NAMES } from '../../../core/findings/families.ts';
import { NONE } from '../../../core/findings/junction.ts';
import { FINDING_KINDS } from '../../../core/findings/kinds.ts';
import type { FindingsReply } from '../../../service/api/index.ts';
import { useFindingMonths, useIsAllOpen } from '../../client/ledger.ts';
import { hrefTo, setFilters, useRoute } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { Checkbox, Segmented } from '../../components/controls.tsx';
import { CountTabs } from '../../components/count-tabs.tsx';
import { Chip, FilterSearch, FilterSelect } from '../../components/filters.tsx';
import { Toolbar } from '../../components/layout.tsx';
import { formatCount } from '../../format/numbers.ts';
import { DIRECTION_NAMES, STATE_NAMES } from '../../format/terms.ts';
import { countIn, DIRECTIONS, KINDS, QUEUE_STATES, type QueueFilters, type QueueState } from './queue-filters.ts';

const DIRECTION_CHOICES = [
  { value: '', label: 'All' },
  ...DIRECTIONS.map((value) => ({ value, label: DIRECTION_NAMES[value] })),
];

const STATE_HINTS: Record<QueueState, string> = {
  open: 'Not yet decided',
  accepted: 'Confirmed as correct',
  claimed: 'In a reclaim that is not paid yet',
  recovered: 'In a reclaim that was paid',
  'written-off': 'Written off',
  dismissed: 'Set aside, with a reason',
  resolved: 'Put right, and no longer raised',
  live: 'Open, accepted or claimed: money that is not yet settled',
  all: 'Every finding. Only the live ones are in the totals',
};

function FilterFields({ filters }: { filters: QueueFilters }): ReactNode {
  const { party = '', counterparty = party } = useRoute().params;
  const { kind, cause, junction, direction, family, deadline, changedOnly, inDraftOnly, sharedOnly, routine } = filters;
  const query = useCall(
    'findings',
    { ...useFindingMonths(), ...filters, kind: undefined, limit: 0 },
    { keepPrevious: true },
  );
  const kinds = KINDS.flatMap((value) => {
    const count = query.data?.kinds.find((total) => total.kind === value)?.count ?? 0;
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
      <FilterSelect label="Kind" param="kind" value={kind ?? ''} all="All kinds" choices={kinds} />
      <FilterSearch label="Car or mark" param="search" />
      <FilterSearch label="Party’s mark" param="counterparty" value={counterparty} also={{ party: undefined }} />
      {family && <Chip param="family">{FAMILY_NAMES[family]}</Chip>}
      {deadline && <Chip param="deadline">{`Due ${deadline}`}</Chip>}
      {junction && <Chip param="junction">{junction === NONE ? 'No junction' : `SPLC ${junction}`}</Chip>}
      {cause && <Chip param="cause">{`Cause: ${cause === NONE ? 'not known' : STATEMENT_CAUSES[cause]}`}</Chip>}
      {changedOnly && <Chip param="changed">Changed since the decision</Chip>}
      {inDraftOnly && <Chip param="inDraftOnly">In a draft</Chip>}
      {sharedOnly && <Chip param="sharedOnly">With a second ground</Chip>}
      {routine === false && <Chip param="routine">Without free time</Chip>}
    </>
  );
}

/** Switches between the months in the top bar and the queue of every month. */
function AllOpenSwitch(): ReactNode {
  const show = (isOn: boolean): void =>
    setFilters({
      allOpen: isOn ? 'yes' : undefined,
      state: undefined,
      only: undefined,
      sort: undefined,
      order: undefined,
    });
  return <Checkbox label="All open" checked={useIsAllOpen()} onChange={show} />;
}

export function FindingFilters({ filters, reply }: { filters: QueueFilters; reply?: FindingsReply }): ReactNode {
  const { params } = useRoute();
  const tabs = QUEUE_STATES.map((state) => ({
    label: STATE_NAMES[state],
    hint: STATE_HINTS[state],
    href: hrefTo('findings', { ...params, state, only: undefined, chosen: undefined, row: undefined }),
    current: state === filters.state,
    count: reply && countIn(state, reply.states),
  }));
  return (
    <>
      <CountTabs label="State" tabs={tabs} />
      <Toolbar>
        {filters.ids ? <Chip param="only">One finding</Chip> : <FilterFields filters={filters} />}
        <span className="push" />
        <AllOpenSwitch />
      </Toolbar>
    </>
  );
}
