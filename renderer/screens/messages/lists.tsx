import type { ReactNode } from 'react';
import type { InspectedMessage, InspectedRecord, RecordPlace } from '../../../service/api/index.ts';
import { fileName } from '../../client/files.ts';
import { useCall } from '../../client/use-call.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { Badge, Loaded } from '../../components/feedback.tsx';
import { Panel } from '../../components/layout.tsx';
import type { Columns } from '../../components/table/columns.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { shortTime } from '../../format/calendar.ts';
import { MarkedText } from './marked-text.tsx';
import { RecordDetail } from './record-detail.tsx';

interface ListProps {
  inspection: string;
  chosen: RecordPlace;
  onChoose(place: RecordPlace): void;
}

const MESSAGE_COLUMNS: Columns<InspectedMessage> = [
  {
    id: 'type',
    header: 'Type',
    cell: ({ type, description }) => <span title={description}>{type || <span className="muted">Text</span>}</span>,
  },
  { id: 'number', header: 'No.', kind: 'number', cell: ({ number }) => number },
  { id: 'sent', header: 'Sent', minor: true, cell: ({ sentAt }) => sentAt && shortTime(sentAt) },
  {
    id: 'faults',
    header: 'Faults',
    kind: 'number',
    cell: ({ faultCount }) => faultCount > 0 && <Badge tone="danger">{faultCount}</Badge>,
  },
];

function Flag({ record }: { record: InspectedRecord }): ReactNode {
  if (record.faults.length > 0) return <Badge tone="danger">Fault</Badge>;
  if (record.exceptions.length > 0) return <Badge tone="warning">Exception</Badge>;
  return record.notes.length > 0 && <Badge tone="info">Note</Badge>;
}

const RECORD_COLUMNS: Columns<InspectedRecord> = [
  { id: 'line', header: 'Line', kind: 'number', cell: ({ line }) => <span className="muted">{line}</span> },
  { id: 'text', header: 'Record', kind: 'prose', cell: (record) => <MarkedText record={record} /> },
  { id: 'flag', header: 'Check', cell: (record) => <Flag record={record} /> },
];

export function MessageList({ inspection, chosen, onChoose }: ListProps): ReactNode {
  const { query, rows } = usePagedCall('inspectedMessages', { inspection }, 'messages', 'count');
  const choice = {
    index: chosen.message,
    onChoose: (_: InspectedMessage, message: number) => onChoose({ message, place: 0 }),
  };
  return (
    <Panel title="Messages">
      <Loaded query={query}>
        <DataTable label="Messages" columns={MESSAGE_COLUMNS} rows={rows} choice={choice} />
      </Loaded>
    </Panel>
  );
}

/** The chosen message's records, beside the fields of the chosen one. */
export function RecordList({ inspection, chosen, onChoose, showsFile }: ListProps & { showsFile: boolean }): ReactNode {
  const { message, place } = chosen;
  const { query, rows } = usePagedCall('inspectedRecords', { inspection, message }, 'records', 'count');
  // The chosen rows are fetched by themselves, since their pages are dropped when the lists are scrolled.
  const keep = { keepPrevious: true };
  const heading = useCall('inspectedMessages', { inspection, offset: message, limit: 1 }, keep).data?.messages[0];
  const record = useCall('inspectedRecords', { inspection, message, offset: place, limit: 1 }, keep).data?.records[0];
  const choice = {
    index: rows.stale ? -1 : place,
    onChoose: (row: InspectedRecord) => onChoose({ message: row.message, place: row.place }),
  };
  return (
    <>
      <Panel
        title={heading?.description ?? 'Records'}
        actions={showsFile && <span className="muted">{heading && fileName(heading.file)}</span>}
      >
        <Loaded query={query}>
          <DataTable main label="Records" columns={RECORD_COLUMNS} rows={rows} choice={choice} />
        </Loaded>
      </Panel>
      {record && <RecordDetail record={record} />}
    </>
  );
}
