import { FileSearch } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { StoredFile } from '../../../service/api/index.ts';
import { go, hrefTo } from '../../client/routing/navigation.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { Badge, EmptyState } from '../../components/feedback.tsx';
import type { Columns } from '../../components/table/columns.tsx';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { AsWritten, RowLink } from '../../components/values.tsx';
import { countOf, formatCount } from '../../format/numbers.ts';

const hrefOf = ({ source }: StoredFile): string => hrefTo('messages', { source: String(source) });

const COLUMNS: Columns<StoredFile> = [
  {
    id: 'name',
    header: 'File',
    kind: 'prose',
    cell: (feed) => (
      <RowLink href={hrefOf(feed)}>
        <AsWritten text={feed.name} />
      </RowLink>
    ),
  },
  {
    id: 'problems',
    header: 'Problems',
    cell: ({ problemCount, rejected }) =>
      problemCount > 0 && <Badge tone={rejected > 0 ? 'danger' : 'warning'}>{countOf(problemCount, 'problem')}</Badge>,
  },
  {
    id: 'records',
    header: 'Car records',
    kind: 'number',
    cell: ({ added, repeated, rejected }) => formatCount(added + repeated + rejected),
  },
];

export function FeedList(): ReactNode {
  const { query, rows } = usePagedCall('feeds', {}, 'feeds', 'count');
  const [index, setIndex] = useState(0);
  const empty = (
    <EmptyState icon={FileSearch} title="The ledger has no feeds yet">
      Drop any file from Railinc here, or choose Open a file, to see its records field by field.
    </EmptyState>
  );
  return (
    <TablePanel
      title="Feeds in the ledger"
      query={query}
      main
      label="Feeds"
      columns={COLUMNS}
      rows={rows}
      choice={{ index, onChoose: (_, chosen) => setIndex(chosen) }}
      onOpen={(feed) => go(hrefOf(feed))}
      empty={empty}
    />
  );
}
