import { type ReactNode, useState } from 'react';
import type { Problem } from '../../../core/records/reading.ts';
import type { ImportedFile, StoredFile } from '../../../service/api/index.ts';
import { fileName } from '../../client/files.ts';
import { type PagedRows, usePagedCall } from '../../client/use-paged-call.ts';
import { Dialog } from '../../components/dialog.tsx';
import { SourceLines } from '../../components/evidence/source-record.tsx';
import { Badge, Loaded } from '../../components/feedback.tsx';
import { Facts, Panel, PanelBody, Split } from '../../components/layout.tsx';
import type { Columns } from '../../components/table/columns.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { countOf } from '../../format/numbers.ts';

const COLUMNS: Columns<Problem> = [
  { id: 'line', header: 'Line', kind: 'number', cell: ({ line }) => line || 'File' },
  {
    id: 'effect',
    header: 'Effect',
    cell: ({ rejected }) =>
      rejected > 0 ? <Badge tone="danger">{rejected} rejected</Badge> : <Badge tone="warning">Warning</Badge>,
  },
  { id: 'message', header: 'Cause', kind: 'prose' },
];

function ProblemList({ rows, source }: { rows: Problem[] | PagedRows<Problem>; source?: number }): ReactNode {
  const [chosen, setChosen] = useState({ index: 0, problem: Array.isArray(rows) ? rows[0] : rows.loaded.get(0) });
  const { index, problem } = chosen;
  return (
    <Split>
      <Panel>
        <DataTable
          label="Problems"
          columns={COLUMNS}
          rows={rows}
          choice={{ index, onChoose: (row, at) => setChosen({ index: at, problem: row }) }}
        />
      </Panel>
      {problem && (
        <Panel title={problem.line > 0 ? `Line ${problem.line}` : 'The whole file'}>
          <PanelBody key={index}>
            <p>{problem.message}</p>
            <Facts
              facts={[
                ['Field', problem.field ?? null],
                ['Value', problem.value === undefined ? null : `“${problem.value}”`],
                ['Exception code', problem.code ?? null],
              ]}
            />
            {source !== undefined && problem.line > 0 && <SourceLines source={source} line={problem.line} />}
          </PanelBody>
        </Panel>
      )}
    </Split>
  );
}

function titleOf(file: ImportedFile | StoredFile): string {
  return `${countOf(file.problemCount, 'problem')} in ${fileName(file.path)}`;
}

export function StoredProblems({ file, onClose }: { file: StoredFile; onClose(): void }): ReactNode {
  const { query, rows } = usePagedCall('problems', { source: file.source }, 'problems', 'count');
  return (
    <Dialog wide title={titleOf(file)} onClose={onClose}>
      <Loaded query={query}>
        <ProblemList rows={rows} source={file.source} />
      </Loaded>
    </Dialog>
  );
}

export function ListedProblems({ file, onClose }: { file: ImportedFile; onClose(): void }): ReactNode {
  return (
    <Dialog wide title={titleOf(file)} onClose={onClose}>
      {file.problems.length < file.problemCount && (
        <p className="muted">Showing the first {countOf(file.problems.length, 'problem')}.</p>
      )}
      <ProblemList rows={file.problems} />
    </Dialog>
  );
}
