import { useLayoutEffect, useState } from 'react';
import { setParams, useRoute } from '../../client/routing/navigation.ts';
import { useChangingInPlace } from '../../client/use-call.ts';
import type { PagedRows } from '../../client/use-paged-call.ts';
import { placeOf } from './cursor.ts';
import type { RowChoice } from './use-cursor.ts';

export interface QueueChoice<Row> extends RowChoice<Row> {
  /** Undefined while its page is not loaded. */
  row: Row | undefined;
  key: string | undefined;
  /** The cursor has moved to a row that is not loaded yet, so `row` is not the one that a key is meant for. */
  isAhead: boolean;
}

function remember(chosen: string, index: number): void {
  setParams({ chosen, row: String(index) }, { replace: true });
}

/** The chosen row of a work queue, kept in the address. When it leaves the queue, the row in its place is chosen. */
export function useQueueChoice<Row>(rows: PagedRows<Row>, keyOf: (row: Row) => string): QueueChoice<Row> {
  const { chosen, row: place } = useRoute().params;
  const index = placeOf(rows, (row) => keyOf(row) === chosen, Number(place));
  const row = rows.loaded.get(index);
  const key = row === undefined ? chosen : keyOf(row);
  const [isAhead, onAhead] = useState(false);

  // Pages are replaced one by one, so a row that is passing between two of them is missing for a moment.
  // While the cursor is ahead, saving the old choice would overwrite the one that the cursor is about to make.
  const isSettled = !useChangingInPlace() && !rows.stale && row !== undefined && !isAhead;
  const hasMoved = place !== undefined && (key !== chosen || String(index) !== place);
  // A passive effect could run after the next key, and take the choice back.
  useLayoutEffect(() => {
    if (isSettled && hasMoved && key) remember(key, index);
  }, [isSettled, hasMoved, key, index]);

  return { index, row, key, isAhead, onAhead, onChoose: (next, at) => remember(keyOf(next), at) };
}
