import { FlexRender, type Header, type RowData, type Row as TableRow } from '@tanstack/react-table';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { cellClass, type Features, widthStyle } from './columns.tsx';

export function HeaderCell<Row extends RowData>({ header }: { header: Header<Features, Row> }): ReactNode {
  const { column } = header;
  const { meta } = column.columnDef;
  if (header.isPlaceholder) return <td className={cellClass({ ruled: meta?.ruled })} />;
  const title = <FlexRender header={header} />;
  if (header.subHeaders.length > 0) {
    return (
      <th className={`cell-group ${cellClass(meta)}`} scope="colgroup" colSpan={header.colSpan}>
        {title}
      </th>
    );
  }
  const sorted = column.getIsSorted();
  const order = sorted === 'asc' ? 'ascending' : 'descending';
  return (
    <th className={cellClass(meta)} scope="col" style={widthStyle(meta)} aria-sort={sorted ? order : undefined}>
      {column.getCanSort() ? (
        <button type="button" onClick={column.getToggleSortingHandler()}>
          {title}
          {sorted && (sorted === 'asc' ? <ArrowUp /> : <ArrowDown />)}
        </button>
      ) : (
        title
      )}
    </th>
  );
}

function Cells<Row extends RowData>({
  row,
}: {
  row: TableRow<Features, Row>;
  columns: unknown;
  visibility: unknown;
}): ReactNode {
  return row.getVisibleCells().map((cell) => (
    <td key={cell.id} className={cellClass(cell.column.columnDef.meta)}>
      <FlexRender cell={cell} />
    </td>
  ));
}

/** Drawn again only when the row or the columns change, so scrolling draws only the rows that come into view. */
export const RowCells = memo(Cells) as typeof Cells;

/** Takes up the height of the rows that are scrolled out of sight. */
export function Spacer({ height, columnCount }: { height: number; columnCount: number }): ReactNode {
  if (height <= 0) return null;
  return (
    <tbody aria-hidden="true">
      <tr>
        <td className="cell-spacer" colSpan={columnCount} style={{ height }} />
      </tr>
    </tbody>
  );
}
