import type { ReactNode } from 'react';
import { client } from '../../client/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { hrefTo, setFilters, useRoute } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { Button, Segmented } from '../../components/controls.tsx';
import { ErrorNotice, Notice } from '../../components/feedback.tsx';
import { DropZone } from '../../components/importing/drop-zone.tsx';
import { useImportRun } from '../../components/importing/import-run.ts';
import { Page, Toolbar } from '../../components/layout.tsx';
import { CallProgress } from '../../components/progress.tsx';
import { countOf } from '../../format/numbers.ts';
import { History } from './history.tsx';
import { ImportedFiles, ImportSummary } from './latest-import.tsx';
import { MappingEditor } from './mapping/editor.tsx';
import { SavedMappings } from './mapping/saved-mappings.tsx';
import { useMappingSession } from './mapping/session.ts';

const LATEST = { value: 'latest', label: 'Just imported' };
const VIEWS = [
  { value: 'history', label: 'History' },
  { value: 'edits', label: 'Table edits' },
  { value: 'mappings', label: 'Mappings' },
];

function Intake(): ReactNode {
  const session = useMappingSession();
  const run = useImportRun();
  const { sample, readOnly } = useStatus();
  if (readOnly) return <p className="muted">This ledger is read-only, so nothing can be imported or removed.</p>;
  if (sample) return <p className="muted">To import files, go back to your own ledger.</p>;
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
      {session && (
        <Notice tone="info" action={<a href={hrefTo('imports', { view: 'map' })}>Continue</a>}>
          The mapping of {session.name} is not finished.
        </Notice>
      )}
      {run.state === 'canceled' && <Notice tone="info">The import was canceled. The ledger was not changed.</Notice>}
      {run.state === 'failed' && <ErrorNotice error={run.error} retry={run.retry} />}
      {run.state === 'done' && <ImportSummary result={run.result} />}
    </>
  );
}

function Imports(): ReactNode {
  const run = useImportRun();
  const views = run.state === 'done' ? [LATEST, ...VIEWS] : VIEWS;
  const asked = useRoute().params.view ?? LATEST.value;
  const view = views.some(({ value }) => value === asked) ? asked : 'history';
  const { fileCount } = useStatus();
  const editCount = useCall('importHistory', { edits: true, limit: 0 }).data?.editCount;
  const edits = editCount ? ` and ${countOf(editCount, 'table edit')}` : '';
  const summary = editCount !== undefined && `${countOf(fileCount - editCount, 'file')}${edits} in the ledger`;
  return (
    <Page title="Imports" summary={summary}>
      <Intake />
      <Toolbar>
        <Segmented label="View" value={view} choices={views} onChange={(next) => setFilters({ view: next })} />
      </Toolbar>
      {view === 'latest' && run.state === 'done' && <ImportedFiles result={run.result} given={run.given} />}
      {view === 'mappings' && <SavedMappings />}
      {(view === 'history' || view === 'edits') && <History key={view} edits={view === 'edits'} />}
    </Page>
  );
}

export function ImportsScreen(): ReactNode {
  const session = useMappingSession();
  const { sample, readOnly } = useStatus();
  const isMapping = useRoute().params.view === 'map' && !sample && !readOnly;
  return isMapping && session ? <MappingEditor session={session} /> : <Imports />;
}
