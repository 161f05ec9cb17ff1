import { Trash2, Undo2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { fullTime } from '../../../core/common/words.ts';
import type { StoredFile, StoredImport } from '../../../service/api/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { setFilters } from '../../client/routing/navigation.ts';
import { useCall, useChange } from '../../client/use-call.ts';
import { Button } from '../../components/controls.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { ErrorNotice, Loaded } from '../../components/feedback.tsx';
import { clearImportRun } from '../../components/importing/import-run.ts';
import { Panel, PanelBody } from '../../components/layout.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { countOf } from '../../format/numbers.ts';
import { fileColumns } from './file-columns.tsx';
import { StoredProblems } from './problems.tsx';

interface RemovalProps {
  id: number;
  /** The question, and the word on the button that answers it. */
  title: string;
  confirm: string;
  onClose(): void;
  children: ReactNode;
}

function ConfirmRemoval({ id, title, confirm, onClose, children }: RemovalProps): ReactNode {
  const removal = useChange('removeImport', () => {
    clearImportRun();
    onClose();
    setFilters({}, { replace: true });
  });
  return (
    <Dialog title={title} onClose={onClose}>
      <p>{children}</p>
      <ErrorNotice error={removal.error} />
      <div className="inline push">
        <Button onClick={onClose}>Keep it</Button>
        <Button variant="danger" disabled={removal.isPending} onClick={() => removal.mutate({ id })}>
          {confirm}
        </Button>
      </div>
    </Dialog>
  );
}

export function ImportFiles({ stored }: { stored: StoredImport }): ReactNode {
  const [open, setOpen] = useState<StoredFile | null>(null);
  const { sample, readOnly } = useStatus();
  const [removing, setRemoving] = useState(false);
  const columns = useMemo(() => fileColumns<StoredFile>(setOpen), []);
  const remove = (
    <Button variant="quiet" icon={Trash2} onClick={() => setRemoving(true)}>
      Remove import
    </Button>
  );
  return (
    <Panel title={`Import ${stored.id}`} actions={!sample && !readOnly && remove}>
      <DataTable label={`Files of import ${stored.id}`} columns={columns} rows={stored.files} />
      {open && <StoredProblems file={open} onClose={() => setOpen(null)} />}
      {removing && (
        <ConfirmRemoval
          id={stored.id}
          title={`Remove import ${stored.id}?`}
          confirm="Remove"
          onClose={() => setRemoving(false)}
        >
          The ledger will drop {countOf(stored.files.length, 'file')}, imported {fullTime(stored.at)} UTC, and recompute
          every figure. The removal is logged. The originals on your disk are not touched.
        </ConfirmRemoval>
      )}
    </Panel>
  );
}

export function EditDetail({ stored: { id, files } }: { stored: StoredImport }): ReactNode {
  const { readOnly } = useStatus();
  const [undoing, setUndoing] = useState(false);
  const name = files[0]?.name ?? '';
  const log = useCall('log', { search: name });
  const undo = (
    <Button variant="quiet" icon={Undo2} onClick={() => setUndoing(true)}>
      Undo edit
    </Button>
  );
  return (
    <Panel title={`Edit ${id}`} actions={!readOnly && undo}>
      <Loaded query={log}>
        {({ entries }) => (
          <PanelBody>
            {entries.toReversed().map((entry, index) => (
              <p key={entry.id} className={index > 0 ? 'muted' : undefined}>
                {index > 0 && 'Later: '}
                {entry.detail}
              </p>
            ))}
          </PanelBody>
        )}
      </Loaded>
      {undoing && (
        <ConfirmRemoval id={id} title={`Undo edit ${id}?`} confirm="Undo" onClose={() => setUndoing(false)}>
          The table will be as if this edit had never been made. Later edits and imports still count. The undo is
          logged.
        </ConfirmRemoval>
      )}
    </Panel>
  );
}
