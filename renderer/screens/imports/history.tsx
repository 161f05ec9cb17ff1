import './imports.css';
import { Inbox, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { ReplyOf, StoredFile, StoredImport } from '../../../service/api/index.ts';
import { useStatus } from '../../calls/ledger.ts';
import { useChange } from '../../calls/use-call.ts';
import { usePagedCall } from '../../calls/use-paged-call.ts';
import { Button } from '../../components/controls.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { Badge, EmptyState, ErrorNotice, Loaded } from '../../components/feedback.tsx';
import { Panel } from '../../components/layout.tsx';
import { column } from '../../components/table/columns.ts';
import { DataTable } from '../../components/table/data-table.tsx';
import { useRoutedChoice } from '../../components/table/routed.ts';
import { Blank } from '../../components/values.tsx';
import { fullTime } from '../../format/calendar.ts';
import { countOf, formatCount, sumOf } from '../../format/numbers.ts';
import { clearImportRun } from '../../importing/import-run.ts';
import { fileColumns } from './file-columns.tsx';
import { StoredProblems } from './problems.tsx';

const COLUMNS = [
  column<StoredImport>({ id: 'id', header: 'No.', kind: 'number', cell: ({ id }) => id }),
  column<StoredImport>({ id: 'at', header: 'Imported (UTC)', cell: ({ at }) => fullTime(at) }),
  column<StoredImport>({ id: 'user', header: 'By', kind: 'prose', cell: ({ user }) => user }),
  column<StoredImport>({
    id: 'files',
    header: 'Files',
    kind: 'number',
    cell: ({ files }) => formatCount(files.length),
  }),
  column<StoredImport>({
    id: 'problems',
    header: 'Problems',
    kind: 'number',
    cell: ({ files }) => {
      const count = sumOf(files, (file) => file.problemCount);
      return count > 0 ? <Badge tone="warning">{formatCount(count)}</Badge> : <Blank />;
    },
  }),
];

function pageOf({ count, imports }: ReplyOf<'imports'>): { count: number; rows: StoredImport[] } {
  return { count, rows: imports };
}

function ConfirmRemoval({ stored, onClose }: { stored: StoredImport; onClose(): void }): ReactNode {
  const removal = useChange('removeImport', () => {
    clearImportRun();
    onClose();
  });
  return (
    <Dialog title={`Remove import ${stored.id}?`} onClose={onClose}>
      <p>
        The ledger will drop {countOf(stored.files.length, 'file')}, imported {fullTime(stored.at)} UTC, and work out
        every figure again. The removal is logged. The originals on your disk are not touched.
      </p>
      {removal.error && <ErrorNotice error={removal.error} />}
      <div className="inline push">
        <Button onClick={onClose}>Keep it</Button>
        <Button variant="danger" disabled={removal.isPending} onClick={() => removal.mutate({ id: stored.id })}>
          Remove
        </Button>
      </div>
    </Dialog>
  );
}

function ImportFiles({ stored }: { stored: StoredImport }): ReactNode {
  const [open, setOpen] = useState<StoredFile | null>(null);
  const [removing, setRemoving] = useState(false);
  const columns = useMemo(() => fileColumns<StoredFile>(setOpen), []);
  const remove = (
    <Button variant="quiet" icon={Trash2} onClick={() => setRemoving(true)}>
      Remove import
    </Button>
  );
  return (
    <Panel title={`Import ${stored.id}`} actions={!useStatus().sample && remove}>
      <DataTable label={`Files of import ${stored.id}`} columns={columns} rows={stored.files} empty={null} />
      {open && <StoredProblems file={open} onClose={() => setOpen(null)} />}
      {removing && <ConfirmRemoval stored={stored} onClose={() => setRemoving(false)} />}
    </Panel>
  );
}

export function History(): ReactNode {
  const { query, rows } = usePagedCall('imports', {}, pageOf);
  const choice = useRoutedChoice(rows, ({ id }) => String(id), { orFirst: true });
  const empty = (
    <EmptyState icon={Inbox} title="Nothing has been imported">
      Drop in a month’s feeds and your rates to begin.
    </EmptyState>
  );
  const list = (
    <Loaded query={query}>
      {() => <DataTable label="Imports" columns={COLUMNS} rows={rows} choice={choice} empty={empty} />}
    </Loaded>
  );
  if (rows.count === 0) return <Panel fill>{list}</Panel>;
  return (
    <div className="history">
      <Panel>{list}</Panel>
      {choice.row && <ImportFiles key={choice.row.id} stored={choice.row} />}
    </div>
  );
}
