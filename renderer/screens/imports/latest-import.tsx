import { X } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { listed, sentences } from '../../../core/common/words.ts';
import type { ImportedFile, ImportResult } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { Button, IconButton } from '../../components/controls.tsx';
import { Notice } from '../../components/feedback.tsx';
import { clearImportRun } from '../../components/importing/import-run.ts';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { countOf, formatCount } from '../../format/numbers.ts';
import { fileColumns, mappingNote } from './file-columns.tsx';
import { mapRefusedFile } from './mapping/session.ts';
import { ListedProblems, StoredProblems } from './problems.tsx';

function noteOn(file: ImportedFile): string {
  return sentences(
    file.known && '· already in the ledger',
    file.replaced > 0 && `· replaced or removed ${countOf(file.replaced, 'earlier row')}`,
    mappingNote(file, file.given),
  );
}

function remedyOf(file: ImportedFile, given: File[]): ReactNode {
  const { needs, asks = [] } = file;
  if (!needs) return null;
  const values = listed(asks).replaceAll('_', ' ');
  const words = { mapping: 'Map its columns', choice: 'Choose its mapping', answers: `Enter its ${values}` };
  return (
    <Button variant="primary" onClick={() => mapRefusedFile(file, given)}>
      {words[needs]}
    </Button>
  );
}

function summaryOf({ added, repeated, rejected, files, replacedFiles = [] }: ImportResult): string {
  const refused = files.filter((file) => file.kind === 'unknown').length;
  const counts = `${countOf(added, 'record')} added, ${formatCount(repeated)} repeated, ${formatCount(rejected)} rejected.`;
  const replaced = listed(replacedFiles.map(({ name }) => name));
  return sentences(
    counts,
    refused > 0 && `${countOf(refused, 'file')} refused.`,
    replaced && `This replaced ${replaced}.`,
  );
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
export function ImportedFiles({ result, given }: { result: ImportResult; given: File[] }): ReactNode {
  const [open, setOpen] = useState<ImportedFile | null>(null);
  const columns = useMemo(() => fileColumns<ImportedFile>(setOpen, noteOn, (file) => remedyOf(file, given)), [given]);
  const files = useMemo(() => result.files.toSorted((a, b) => b.problemCount - a.problemCount), [result]);
  const close = (): void => setOpen(null);

  // A file that was stored can show its raw records. A refused one, or a removal that found no row, has only the
  // result's problems.
  const imports = useCall('imports', { limit: 1 + files.filter(({ mapping }) => mapping).length }).data?.imports ?? [];
  const newest = imports.filter(({ id }) => result.importId !== null && id >= result.importId);
  const sameName = newest.flatMap((one) => one.files).filter(({ path }) => path === open?.path);
  const stored =
    sameName.length === 1 &&
    !open?.known &&
    open?.kind !== 'unknown' &&
    sameName[0]?.problemCount === open?.problemCount
      ? sameName[0]
      : undefined;
  return (
    <>
      <TablePanel label="Files just imported" columns={columns} rows={files} />
      {open &&
        (stored ? <StoredProblems file={stored} onClose={close} /> : <ListedProblems file={open} onClose={close} />)}
    </>
  );
}
