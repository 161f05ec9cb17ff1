import { type UseQueryResult, useQueries } from '@tanstack/react-query';
import { useCallback, useMemo, useState } from 'react';
import type { ArgsOf, ReplyOf } from '../../service/api/index.ts';
import type { PageCallName } from './index.ts';
import { laterPagesFor, PAGE_SIZE } from './pages.ts';
import { queryClient } from './query-client.ts';
import { callQuery, useCall } from './use-call.ts';

/** A long list of which only the rows near the visible ones are held. */
export interface PagedRows<Row> {
  count: number;
  /** By position in the whole list. */
  loaded: ReadonlyMap<number, Row>;
  /** Changes with the filters and the order. */
  identity: string;
  /** The rows are those of the previous filters. */
  stale: boolean;
  /** A page that could not be fetched. */
  failure: { error: Error; retry: () => void } | null;
  show(first: number, last: number): void;
}

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

function fieldOf<Value>(reply: unknown, key: PropertyKey): Value {
  return (reply as Record<PropertyKey, Value>)[key] as Value;
}

interface LaterPages<Reply> {
  replies: (Reply | undefined)[];
  error: Error | null;
  refetch: (() => unknown) | undefined;
}

function combine<Reply>(results: UseQueryResult<Reply>[]): LaterPages<Reply> {
  const failed = results.find((result) => result.isError);
  return { replies: results.map((result) => result.data), error: failed?.error ?? null, refetch: failed?.refetch };
}

/**
 * A call that takes `offset` and `limit`. `query` holds the first page, and with it the totals.
 * `rowsKey` and `countKey` say where the reply has its rows and the length of the whole list.
 */
export function usePagedCall<
  Name extends PageCallName,
  Key extends keyof ReplyOf<Name>,
  Row = ItemOf<ReplyOf<Name>[Key]>,
>(
  name: Name,
  args: ArgsOf<Name>,
  rowsKey: Key,
  countKey: keyof ReplyOf<Name> & ('count' | `${string}Count`),
): {
  query: UseQueryResult<ReplyOf<Name>>;
  rows: PagedRows<Row>;
  /** Both ends included, whether or not their pages are held. */
  fetchRows(first: number, last: number): Promise<Row[]>;
} {
  const pageArgs = (page: number): ArgsOf<Name> => ({ ...args, offset: page * PAGE_SIZE, limit: PAGE_SIZE });
  const identity = JSON.stringify(args);
  const query = useCall(name, pageArgs(0), { keepPrevious: true });
  const { data: first, isPlaceholderData: stale } = query;
  const count = first ? fieldOf<number>(first, countKey) : 0;

  const [wanted, setWanted] = useState({ identity, pages: [] as number[] });
  const pages = useMemo(() => (wanted.identity === identity && !stale ? wanted.pages : []), [wanted, identity, stale]);
  const show = useCallback(
    (from: number, to: number): void => {
      const next = { identity, pages: laterPagesFor(from, to, count) };
      setWanted((last) => (last.identity === identity && last.pages.join() === next.pages.join() ? last : next));
    },
    [identity, count],
  );
  const later = useQueries({
    queries: pages.map((page) => callQuery(name, pageArgs(page))),
    combine: combine as (results: unknown[]) => LaterPages<ReplyOf<Name>>,
  });

  const rows = useMemo((): PagedRows<Row> => {
    const loaded = new Map<number, Row>();
    const replies = [first, ...later.replies];
    for (const [position, page] of [0, ...pages].entries()) {
      const reply = replies[position];
      for (const [index, row] of (reply ? fieldOf<Row[]>(reply, rowsKey) : []).entries())
        loaded.set(page * PAGE_SIZE + index, row);
    }
    const failure = later.error && { error: later.error, retry: () => void later.refetch?.() };
    return { count, loaded, identity, stale, failure, show };
  }, [first, later, pages, rowsKey, count, identity, stale, show]);
  const fetchRows = async (from: number, to: number): Promise<Row[]> =>
    fieldOf(await queryClient.fetchQuery(callQuery(name, { ...args, offset: from, limit: to - from + 1 })), rowsKey);
  return { query, rows, fetchRows };
}
