import type { Waybill } from '../reports.ts';
import { compareImported, compareSent } from '../sent.ts';
import { hourOf } from '../time.ts';

function lastOfEach<Item>(items: Item[], keyOf: (item: Item) => number, compare: (a: Item, b: Item) => number): Item[] {
  return [...new Map(items.sort(compare).map((item) => [keyOf(item), item])).values()];
}

/**
 * One car's waybills once deletes and corrections are applied (§9.5), in order of their start. Of the messages about a
 * waybill the last one sent stands. They are matched by the hour, since a TRAIN80 drops the minutes (§9.15). A table
 * row corrects an earlier row with its start, and any message of its hour, as only a row can give the end.
 */
export function standingWaybills(waybills: readonly Waybill[]): Waybill[] {
  const rows = lastOfEach(
    waybills.filter(({ sent }) => !sent),
    ({ start }) => start,
    compareImported,
  );
  const messages = lastOfEach(
    waybills.flatMap((waybill) => (waybill.sent ? [{ waybill, sent: waybill.sent }] : [])),
    ({ waybill }) => hourOf(waybill.start),
    (a, b) => compareSent(a.sent, b.sent),
  )
    .map(({ waybill }) => waybill)
    .filter(({ stcc, start }) => stcc !== '' && !rows.some((row) => hourOf(row.start) === hourOf(start)));
  return [...rows, ...messages].sort((a, b) => a.start - b.start);
}
