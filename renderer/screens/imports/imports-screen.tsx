import type { ReactNode } from 'react';
import { useStatus } from '../../calls/ledger.ts';
import { client } from '../../client/index.ts';
import { Button, Segmented } from '../../components/controls.tsx';
import { ErrorNotice, Notice } from '../../components/feedback.tsx';
import { Page, Toolbar } from '../../components/layout.tsx';
import { CallProgress } from '../../components/progress.tsx';
import { countOf } from '../../format/numbers.ts';
import { DropZone } from '../../importing/drop-zone.tsx';
import { useImportRun } from '../../importing/import-run.ts';
import { setParams, useRoute } from '../../routing/navigation.ts';
import { History } from './history.tsx';
import { LatestImport } from './latest-import.tsx';
import { Log } from './log.tsx';

const VIEWS = [
  { value: '', label: 'History' },
  { value: 'log', label: 'Log' },
];

function Intake(): ReactNode {
  const run = useImportRun();
  if (useStatus().sample) return <p className="muted">To import files, go back to your own ledger.</p>;
  if (run.state === 'running') {
    return (
      <div className="drop-zone">
        <strong>Importing</strong>
        <CallProgress />
        <div className="push">
          <Button onClick={() => client.cancel()}>Cancel</Button>
        </div>
      </div>
    );
  }
  return (
    <>
      <DropZone />
      {run.state === 'cancelled' && <Notice tone="info">The import was cancelled. The ledger is as it was.</Notice>}
      {run.state === 'failed' && <ErrorNotice error={run.error} retry={run.retry} />}
      {run.state === 'done' && <LatestImport result={run.result} />}
    </>
  );
}

export function ImportsScreen(): ReactNode {
  const view = useRoute().params.view === 'log' ? 'log' : '';
  return (
    <Page title="Imports" summary={`${countOf(useStatus().fileCount, 'file')} in the ledger`}>
      <Intake />
      <Toolbar>
        <Segmented label="View" value={view} choices={VIEWS} onChange={(next) => setParams({ view: next })} />
      </Toolbar>
      {view === 'log' ? <Log /> : <History />}
    </Page>
  );
}
