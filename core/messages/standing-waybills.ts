import { groupBy } from '../lists.ts';
import type { Waybill } from '../reports.ts';
import { compareSent } from '../sent.ts';
import { hourOf } from '../time.ts';

/**
 * One car's waybills once deletes and corrections are applied (§9.5), in order of their start. Of the messages about a
 * waybill the last one sent stands. They are matched by the hour, since a TRAIN80 drops the minutes (§9.15).
 */
export function standingWaybills(waybills: readonly Waybill[]): Waybill[] {
  const messages = waybills.flatMap((waybill) => (waybill.sent ? [{ waybill, sent: waybill.sent }] : []));
  const latest = [...groupBy(messages, ({ waybill }) => `${hourOf(waybill.start)}`).values()].flatMap((same) =>
    same.sort((a, b) => compareSent(a.sent, b.sent)).slice(-1),
  );
  return [...waybills.filter((row) => !row.sent), ...latest.map(({ waybill }) => waybill)]
    .filter((waybill) => waybill.stcc !== '')
    .sort((a, b) => a.start - b.start);
}
