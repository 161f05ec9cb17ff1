// Written out digit by digit, so that a figure reads the same whatever the computer's locale.
import { dollars, grouped } from '../../core/common/words.ts';

const MINUS = '\u2212';

/** `12,345`. A fraction keeps its digits. */
export function formatCount(value: number): string {
  const fraction = String(value).split('.')[1];
  return `${value < 0 ? MINUS : ''}${grouped(Math.trunc(Math.abs(value)))}${fraction ? `.${fraction}` : ''}`;
}

/** `$1,234.50`. An amount with no rate is never shown as $0. */
export function formatMoney(cents: number | null): string {
  return cents === null ? 'No rate' : dollars(cents).replace('-', MINUS);
}

/** `+$12.00` or `−$12.00` */
export function formatDifference(cents: number): string {
  return `${cents > 0 ? '+' : ''}${formatMoney(cents)}`;
}

/** `1 car`, `1,200 cars` */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** `31–60` or `Over 90`, in days */
export function formatAge({ fromDays, toDays }: { fromDays: number; toDays: number | null }): string {
  return toDays === null ? `Over ${fromDays - 1}` : `${fromDays}–${toDays}`;
}

/** `$40.00 at risk ($12.50 unconfirmed)` */
export function formatDisputedAmount(cents: number, name: string, unconfirmedCents: number): string {
  return `${formatMoney(cents)} ${name}${unconfirmedCents > 0 ? ` (${formatMoney(unconfirmedCents)} unconfirmed)` : ''}`;
}
