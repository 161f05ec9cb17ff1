// Dates as Americans write them. Each function takes ISO text, and never passes it through the computer's zone.

const MONTH_NAMES = 'January February March April May June July August September October November December'.split(' ');

export function nameOfMonthIn(text: string): string {
  return MONTH_NAMES[Number(text.slice(5, 7)) - 1] ?? '';
}

/** `March 2026` */
export function monthTitle(month: string): string {
  return `${nameOfMonthIn(month)} ${month.slice(0, 4)}`;
}

/** `March 2026`, `January to March 2026` or `November 2025 to March 2026` */
export function monthsTitle({
  month = '',
  from = month,
  to = month,
}: Partial<Record<'month' | 'from' | 'to', string>>): string {
  if (from === to) return monthTitle(to);
  return `${from.slice(0, 4) === to.slice(0, 4) ? nameOfMonthIn(from) : monthTitle(from)} to ${monthTitle(to)}`;
}

/** `March 2, 2026` */
export function longDate(date: string): string {
  return `${nameOfMonthIn(date)} ${Number(date.slice(8, 10))}, ${date.slice(0, 4)}`;
}

/** `3/2/2026 10:40` */
export function numericTime(time: string): string {
  return `${Number(time.slice(5, 7))}/${Number(time.slice(8, 10))}/${time.slice(0, 4)} ${time.slice(11, 16)}`;
}

/** Rewrites the times, dates and months in a sentence. */
export function withAmericanDates(text: string): string {
  return text
    .replace(/\b\d{4}-\d\d-\d\d[ T]\d\d:\d\d\b/g, numericTime)
    .replace(/(?<![\w-])\d{4}-\d\d-\d\d(?![\w-])/g, longDate)
    .replace(/(?<![\w-])20\d\d-(?:0[1-9]|1[0-2])(?![\w-])/g, monthTitle);
}
