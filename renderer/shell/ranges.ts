import { formatMonth, monthOf } from '../../core/common/time.ts';
import { minuteAt } from '../format/calendar.ts';

export interface Range {
  from: string;
  to: string;
}

const monthIn = (text: string): number => monthOf(minuteAt(`${text.slice(0, 7)}-01`));

/** Each ends with the current month, since later ones have not begun. */
export function usualRanges(today: string): (Range & { label: string })[] {
  const last = monthIn(today);
  const firsts = {
    'This quarter': last - (last % 3),
    'Year to date': last - (last % 12),
    'Last twelve months': last - 11,
  };
  return Object.entries(firsts).map(([label, first]) => ({ label, from: formatMonth(first), to: formatMonth(last) }));
}

/** The range of the same length just before this one, or just after it. */
export function shiftRange({ from, to }: Range, step: 1 | -1): Range {
  const [first, last] = [monthIn(from), monthIn(to)];
  const months = step * (last - first + 1);
  return { from: formatMonth(first + months), to: formatMonth(last + months) };
}

/** Every month from the earliest of these to the latest, newest first. */
export function monthsSpanning(months: readonly string[]): string[] {
  const [first, last] = [Math.min(...months.map(monthIn)), Math.max(...months.map(monthIn))];
  return Array.from({ length: last - first + 1 }, (_, step) => formatMonth(last - step));
}
