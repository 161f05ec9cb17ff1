import {
  type CellContext,
  type ColumnDef,
  columnVisibilityFeature,
  createSortedRowModel,
  metaHelper,
  type RowData,
  rowSortingFeature,
  tableFeatures,
} from '@tanstack/react-table';
import type { CSSProperties, ReactNode } from 'react';
import { withAmericanDates } from '../../../core/common/american-dates.ts';
import { compareValues, sum } from '../../../core/common/lists.ts';
import { formatCount, formatMoney } from '../../format/numbers.ts';
import { Blank, Money } from '../values.tsx';

interface ColumnStyle {
  /** `number` and `money` (in cents) are aligned right. `prose` takes the spare width, or is cut short. */
  kind?: 'number' | 'money' | 'prose';
  /** In pixels: the least width of `prose`, and the usual width of any other. Figures are never cut short. */
  width?: number;
  strong?: boolean;
  /** Draws a line down the left side, where a group of columns starts. */
  ruled?: boolean;
  /** Dropped when the table has no room for all its columns. The row's detail must have it too. */
  minor?: boolean;
  /** Like `minor`, but dropped only after every `minor` column. */
  spare?: boolean;
}

export const features = tableFeatures({
  columnVisibilityFeature,
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
  columnMeta: metaHelper<ColumnStyle>(),
});

export type Features = typeof features;

type Value = string | number | null;
type FieldOf<Row> = { [Key in keyof Row]: Row[Key] extends Value ? Key : never }[keyof Row] & string;

interface ColumnBase<Row> extends ColumnStyle {
  /** In a paged table, a sortable column's id is the service's sort key. */
  id: string;
  header: string;
  /** Drawn in place of `header`, such as a scale. */
  heading?: ReactNode;
  cell?(row: Row): ReactNode;
  /** Makes the column sortable. */
  sortBy?(row: Row): Value;
}

/** With no `cell`, a column shows the value that it sorts by, or else the field that its id names. */
export type Column<Row> = ColumnBase<Row> & ({ cell: unknown } | { sortBy: unknown } | { id: FieldOf<Row> });

/** Each is a column, or several under a heading of their own. */
export type Columns<Row> = readonly (Column<Row> | { header: string; columns: Column<Row>[] })[];

export type AmountColumn<Row> = Column<Row> & { sortBy(row: Row): number };

/** Dollars, or a dash for none. */
export function amountColumn<Row>(
  id: string,
  header: string,
  centsOf: (row: Row) => number,
  style?: ColumnStyle,
): AmountColumn<Row> {
  const cell = (row: Row): ReactNode => (centsOf(row) === 0 ? <Blank /> : formatMoney(centsOf(row)));
  return { id, header, kind: 'number', cell, sortBy: centsOf, ...style };
}

export function totalsOf<Row>(columns: readonly AmountColumn<Row>[], rows: readonly Row[]): Record<string, string> {
  return Object.fromEntries(columns.map(({ id, sortBy }) => [id, formatMoney(sum(rows, sortBy))]));
}

function showValue(value: Value, { kind }: ColumnStyle): ReactNode {
  if (kind === 'money' && typeof value !== 'string') return <Money cents={value} />;
  return typeof value === 'number' ? formatCount(value) : (value ?? <Blank />);
}

/** Bare text passes through no element of ours, so its dates are written here. */
function drawn(content: ReactNode): ReactNode {
  return typeof content === 'string' ? withAmericanDates(content) : content;
}

function definitionOf<Row extends RowData>({
  id,
  header,
  heading,
  cell,
  sortBy,
  ...meta
}: ColumnBase<Row>): ColumnDef<Features, Row> {
  const show = cell ?? ((row: Row) => showValue(sortBy ? sortBy(row) : (row[id as keyof Row] as Value), meta));
  const shown = {
    id,
    header: heading ? () => heading : header,
    meta,
    cell: ({ row }: CellContext<Features, Row>) => drawn(show(row.original)),
  };
  if (!sortBy) return shown;
  return {
    ...shown,
    accessorFn: sortBy,
    sortDescFirst: meta.kind === 'number' || meta.kind === 'money',
    sortFn: (a, b) => compareValues(sortBy(a.original), sortBy(b.original)),
  };
}

export function definitionsOf<Row extends RowData>(columns: Columns<Row>): ColumnDef<Features, Row>[] {
  return columns.map((one) => {
    if (!('columns' in one)) return definitionOf<Row>(one);
    const members = one.columns.map((member, index) => definitionOf<Row>({ ...member, ruled: index === 0 }));
    return { id: `group-${one.header}`, header: one.header, meta: { ruled: true }, columns: members };
  });
}

/** The ids of the columns that a table can do without, the first to go first. Equals go from the right. */
export function dropOrder<Row>(columns: Columns<Row>): string[] {
  const fromRight = columns.flatMap((one) => ('columns' in one ? one.columns : [one])).reverse();
  const dropped = [
    ...fromRight.filter(({ minor }) => minor),
    ...fromRight.filter(({ spare, minor }) => spare && !minor),
  ];
  return dropped.map(({ id }) => id);
}

const LEAST_PROSE_WIDTH = 140;

export function widthStyle({ kind, width }: ColumnStyle = {}): CSSProperties {
  return kind === 'prose'
    ? { minWidth: width ?? LEAST_PROSE_WIDTH }
    : ({ '--width': width && `${width}px` } as CSSProperties);
}

export function cellClass({ kind, strong, ruled }: ColumnStyle = {}): string {
  return [kind && `cell-${kind}`, strong && 'cell-strong', ruled && 'cell-ruled'].filter(Boolean).join(' ');
}
