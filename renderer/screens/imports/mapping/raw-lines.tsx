import { type ReactNode, useMemo } from 'react';
import type { PreviewLine } from '../../../../service/api/index.ts';
import { Panel } from '../../../components/layout.tsx';
import type { Column } from '../../../components/table/columns.tsx';
import { DataTable } from '../../../components/table/data-table.tsx';
import { countOf, formatCount } from '../../../format/numbers.ts';
import { columnCount, type Editing, usesOf } from './inputs.tsx';
import { Ruler } from './ruler.tsx';

const LINE_COLUMN: Column<PreviewLine> = {
  id: 'line',
  header: 'Line',
  kind: 'number',
  width: 50,
  cell: ({ line }) => line,
};

function Cells({ mapping, lines }: Editing): ReactNode {
  const columns = useMemo(() => {
    const cellColumns = Array.from(
      { length: columnCount(mapping, lines) },
      (_, index): Column<PreviewLine> => ({
        id: String(index),
        header: [index + 1, usesOf(mapping, index + 1)].filter(Boolean).join(' → '),
        cell: ({ cells, skipped }) => (
          <span className={skipped ? 'mapping-cell muted' : 'mapping-cell'} translate="no" title={cells[index]}>
            {cells[index]}
          </span>
        ),
      }),
    );
    return [LINE_COLUMN, ...cellColumns];
  }, [mapping, lines]);
  return <DataTable label="Lines of the file" columns={columns} rows={lines} />;
}

function extentOf(shown: number, lineCount: number | null): string {
  if (lineCount === null) return 'first lines';
  return `${shown < lineCount ? `${formatCount(shown)} of ` : ''}${countOf(lineCount, 'line')}`;
}

/** `lineCount` is null until the whole file has been read. */
export function RawLines({ lineCount, ...editing }: Editing & { lineCount: number | null }): ReactNode {
  const { mapping, lines } = editing;
  const { layout } = mapping;
  const keys = layout.type === 'fixed' && (
    <span className="muted">
      Click, or <kbd>←</kbd> <kbd>→</kbd> and <kbd>Space</kbd>, to start a column; <kbd>Shift</kbd> drags it
    </span>
  );
  return (
    <Panel
      fill
      title={
        <>
          The file <span className="muted">{extentOf(lines.length, lineCount)}</span>
        </>
      }
      actions={keys}
    >
      {layout.type === 'fixed' ? <Ruler {...editing} starts={layout.starts} /> : <Cells {...editing} />}
    </Panel>
  );
}
