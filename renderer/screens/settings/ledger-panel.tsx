import { useMutation } from '@tanstack/react-query';
import { ArchiveRestore, HardDriveDownload, ShieldCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ReplyOf } from '../../../service/api/index.ts';
import { tracked } from '../../client/activity.ts';
import { fileName, pickFiles } from '../../client/files.ts';
import { client, type Saved } from '../../client/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { ledgerChanged } from '../../client/query-client.ts';
import { useChange } from '../../client/use-call.ts';
import { Button } from '../../components/controls.tsx';
import { useSave } from '../../components/export-button.tsx';
import { ErrorNotice, Notice } from '../../components/feedback.tsx';
import { FormDialog } from '../../components/form.tsx';
import { clearImportRun } from '../../components/importing/import-run.ts';
import { Panel } from '../../components/layout.tsx';
import { toast } from '../../components/toast.tsx';

function ConfirmRestore({ backup, onClose }: { backup: File; onClose(): void }): ReactNode {
  const restore = useMutation({
    mutationFn: () => tracked((onProgress) => client.callWithFile('restore', {}, backup, onProgress)),
    onSuccess: async ({ keptAs }) => {
      clearImportRun();
      await ledgerChanged();
      onClose();
      toast({ text: `Restored ${backup.name}.${keptAs ? ` The ledger that it replaced is kept as ${keptAs}` : ''}` });
    },
  });
  return (
    <FormDialog
      danger
      title={`Restore ${backup.name}?`}
      submit="Restore"
      change={restore}
      onSubmit={() => restore.mutate()}
      onClose={onClose}
    >
      <p>
        The backup will take this ledger’s place, without the imports, edits and decisions made since. A copy of the
        ledger as it is now will be kept in its folder.
      </p>
    </FormDialog>
  );
}

function Verdict({ ok, problems }: ReplyOf<'verify'>): ReactNode {
  if (ok)
    return (
      <Notice tone="good">The ledger is sound: its files, its log, its closed months and its figures all agree.</Notice>
    );
  return [...new Set(problems)].map((problem) => (
    <Notice key={problem} tone="danger">
      {problem}
    </Notice>
  ));
}

export function LedgerPanel(): ReactNode {
  const { path, today, readOnly, sample } = useStatus();
  const { isPending, save } = useSave();
  const verify = useMutation({ mutationFn: () => tracked((onProgress) => client.call('verify', {}, onProgress)) });
  const rebuild = useChange('rebuild', () => verify.mutate());
  const [backup, setBackup] = useState<File | null>(null);

  async function backUp(): Promise<Saved | null> {
    const saved = await client.saveFile(
      'backup',
      {},
      `${fileName(path).replace(/\.carhire$/, '')}-backup-${today}.carhire`,
    );
    // The backup is logged.
    await ledgerChanged();
    return saved;
  }

  function onPick([file]: File[]): void {
    setBackup(file ?? null);
    verify.reset();
  }

  return (
    <Panel title="Ledger">
      <div className="settings-body stack">
        <div className="inline">
          <Button icon={HardDriveDownload} disabled={isPending} onClick={() => save(backUp)}>
            Back up
          </Button>
          {!readOnly && !sample && (
            <Button icon={ArchiveRestore} onClick={() => pickFiles('file', onPick)}>
              Restore
            </Button>
          )}
          <Button
            icon={ShieldCheck}
            aria-disabled={verify.isPending}
            onClick={() => verify.isPending || verify.mutate()}
          >
            {verify.isPending ? 'Verifying…' : 'Verify'}
          </Button>
          {verify.isPending && <Button onClick={() => client.cancel()}>Cancel</Button>}
        </div>
        <p className="muted">
          Everything is in one file: <code>{path}</code>
        </p>
        {verify.data && <Verdict {...verify.data} />}
        {verify.data?.ok === false && !readOnly && (
          <div className="inline">
            <Button disabled={rebuild.isPending} onClick={() => rebuild.mutate({})}>
              Rebuild the results
            </Button>
            <span className="muted">Reads the stored files again. Decisions and closed figures stay as they are.</span>
          </div>
        )}
        <ErrorNotice error={rebuild.error} />
        <ErrorNotice error={verify.error} />
      </div>
      {backup && <ConfirmRestore backup={backup} onClose={() => setBackup(null)} />}
    </Panel>
  );
}
