// The checkboxes are left out of the tab order: the table has the keyboard, and Space and Ctrl+A check them.

import type { KeyboardEvent, ReactNode, RefObject } from 'react';
import type { RowSelection } from './use-selection.ts';

/** Space checks a row, Ctrl+A checks all rows and Escape clears them. Returns whether the key was one of these. */
export function selectByKey<Row>(event: KeyboardEvent, selection: RowSelection<Row>, cursor: number): boolean {
  if (event.key === ' ') selection.toggle(cursor);
  else if (event.key.toLowerCase() === 'a' && (event.ctrlKey || event.metaKey)) selection.selectAll();
  else if (event.key === 'Escape' && (selection.count > 0 || selection.pending)) selection.clear();
  else return false;
  event.preventDefault();
  return true;
}

/** Its row handles the click, which may be anywhere in the cell. */
export function SelectCell<Row>({ selection, row }: { selection: RowSelection<Row>; row: Row }): ReactNode {
  return (
    <td className="cell-select">
      <input
        type="checkbox"
        tabIndex={-1}
        aria-label={`Select ${selection.nameOf(row)}`}
        checked={selection.has(row)}
        readOnly
      />
    </td>
  );
}

interface SelectAllProps<Row> {
  selection: RowSelection<Row>;
  grid: RefObject<HTMLElement | null>;
}

export function SelectAllCell<Row>({ selection, grid }: SelectAllProps<Row>): ReactNode {
  const isAll = selection.picked === 'all';
  return (
    <td className="cell-select">
      <input
        type="checkbox"
        tabIndex={-1}
        aria-label="Select all that match"
        title="Select all that match (Ctrl+A)"
        checked={isAll}
        ref={(box) => {
          if (box) box.indeterminate = !isAll && selection.count > 0;
        }}
        onChange={() => {
          if (isAll) selection.clear();
          else selection.selectAll();
          grid.current?.focus({ preventScroll: true });
        }}
      />
    </td>
  );
}
