import { X } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { ImportedFile, ImportResult } from '../../../service/api/index.ts';
import { useCall } from '../../calls/use-call.ts';
import { IconButton } from '../../components/controls.tsx';
import { Notice } from '../../components/feedback.tsx';
import { Panel } from '../../components/layout.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { countOf, formatCount } from '../../format/numbers.ts';
import { clearImportRun } from '../../importing/import-run.ts';
import { hrefTo } from '../../routing/navigation.ts';
import { fileColumns } from './file-columns.tsx';
import { ListedProblems, StoredProblems } from './problems.tsx';

function noteOn(file: ImportedFile): string {
  if (file.known) return '· already in the ledger';
  return file.replaced > 0 ? `· replaced or removed ${countOf(file.replaced, 'earlier row')}` : '';
}

function summaryOf({ added, repeated, rejected, files }: ImportResult): string {
  const refused = files.filter((file) => file.kind === 'unknown').length;
  const counts = `${countOf(added, 'record')} added, ${formatCount(repeated)} repeated, ${formatCount(rejected)} rejected.`;
  return refused > 0 ? `${counts} ${countOf(refused, 'file')} refused.` : counts;
}

export function ImportSummary({ result }: { result: ImportResult }): ReactNode {
  return (
    <Notice
      tone={result.files.some((file) => file.problemCount > 0) ? 'warning' : 'good'}
      action={
        <>
          {result.added > 0 && <a href={hrefTo('month')}>See the month</a>}
          <IconButton icon={X} label="Dismiss" onClick={clearImportRun} />
        </>
      }
    >
      {summaryOf(result)}
    </Notice>
  );
}

/** Files with problems come first. */
export function ImportedFiles({ result }: { result: ImportResult }): ReactNode {
  const [open, setOpen] = useState<ImportedFile | null>(null);
  const columns = useMemo(() => fileColumns<ImportedFile>(setOpen, noteOn), []);
  const files = useMemo(() => result.files.toSorted((a, b) => b.problemCount - a.problemCount), [result]);
  const close = (): void => setOpen(null);

  // A file that was stored can show its raw records. A refused one, or a removal that found no row, has only the result's problems.
  const newest = useCall('imports', { limit: 1 }).data?.imports.find(({ id }) => id === result.importId);
  const namesakes = newest?.files.filter(({ path }) => path === open?.path) ?? [];
  const stored =
    namesakes.length === 1 &&
    !open?.known &&
    open?.kind !== 'unknown' &&
    namesakes[0]?.problemCount === open?.problemCount
      ? namesakes[0]
      : undefined;
  return (
    <>
      <Panel fill>
        <DataTable label="Files just imported" columns={columns} rows={files} empty={null} />
      </Panel>
      {open &&
        (stored ? <StoredProblems file={stored} onClose={close} /> : <ListedProblems file={open} onClose={close} />)}
    </>
  );
}
