import type { TableName } from '../../../core/records/rows.ts';
import { guidedColumns } from '../../../core/tables/guide.ts';
import type { EffectiveRow, Evidence } from '../../../service/api/index.ts';
import type { Column } from '../../components/table/columns.tsx';
import { AsWritten, Blank, CarLink } from '../../components/values.tsx';

export function placeOf({ file, line }: Evidence): string {
  return `${file} line ${line}`;
}

export function rowColumns(table: TableName): Column<EffectiveRow>[] {
  return [
    ...guidedColumns(table).map(
      ({ name, label, figure }): Column<EffectiveRow> => ({
        id: name,
        header: label,
        kind: figure ? 'number' : undefined,
        width: table === 'rates' || table === 'statement' || table === 'parties' ? undefined : 110,
        cell: ({ cells }) => {
          const cell = cells[name];
          if (!cell) return <Blank />;
          if (table === 'parties')
            return (
              <span className="row-words" translate="no" title={cell}>
                {cell}
              </span>
            );
          return name === 'car' ? <CarLink car={cell} /> : <AsWritten text={cell} />;
        },
      }),
    ),
    {
      id: 'source',
      header: 'File and line',
      kind: 'prose',
      ruled: true,
      minor: true,
      cell: (row) => (
        <span className="row-place muted" title={placeOf(row)}>
          <span className="clipped" translate="no">
            {row.file}
          </span>{' '}
          line {row.line}
        </span>
      ),
    },
  ];
}
