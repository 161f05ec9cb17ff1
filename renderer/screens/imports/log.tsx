import { ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LogEntry, ReplyOf } from '../../../service/api/index.ts';
import { usePagedCall } from '../../calls/use-paged-call.ts';
import { EmptyState, Loaded } from '../../components/feedback.tsx';
import { Panel } from '../../components/layout.tsx';
import { column } from '../../components/table/columns.ts';
import { DataTable } from '../../components/table/data-table.tsx';
import { fullTime } from '../../format/calendar.ts';

const COLUMNS = [
  column<LogEntry>({ id: 'at', header: 'When (UTC)', cell: ({ at }) => fullTime(at) }),
  column<LogEntry>({ id: 'user', header: 'Who', cell: ({ user }) => user }),
  column<LogEntry>({ id: 'action', header: 'Action', cell: ({ action }) => action }),
  column<LogEntry>({
    id: 'detail',
    header: 'Detail',
    kind: 'prose',
    cell: ({ detail }) => <span title={detail}>{detail}</span>,
  }),
];

const EMPTY = (
  <EmptyState icon={ScrollText} title="The log is empty">
    Import some files. Every import, removal and replaced row is recorded here.
  </EmptyState>
);

function pageOf({ count, entries }: ReplyOf<'log'>): { count: number; rows: LogEntry[] } {
  return { count, rows: entries };
}

export function Log(): ReactNode {
  const { query, rows } = usePagedCall('log', {}, pageOf);
  return (
    <Panel fill>
      <Loaded query={query}>{() => <DataTable label="Log" columns={COLUMNS} rows={rows} empty={EMPTY} />}</Loaded>
    </Panel>
  );
}
