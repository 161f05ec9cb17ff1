import type { ReactNode } from 'react';
import { capitalized } from '../../../core/common/words.ts';
import type { RecordCounts } from '../../../service/api/index.ts';
import { fileName } from '../../client/files.ts';
import { Button } from '../../components/controls.tsx';
import { Badge } from '../../components/feedback.tsx';
import type { Column } from '../../components/table/columns.tsx';
import { Blank } from '../../components/values.tsx';
import { countOf, formatCount } from '../../format/numbers.ts';

interface FileRow extends RecordCounts {
  path: string;
  kind: string;
  problemCount: number;
  mapping?: string | null;
  skipped?: number;
  needs?: string;
}

function kindOf({ kind, needs }: FileRow): ReactNode {
  if (needs) return <Badge tone="warning">Not imported</Badge>;
  if (kind === 'unknown') return <Badge tone="danger">Refused</Badge>;
  if (kind === 'ddct') return 'DDCT table';
  return kind === 'train2' ? 'TRAIN II feed' : `${capitalized(kind)} table`;
}

export function mappingNote({ mapping, skipped = 0 }: FileRow, given: Record<string, string> = {}): string {
  if (!mapping) return '';
  return [`· mapping “${mapping}”`, ...Object.values(given), `${countOf(skipped, 'line')} skipped`].join(', ');
}

const COUNT = { kind: 'number', width: 80 } as const;

/** What became of each file, in the latest import and in the history alike. */
export function fileColumns<Row extends FileRow>(
  showProblems: (file: Row) => void,
  noteOn: (file: Row) => string = mappingNote,
  actionOn?: (file: Row) => ReactNode,
): Column<Row>[] {
  return [
    {
      id: 'file',
      header: 'File',
      kind: 'prose',
      width: 170,
      cell: (file) => (
        <span title={`${file.path} ${noteOn(file)}`.trim()}>
          <bdi>{fileName(file.path)}</bdi> <span className="muted">{noteOn(file)}</span>
        </span>
      ),
    },
    { id: 'kind', header: 'Kind', spare: true, cell: kindOf },
    { ...COUNT, id: 'added', header: 'Added', cell: (file) => formatCount(file.added) },
    { ...COUNT, id: 'repeated', header: 'Repeated', minor: true, cell: (file) => formatCount(file.repeated) },
    {
      ...COUNT,
      id: 'rejected',
      header: 'Rejected',
      cell: ({ rejected }) => (rejected > 0 ? <Badge tone="danger">{formatCount(rejected)}</Badge> : '0'),
    },
    {
      id: 'problems',
      header: 'Problems',
      cell: (file) =>
        file.problemCount > 0 ? (
          <div className="inline">
            <Button onClick={() => showProblems(file)}>{countOf(file.problemCount, 'problem')}</Button>
            {actionOn?.(file)}
          </div>
        ) : (
          <Blank />
        ),
    },
  ];
}
