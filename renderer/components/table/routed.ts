// A table's order and chosen row, kept in the address so that back and forward return to them.

import { useState } from 'react';
import { setFilters, setParams, useRoute } from '../../client/routing/navigation.ts';
import { oneOf } from '../../client/routing/route.ts';
import type { PagedRows } from '../../client/use-paged-call.ts';
import type { RowChoice } from './use-cursor.ts';
import type { Sorting } from './use-rows.ts';

export function useRoutedSorting<Key extends string>(
  keys: readonly Key[],
  initial: { id: Key; desc: boolean },
): Sorting & { args: { sort: Key; descending: boolean } } {
  const { params } = useRoute();
  const key = oneOf(params.sort, keys);
  const sort = key ? { id: key, desc: params.order === 'descending' } : initial;
  return {
    sort,
    args: { sort: sort.id, descending: sort.desc },
    onSort: ({ id, desc }) => setFilters({ sort: id, order: desc ? 'descending' : undefined }),
  };
}

/** With `orFirst`, the first row is chosen until another is. */
export function useRoutedChoice<Row>(
  rows: PagedRows<Row>,
  keyOf: (row: Row) => string,
  { orFirst = false }: { orFirst?: boolean } = {},
): RowChoice<Row> & { row: Row | undefined } {
  const { chosen, row: place } = useRoute().params;
  const onChoose = (row: Row, index: number): void =>
    setParams({ chosen: keyOf(row), row: String(index) }, { replace: true });
  const isOutOfReach = (at: number): boolean => at < rows.count && !rows.loaded.has(at);

  // Remember the chosen row, because its page is dropped when the list is scrolled far away.
  const [held, setHeld] = useState<[number, Row]>();
  const found = [...rows.loaded].find(([, row]) => keyOf(row) === chosen);
  if (found && (found[0] !== held?.[0] || found[1] !== held[1])) setHeld(found);
  const [index, row] = found ?? (held && keyOf(held[1]) === chosen && isOutOfReach(held[0]) ? held : []);
  if (index !== undefined) return { index, row, onChoose };

  const awaited = Number(place);
  if (Number.isInteger(awaited) && awaited > 0 && isOutOfReach(awaited)) {
    return { index: awaited, row: undefined, onChoose };
  }
  return orFirst ? { index: 0, row: rows.loaded.get(0), onChoose } : { index: -1, row: undefined, onChoose };
}
