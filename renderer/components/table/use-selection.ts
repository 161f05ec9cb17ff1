import { useRef, useState } from 'react';
import type { PagedRows } from '../../client/use-paged-call.ts';
import { toastError } from '../toast.tsx';

/** `all` is every row that passes the filters, fetched or not. */
type Picked = ReadonlySet<string> | 'all';
/** Each change builds on the one before it, even while that one waits for its rows. */
type Asked = Picked | Promise<Picked>;

interface SelectionState {
  identity: string;
  picked: Picked;
  asked: Asked;
}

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
  /** Makes the next range start from a new row. */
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

/** Runs synchronously when it can, so that a loaded row is checked as soon as the key is pressed. */
function after<Value>(value: Value | Promise<Value>, next: (value: Value) => Asked): Asked {
  return value instanceof Promise ? value.then(next) : next(value);
}

function toggled(keys: Iterable<string>, key: string): Picked {
  const next = new Set(keys);
  if (!next.delete(key)) next.add(key);
  return next;
}

/** Several rows of a paged list. Other filters or another order clear it, so that nothing unseen is acted on. */
export function useSelection<Row>({ rows, fetchRows, keyOf, nameOf }: SelectionSource<Row>): RowSelection<Row> {
  const { identity } = rows;
  const empty: SelectionState = { identity, picked: NONE, asked: NONE };
  const [state, setState] = useState(empty);
  if (state.identity !== identity) setState(empty);
  const { picked, asked } = state;
  const anchor = useRef<{ identity: string; index: number; before: Asked } | null>(null);

  function ask(next: Asked): void {
    if (!(next instanceof Promise)) {
      setState({ identity, picked: next, asked: next });
      return;
    }
    const settle = (settled: Picked): void =>
      setState((now) => (now.asked === next ? { identity, picked: settled, asked: settled } : now));
    setState({ identity, picked, asked: next });
    next.then(settle, (error) => {
      anchor.current = null;
      settle(NONE);
      toastError(error);
    });
  }

  function keysAt(first: number, last: number): string[] | Promise<string[]> {
    const held = Array.from({ length: last - first + 1 }, (_, offset) => rows.loaded.get(first + offset));
    if (held.every((row) => row !== undefined)) return held.map(keyOf);
    return fetchRows(first, last).then((fetched) => fetched.map(keyOf));
  }

  function keysOf(some: Picked): Iterable<string> | Promise<string[]> {
    return some === 'all' ? keysAt(0, rows.count - 1) : some;
  }

  function toggle(index: number): void {
    if (index < 0 || rows.stale) return;
    const flip = (before: Picked, key: string | undefined): Asked =>
      key === undefined ? before : after(keysOf(before), (keys) => toggled(keys, key));
    replace(after(keysAt(index, index), ([key]) => after(asked, (before) => flip(before, key))));
  }

  function extend(from: number, to: number): void {
    if (rows.stale) return;
    if (anchor.current?.identity !== identity) anchor.current = { identity, index: Math.max(0, from), before: asked };
    const { index, before } = anchor.current;
    const range = keysAt(Math.min(index, to), Math.max(index, to));
    ask(after(range, (keys) => after(before, (kept) => new Set([...(kept === 'all' ? [] : kept), ...keys]))));
  }

  function replace(next: Asked): void {
    anchor.current = null;
    ask(next);
  }

  return {
    picked,
    pending: asked !== picked,
    count: picked === 'all' ? rows.count : picked.size,
    has: (row) => picked === 'all' || picked.has(keyOf(row)),
    nameOf,
    keys: async () => [...(await keysOf(picked))],
    toggle,
    extend,
    dropAnchor: () => {
      anchor.current = null;
    },
    selectAll: () => replace(rows.stale ? NONE : 'all'),
    clear: () => replace(NONE),
  };
}
