// Pieces that definitions use to write a row's key, its cells and its description.
import type { CarSeries } from '../records/rows.ts';
import { LARGEST_CAR_NUMBER } from './cell-types.ts';

export function orBlank<Value>(value: Value | null, format: (value: Value) => string = String): string {
  return value === null ? '' : format(value);
}

/** `rates GOEM 0-999999 PVRR 2026-01 *`, where a star stands for a blank. */
export function joinKey(...parts: (string | null)[]): string {
  return parts.map((part) => part || '*').join(' ');
}

export function seriesKey({ mark, fromNumber, toNumber }: CarSeries): string {
  return `${mark} ${fromNumber}-${toNumber}`;
}

export function seriesCells({
  mark,
  fromNumber,
  toNumber,
}: CarSeries): Record<'mark' | 'from_number' | 'to_number', string> {
  const isWhole = fromNumber === 0 && toNumber === LARGEST_CAR_NUMBER;
  return { mark, from_number: isWhole ? '' : String(fromNumber), to_number: isWhole ? '' : String(toNumber) };
}

export function nameSeries({ mark, fromNumber, toNumber }: CarSeries): string {
  if (fromNumber === 0 && toNumber === LARGEST_CAR_NUMBER) return mark;
  return fromNumber === toNumber ? `${mark} ${fromNumber}` : `${mark} ${fromNumber} to ${toNumber}`;
}

/** ` from 2026-01 to 2026-06`, or as much of it as the row gives. */
export function nameTerm(from: number | null, to: number | null, format: (limit: number) => string): string {
  return (from === null ? '' : ` from ${format(from)}`) + (to === null ? '' : ` to ${format(to)}`);
}
