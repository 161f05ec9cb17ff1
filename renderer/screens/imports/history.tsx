import type { Columns } from '../../components/table/columns.tsx';
import './imports.css';
import { Inbox, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { sum } from '../../../core/common/lists.ts';
import { fullTime } from '../../../core/common/words.ts';
import type { StoredImport } from '../../../service/api/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { LinkButton } from '../../components/controls.tsx';
import { Badge, EmptyState, Loaded } from '../../components/feedback.tsx';
import { Panel } from '../../components/layout.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { useRoutedChoice } from '../../components/table/routed.ts';
import { Blank } from '../../components/values.tsx';
import { formatCount } from '../../format/numbers.ts';
import { EditDetail, ImportFiles } from './import-detail.tsx';

const COLUMNS: Columns<StoredImport> = [
  { id: 'id', header: 'No.', kind: 'number', cell: ({ id }) => id },
  { id: 'at', header: 'Imported (UTC)', cell: ({ at }) => fullTime(at) },
  { id: 'user', header: 'By', minor: true },
  { id: 'files', header: 'Files', kind: 'number', spare: true, cell: ({ files }) => formatCount(files.length) },
  {
    id: 'problems',
    header: 'Problems',
    kind: 'number',
    cell: ({ files }) => {
      const count = sum(files, (file) => file.problemCount);
      return count > 0 ? <Badge tone="warning">{formatCount(count)}</Badge> : <Blank />;
    },
  },
];

const EDIT_COLUMNS: Columns<StoredImport> = [
  { id: 'id', header: 'No.', kind: 'number', cell: ({ id }) => id },
  { id: 'at', header: 'Edited (UTC)', cell: ({ at }) => fullTime(at) },
  { id: 'user', header: 'By', minor: true },
  { id: 'table', header: 'Table', cell: ({ files }) => files[0]?.kind },
];

function NoImports({ edits }: { edits: boolean }): ReactNode {
  const { readOnly } = useStatus();
  return edits ? (
    <EmptyState
      icon={Pencil}
      title="No table has been edited"
      action={<LinkButton href={hrefTo('tables')}>Go to Tables</LinkButton>}
    >
      Each row that is added, changed or removed in Tables is listed here.
    </EmptyState>
  ) : (
    <EmptyState icon={Inbox} title="Nothing has been imported">
      {readOnly ? 'Open the ledger for writing to import files.' : 'Drop in a month’s feeds and your rates to begin.'}
    </EmptyState>
  );
}

/** The imports of files, or else the edits made in Tables. */
export function History({ edits }: { edits: boolean }): ReactNode {
  const { query, rows } = usePagedCall('importHistory', { edits }, 'imports', 'count');
  const choice = useRoutedChoice(rows, ({ id }) => String(id), { orFirst: true });
  const [label, columns, Detail] = edits
    ? ['Table edits', EDIT_COLUMNS, EditDetail]
    : ['Imports', COLUMNS, ImportFiles];
  const list = (
    <Loaded query={query}>
      <DataTable label={label} columns={columns} rows={rows} choice={choice} empty={<NoImports edits={edits} />} />
    </Loaded>
  );
  if (rows.count === 0) return <Panel fill>{list}</Panel>;
  return (
    <div className="history">
      <Panel>{list}</Panel>
      {choice.row && <Detail key={choice.row.id} stored={choice.row} />}
    </div>
  );
}
