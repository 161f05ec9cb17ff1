import { useMutation } from '@tanstack/react-query';
import { Columns3, FileJson } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { fullTime } from '../../../../core/common/words.ts';
import { TABLES } from '../../../../core/tables/definitions/index.ts';
import type { SavedMapping } from '../../../../service/api/index.ts';
import { pickFiles } from '../../../client/files.ts';
import { client } from '../../../client/index.ts';
import { useStatus } from '../../../client/ledger.ts';
import { ledgerChanged } from '../../../client/query-client.ts';
import { useCall } from '../../../client/use-call.ts';
import { Button } from '../../../components/controls.tsx';
import { useSave } from '../../../components/export-button.tsx';
import { EmptyState, Loaded } from '../../../components/feedback.tsx';
import { CallDialog, FormDialog, TextField } from '../../../components/form.tsx';
import { Panel } from '../../../components/layout.tsx';
import type { Columns } from '../../../components/table/columns.tsx';
import { DataTable } from '../../../components/table/data-table.tsx';
import { AsWritten, Blank } from '../../../components/values.tsx';
import { mapPickedFile } from './session.ts';

const COLUMNS: Columns<SavedMapping> = [
  { id: 'name', header: 'Name', kind: 'prose', strong: true, cell: ({ mapping }) => <AsWritten text={mapping.name} /> },
  { id: 'table', header: 'Table', cell: ({ mapping }) => TABLES[mapping.table].guide.title },
  {
    id: 'signs',
    header: 'Recognized by',
    cell: ({ mapping: { header, marker } }) =>
      [header && 'Header', marker && `“${marker}”`].filter(Boolean).join(' and ') || <Blank />,
  },
  { id: 'asks', header: 'Asks for', cell: ({ asks }) => asks.join(', ') || <Blank /> },
  { id: 'at', header: 'Saved (UTC)', cell: ({ at, user }) => `${fullTime(at)} by ${user}` },
];

function DeleteDialog({ name, onClose }: { name: string; onClose(): void }): ReactNode {
  return (
    <CallDialog
      danger
      title={`Delete “${name}”?`}
      submit="Delete"
      call="deleteMapping"
      args={() => ({ name })}
      onClose={onClose}
    >
      <p>The files that it read stay in the ledger as they were read. The deletion is logged.</p>
    </CallDialog>
  );
}

function LoadDialog({ file, onClose }: { file: File; onClose(): void }): ReactNode {
  const loading = useMutation({
    mutationFn: (name: string) => client.callWithFile('loadMapping', name ? { name } : {}, file),
    onSuccess: () => {
      onClose();
      return ledgerChanged();
    },
  });
  return (
    <FormDialog
      title={`Load ${file.name}`}
      submit="Load"
      change={loading}
      onSubmit={({ name = '' }) => loading.mutate(name.trim())}
      onClose={onClose}
    >
      <TextField name="name" label="Name" hint="Leave this blank to keep its current name." maxLength={80} />
    </FormDialog>
  );
}

function RowActions({
  saved: { mapping },
  canChange,
  onDelete,
}: {
  saved: SavedMapping;
  canChange: boolean;
  onDelete(name: string): void;
}): ReactNode {
  const { name } = mapping;
  const { save } = useSave();
  const fileName = `mapping-${name.replace(/[^\p{L}\d]+/gu, '-')}.json`;
  return (
    <div className="inline">
      {canChange && <Button onClick={() => mapPickedFile(mapping)}>Open with a file</Button>}
      <Button onClick={() => save(() => client.saveFile('exportMapping', { name }, fileName))}>Export</Button>
      {canChange && <Button onClick={() => onDelete(name)}>Delete</Button>}
    </div>
  );
}

export function SavedMappings(): ReactNode {
  const query = useCall('mappings', {});
  const { sample, readOnly } = useStatus();
  const canChange = !sample && !readOnly;
  const [deleting, setDeleting] = useState<string | null>(null);
  const [loading, setLoading] = useState<File | null>(null);
  const columns = useMemo(() => {
    const cell = (saved: SavedMapping): ReactNode => (
      <RowActions saved={saved} canChange={canChange} onDelete={setDeleting} />
    );
    return [...COLUMNS, { id: 'actions', header: 'Actions', cell }];
  }, [canChange]);
  const actions = canChange && (
    <>
      <Button icon={FileJson} onClick={() => pickFiles('file', ([file]) => setLoading(file ?? null))}>
        Load from JSON
      </Button>
      <Button icon={Columns3} onClick={() => mapPickedFile()}>
        Map a file
      </Button>
    </>
  );
  const empty = (
    <EmptyState icon={Columns3} title="No mapping is saved">
      A mapping reads a statement or a rate file in someone else’s layout.{' '}
      {canChange
        ? 'Map one file, and the sender’s later files are read the same way.'
        : 'Open your own ledger for writing to make one.'}
    </EmptyState>
  );
  return (
    <Panel fill title="Saved mappings" actions={actions}>
      <Loaded query={query}>
        {({ mappings }) => <DataTable label="Saved mappings" columns={columns} rows={mappings} empty={empty} />}
      </Loaded>
      {deleting !== null && <DeleteDialog name={deleting} onClose={() => setDeleting(null)} />}
      {loading && <LoadDialog file={loading} onClose={() => setLoading(null)} />}
    </Panel>
  );
}
