import { guidedColumns } from '../../../core/tables/guide.ts';
import type { TableName } from '../../../core/tables/rows.ts';
import type { Evidence, StandingRow } from '../../../service/api/index.ts';
import { type Column, column } from '../../components/table/columns.ts';
import { Blank, CarLink } from '../../components/values.tsx';

export function placeOf({ file, line }: Evidence): string {
  return `${file} line ${line}`;
}

export function rowColumns(table: TableName): Column<StandingRow>[] {
  return [
    ...guidedColumns(table).map(({ name, label, figure }) =>
      column<StandingRow>({
        id: name,
        header: label,
        kind: figure ? 'number' : undefined,
        width: table === 'rates' || table === 'statement' ? undefined : 110,
        cell: ({ cells }) => {
          const cell = cells[name];
          if (!cell) return <Blank />;
          return name === 'car' ? <CarLink car={cell} /> : cell;
        },
      }),
    ),
    column<StandingRow>({
      id: 'source',
      header: 'File and line',
      kind: 'prose',
      ruled: true,
      cell: (row) => (
        <span className="row-place muted" title={placeOf(row)}>
          <span>{row.file}</span> line {row.line}
        </span>
      ),
    }),
  ];
}
