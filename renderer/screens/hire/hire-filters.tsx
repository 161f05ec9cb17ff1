import type { ReactNode } from 'react';
import type { PartyTotal } from '../../../service/api/index.ts';
import { setFilters, setParams, useRoute } from '../../client/routing/navigation.ts';
import type { Params } from '../../client/routing/route.ts';
import { Checkbox, SearchField, Segmented, Select } from '../../components/controls.tsx';
import type { Side } from '../../components/hire/sides.ts';
import { Toolbar } from '../../components/layout.tsx';

const COLUMN_CHOICES = [
  { value: '', label: 'Comparison' },
  { value: 'breakdown', label: 'Breakdown' },
];

interface Filters {
  party: string | undefined;
  search: string | undefined;
  unpricedOnly: true | undefined;
  differingOnly: true | undefined;
}

export function hireFiltersIn({ party, search, unpriced, differing }: Params): Filters {
  return {
    party,
    search: search?.trim() || undefined,
    unpricedOnly: unpriced ? true : undefined,
    differingOnly: differing ? true : undefined,
  };
}

export function HireFilters({ side, parties }: { side: Side; parties: readonly PartyTotal[] }): ReactNode {
  const { view, columns, party = '', search = '', unpriced, differing } = useRoute().params;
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
      <Select
        label={side.partyTitle}
        value={party}
        choices={[{ value: '', label: `All ${side.party}s` }, ...names.map((value) => ({ value, label: value }))]}
        onChange={(next) => setFilters({ party: next, view: 'cars' })}
      />
      <SearchField
        label="Car or mark"
        value={search}
        onChange={(next) => setFilters({ search: next, view: 'cars' }, { replace: true })}
      />
      <Checkbox
        label="Differences only"
        checked={Boolean(differing)}
        onChange={(only) => setFilters({ differing: only ? 'only' : undefined })}
      />
      <Checkbox
        label="No rate only"
        checked={Boolean(unpriced)}
        onChange={(only) => setFilters({ unpriced: only ? 'only' : undefined })}
      />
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
