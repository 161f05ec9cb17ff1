import type { ReactNode } from 'react';
import { connectionName } from '../../../core/hire/connections.ts';
import type { PartyTotal } from '../../../service/api/index.ts';
import { setFilters, setParams, useRoute } from '../../client/routing/navigation.ts';
import type { Params } from '../../client/routing/route.ts';
import { Segmented } from '../../components/controls.tsx';
import { Chip, FilterCheckbox, FilterSearch, FilterSelect } from '../../components/filters.tsx';
import type { Side } from '../../components/hire/sides.ts';
import { Toolbar } from '../../components/layout.tsx';

const COLUMN_CHOICES = [
  { value: '', label: 'Comparison' },
  { value: 'breakdown', label: 'Breakdown' },
];

interface Filters {
  party: string | undefined;
  connection: string | undefined;
  search: string | undefined;
  unpricedOnly: true | undefined;
  differingOnly: true | undefined;
}

export function hireFiltersIn({ party, connection, search, unpriced, differing }: Params): Filters {
  return {
    party,
    connection,
    search: search?.trim() || undefined,
    unpricedOnly: unpriced ? true : undefined,
    differingOnly: differing ? true : undefined,
  };
}

export function HireFilters({ side, parties }: { side: Side; parties: readonly PartyTotal[] }): ReactNode {
  const { view, columns, connection } = useRoute().params;
  const names = parties.map((total) => total.party).sort();
  return (
    <Toolbar>
      <Segmented
        label="View"
        value={view === 'cars' ? view : ''}
        choices={[
          { value: '', label: `By ${side.party}` },
          { value: 'cars', label: 'By car' },
        ]}
        onChange={(next) =>
          setFilters({ view: next, sort: undefined, order: undefined, ...(next ? {} : { party: undefined }) })
        }
      />
      <FilterSelect
        label={side.partyTitle}
        param="party"
        all={`All ${side.party}s`}
        choices={names}
        also={{ view: 'cars' }}
      />
      <FilterSearch label="Car or mark" param="search" also={{ view: 'cars' }} />
      <FilterCheckbox label="Differences only" param="differing" />
      <FilterCheckbox label="No rate only" param="unpriced" />
      {connection && <Chip param="connection">{`Connection: ${connectionName(connection)} (whole lines)`}</Chip>}
      <span className="push" />
      <Segmented
        label="Columns"
        value={columns === 'breakdown' ? columns : ''}
        choices={COLUMN_CHOICES}
        onChange={(next) => setParams({ columns: next })}
      />
    </Toolbar>
  );
}
