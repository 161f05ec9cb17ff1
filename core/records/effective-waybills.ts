import { hourOf } from '../common/time.ts';
import type { Waybill } from './event-reports.ts';
import { compareSent } from './sent.ts';

/**
 * A car's waybills after deletes and corrections (§9.5), in order of start. The last message about a waybill wins.
 * Messages are matched by the hour, because a TRAIN80 drops the minutes (§9.15). A table row overrides any message for
 * the same hour, because only a row can give the end.
 */
export function effectiveWaybills(waybills: readonly Waybill[]): Waybill[] {
  const rows = waybills.filter(({ sent }) => !sent);
  const messages = waybills
    .flatMap((waybill) => (waybill.sent ? [{ waybill, sent: waybill.sent }] : []))
    .sort((a, b) => compareSent(a.sent, b.sent));
  const byHour = new Map(messages.map(({ waybill }) => [hourOf(waybill.start), waybill]));
  for (const { start } of rows) byHour.delete(hourOf(start));
  return [...rows, ...[...byHour.values()].filter(({ stcc }) => stcc !== '')].sort((a, b) => a.start - b.start);
}

const ELIGIBLE_STCCS = new Set(
  '05 10 13 14 15 16 17 19 33 39 63 64 93 95 98 99'.split(' ').map((ending) => `37422${ending}`),
);

export function hasRule4Stcc({ stcc }: Waybill): boolean {
  return ELIGIBLE_STCCS.has(stcc);
}
