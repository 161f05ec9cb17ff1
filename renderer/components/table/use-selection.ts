import { useRef, useState } from 'react';
import type { PagedRows } from '../../calls/use-paged-call.ts';
import { toastError } from '../toast.tsx';

/** `all` is every row that passes the filters, fetched or not. */
type Picked = ReadonlySet<string> | 'all';

export interface RowSelection<Row> {
  picked: Picked;
  count: number;
  /** The keys of rows that were out of sight are on their way, so `picked` is not yet what was asked for. */
  pending: boolean;
  has(row: Row): boolean;
  nameOf(row: Row): string;
  keys(): Promise<string[]>;
  toggle(index: number): void;
  /** Selects as far as `to`, from the row where the range began, or else from `from`. */
  extend(from: number, to: number): void;
  /** The next range begins afresh. */
  dropAnchor(): void;
  selectAll(): void;
  clear(): void;
}

interface SelectionSource<Row> {
  rows: PagedRows<Row>;
  fetchRows(first: number, last: number): Promise<Row[]>;
  keyOf(row: Row): string;
  /** For the row's checkbox. */
  nameOf(row: Row): string;
}

const NONE: Picked = new Set();

/** Several rows of a paged list. Other filters or another order clear it, so that nothing unseen is acted on. */
export function useSelection<Row>({ rows, fetchRows, keyOf, nameOf }: SelectionSource<Row>): RowSelection<Row> {
  const { identity } = rows;
  const [state, setState] = useState({ identity, picked: NONE, pending: false });
  if (state.identity !== identity) setState({ identity, picked: NONE, pending: false });
  const { picked, pending } = state;
  const anchor = useRef<{ identity: string; index: number; before: Picked } | null>(null);

  function pick(next: Picked): void {
    setState({ identity, picked: next, pending: false });
  }

  function pickFrom(first: number, last: number, combine: (keys: string[]) => Picked): void {
    const held = Array.from({ length: last - first + 1 }, (_, offset) => rows.loaded.get(first + offset));
    if (held.every((row) => row !== undefined)) {
      pick(combine(held.map(keyOf)));
      return;
    }
    const waiting = { identity, picked, pending: true };
    const settle = (next: Picked): void =>
      setState((now) => (now === waiting ? { identity, picked: next, pending: false } : now));
    setState(waiting);
    fetchRows(first, last).then(
      (fetched) => settle(combine(fetched.map(keyOf))),
      (error) => {
        settle(NONE);
        toastError(error);
      },
    );
  }

  function toggle(index: number): void {
    const row = rows.loaded.get(index);
    if (row === undefined || rows.stale) return;
    const key = keyOf(row);
    anchor.current = null;
    if (picked === 'all') pickFrom(0, rows.count - 1, (keys) => new Set(keys.filter((other) => other !== key)));
    else pick(new Set(picked.has(key) ? [...picked].filter((other) => other !== key) : [...picked, key]));
  }

  function extend(from: number, to: number): void {
    if (rows.stale) return;
    if (anchor.current?.identity !== identity) anchor.current = { identity, index: Math.max(0, from), before: picked };
    const { index, before } = anchor.current;
    pickFrom(
      Math.min(index, to),
      Math.max(index, to),
      (keys) => new Set([...(before === 'all' ? [] : before), ...keys]),
    );
  }

  function replace(next: Picked): void {
    anchor.current = null;
    pick(next);
  }

  return {
    picked,
    pending,
    count: picked === 'all' ? rows.count : picked.size,
    has: (row) => picked === 'all' || picked.has(keyOf(row)),
    nameOf,
    keys: async () => (picked === 'all' ? (await fetchRows(0, rows.count - 1)).map(keyOf) : [...picked]),
    toggle,
    extend,
    dropAnchor: () => {
      anchor.current = null;
    },
    selectAll: () => replace(rows.stale ? NONE : 'all'),
    clear: () => replace(NONE),
  };
}
