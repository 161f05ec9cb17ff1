import { useEffectEvent, useLayoutEffect, useRef, useState } from 'react';

export interface RowChoice<Row> {
  /** The chosen row's place in the list, or −1. The table keeps it in sight. */
  index: number;
  onChoose(row: Row, index: number): void;
  /** Called with true when the cursor moves to a row that is not loaded yet, and with false once it is. */
  onAhead?(isAhead: boolean): void;
}

interface CursorSource<Row> {
  choice: RowChoice<Row> | undefined;
  count: number;
  /** Changes with the filters and the order. */
  identity: string | undefined;
  /** The room for rows. */
  height: number | undefined;
  rowAt(index: number): Row | undefined;
  scrollTo(index: number): void;
}

interface Cursor<Row> {
  cursor: number;
  cursorRow: Row | undefined;
  moveTo(index: number): void;
}

/**
 * The cursor follows the choice, but runs ahead of it to a row whose page is not loaded, and waits there.
 * These are layout effects because a queued key is handled before a passive one, and would act on the wrong row.
 */
export function useCursor<Row>({ choice, count, identity, height, rowAt, scrollTo }: CursorSource<Row>): Cursor<Row> {
  const chosen = choice?.index ?? -1;
  const [place, setPlace] = useState(chosen);
  const cursor = Math.min(place, count - 1);
  const cursorRow = rowAt(cursor);
  const waiting = useRef<{ identity: string | undefined } | null>(null);

  const follow = useEffectEvent(() => {
    if (waiting.current?.identity !== identity) waiting.current = null;
    const index = waiting.current ? cursor : chosen;
    setPlace(index);
    if (index >= 0) scrollTo(index);
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: each of these can put the cursor out of sight
  useLayoutEffect(() => follow(), [chosen, identity, height]);

  const choose = useEffectEvent((row: Row) => choice?.onChoose(row, cursor));
  useLayoutEffect(() => {
    if (!waiting.current || !cursorRow) return;
    waiting.current = null;
    choose(cursorRow);
  }, [cursorRow]);

  const isAhead = cursor !== chosen && !cursorRow;
  const onAhead = choice?.onAhead;
  useLayoutEffect(() => onAhead?.(isAhead), [onAhead, isAhead]);

  function moveTo(index: number): void {
    const row = rowAt(index);
    waiting.current = row ? null : { identity };
    setPlace(index);
    if (row) choice?.onChoose(row, index);
  }

  return { cursor, cursorRow, moveTo };
}
