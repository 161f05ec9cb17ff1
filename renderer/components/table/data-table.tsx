import './data-table.css';
import type { RowData } from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useEffectEvent, useId, useRef } from 'react';
import type { PagedRows } from '../../client/use-paged-call.ts';
import { ErrorNotice } from '../feedback.tsx';
import { useInitialFocus } from '../use-initial-focus.ts';
import { type Columns, cellClass } from './columns.tsx';
import { rowAfterKey } from './cursor.ts';
import { SelectAllCell, SelectCell, selectByKey } from './select-cells.tsx';
import { HeaderCell, RowCells, Spacer } from './table-parts.tsx';
import { type RowChoice, useCursor } from './use-cursor.ts';
import { useFit } from './use-fit.ts';
import { type Sorting, useRows } from './use-rows.ts';
import type { RowSelection } from './use-selection.ts';

/** Of every row, headings and totals too, as data-table.css sets it. */
const ROW_HEIGHT = 30;
/** A list that is acted on keeps its cursor above the toast that reports each action. */
const TOAST_CLEARANCE = 2 * ROW_HEIGHT;
/** Dragging the scroll bar passes many pages that nobody wants to read. */
const SCROLL_PAUSE_MILLISECONDS = 40;

export interface DataTableProps<Row extends RowData> {
  label: string;
  /** `columns` and `rows` must keep their identity between renders. */
  columns: Columns<Row>;
  rows: readonly Row[] | PagedRows<Row>;
  sorting?: Sorting;
  /** By column id. */
  totals?: Record<string, ReactNode>;
  /** A click or an arrow key chooses a row. */
  choice?: RowChoice<Row>;
  /** Gives each row a checkbox. */
  selection?: RowSelection<Row> | undefined;
  /** Enter or a double click opens a row. Where rows cannot be chosen, one click does. */
  onOpen?(row: Row): void;
  /** The screen's main list, which takes the keyboard when nothing else has it. */
  main?: boolean;
  /** Shown instead of a table with no rows. */
  empty?: ReactNode;
}

/** A table of any length: only the visible rows are drawn, and only their pages are fetched. */
export function DataTable<Row extends RowData>(props: DataTableProps<Row>): ReactNode {
  const { label, columns, rows, sorting, totals, choice, selection, onOpen, empty } = props;
  const paged = 'loaded' in rows ? rows : null;
  const scroller = useRef<HTMLDivElement>(null);
  const { isTight, visibility } = useFit(scroller, columns, ('loaded' in rows ? rows.count : rows.length) > 0);
  const { table, count, rowAt } = useRows(rows, columns, visibility, sorting);
  const headings = table.getHeaderGroups();
  const leaves = table.getVisibleLeafColumns();
  const columnCount = leaves.length + (selection ? 1 : 0);
  const id = useId();
  const grid = useRef<HTMLTableElement>(null);
  useInitialFocus(grid, (props.main ?? false) && count > 0);
  const headHeight = headings.length * ROW_HEIGHT;
  const footHeight = totals ? ROW_HEIGHT : 0;
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
    paddingStart: headHeight,
    paddingEnd: footHeight,
    scrollPaddingStart: headHeight,
    scrollPaddingEnd: footHeight + (selection ? TOAST_CLEARANCE : 0),
  });
  const items = virtualizer.getVirtualItems();
  const first = items[0]?.index ?? 0;
  const last = items.at(-1)?.index ?? -1;

  const show = paged?.show;
  useEffect(() => {
    const timer = setTimeout(() => show?.(first, last), SCROLL_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [show, first, last]);

  const chosen = choice?.index ?? -1;
  const identity = paged?.identity;
  const { cursor, cursorRow, moveTo } = useCursor({
    choice,
    count,
    identity,
    height: virtualizer.scrollRect?.height,
    rowAt: (index) => rowAt(index)?.original,
    scrollTo: (index) => virtualizer.scrollToIndex(index),
  });
  const rewind = useEffectEvent(() => chosen < 0 && scroller.current?.scrollTo({ top: 0 }));
  useEffect(() => void (identity && rewind()), [identity]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.altKey) return;
    if (event.key === 'Enter' && cursorRow) onOpen?.(cursorRow);
    if (selection && selectByKey(event, selection, cursor)) return;
    const rowsPerPage = Math.floor(((scroller.current?.clientHeight ?? 0) - headHeight - footHeight) / ROW_HEIGHT);
    const index = rowAfterKey(event.key, cursor, count, rowsPerPage);
    if (index === null) return;
    event.preventDefault();
    if (event.shiftKey) selection?.extend(cursor, index);
    else selection?.dropAnchor();
    moveTo(index);
    virtualizer.scrollToIndex(index);
  }

  function onClick(event: MouseEvent, index: number, row: Row): void {
    if (event.target instanceof Element && event.target.closest('a, button')) return;
    const isOnBox = event.target instanceof Element && event.target.closest('.cell-select') !== null;
    moveTo(index);
    if (selection && (event.shiftKey || event.ctrlKey || event.metaKey || isOnBox)) {
      grid.current?.focus({ preventScroll: true });
      if (event.shiftKey) selection.extend(cursor, index);
      else selection.toggle(index);
      return;
    }
    selection?.dropAnchor();
    if (!choice || event.detail === 2) onOpen?.(row);
  }

  if (count === 0) return empty;
  return (
    <>
      {paged?.failure && <ErrorNotice {...paged.failure} />}
      <div className={isTight ? 'data-table data-table-tight' : 'data-table'} ref={scroller} aria-busy={paged?.stale}>
        <table
          // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA allows a table to be a grid
          role="grid"
          ref={grid}
          tabIndex={0}
          className={choice || onOpen ? 'rows-respond' : undefined}
          aria-label={label}
          aria-rowcount={headings.length + count + (totals ? 1 : 0)}
          aria-activedescendant={cursor >= first && cursor <= last ? `${id}-${cursor}` : undefined}
          onKeyDown={onKeyDown}
          onMouseDown={selection && ((event) => event.shiftKey && event.preventDefault())}
        >
          <thead className="caption">
            {headings.map((group, index) => (
              <tr key={group.id} aria-rowindex={index + 1}>
                {selection && (index === 0 ? <SelectAllCell selection={selection} grid={grid} /> : <td />)}
                {group.headers.map((header) => (
                  <HeaderCell key={header.id} header={header} />
                ))}
              </tr>
            ))}
          </thead>
          <Spacer height={first * ROW_HEIGHT} columnCount={columnCount} />
          <tbody>
            {items.map(({ index }) => {
              const row = rowAt(index);
              return (
                <tr
                  key={index}
                  id={`${id}-${index}`}
                  className={index === cursor ? 'row-cursor' : undefined}
                  aria-rowindex={headings.length + index + 1}
                  aria-selected={choice && index === chosen}
                  onClick={row && ((event) => onClick(event, index, row.original))}
                >
                  {row && selection && <SelectCell selection={selection} row={row.original} />}
                  {row ? (
                    <RowCells row={row} columns={columns} visibility={visibility} />
                  ) : (
                    <td className="cell-loading" colSpan={columnCount} />
                  )}
                </tr>
              );
            })}
          </tbody>
          <Spacer height={(count - 1 - last) * ROW_HEIGHT} columnCount={columnCount} />
          {totals && (
            <tfoot>
              <tr aria-rowindex={headings.length + count + 1}>
                {selection && <td />}
                {leaves.map((leaf) => (
                  <td key={leaf.id} className={cellClass(leaf.columnDef.meta)}>
                    {totals[leaf.id]}
                  </td>
                ))}
              </tr>
            </tfoot>
          )}
        </table>
      </div>
    </>
  );
}
