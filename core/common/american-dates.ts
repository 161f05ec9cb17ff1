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

/** `March 2, 2026`, for the formal sentences of a letter. */
export function longDate(date: string): string {
  return `${nameOfMonthIn(date)} ${Number(date.slice(8, 10))}, ${date.slice(0, 4)}`;
}

/** `Mar 2` */
export function shortDate(date: string): string {
  return `${nameOfMonthIn(date).slice(0, 3)} ${Number(date.slice(8, 10))}`;
}

/** `Mar 2, 2026` */
export function americanDate(date: string): string {
  return `${shortDate(date)}, ${date.slice(0, 4)}`;
}

/** `Mar 2, 2026 10:40`, on the railroad's 24-hour clock. */
export function americanTime(time: string): string {
  return `${americanDate(time)} ${time.slice(11, 16)}`;
}

const ISO = String.raw`(?:19|2\d|99)\d\d-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01])(?:[T ]\d\d:\d\d)?)?`;
const HAS_ISO = new RegExp(ISO);

/** What people wrote or must write, as it appears in our sentences. It may look like a date, and is left alone. */
const AS_WRITTEN = [
  // Quotations. A log entry ends with its note, which may hold quotation marks of its own.
  '"[^]*"$|"[^"]*"|“[^”]*”',
  String.raw`\b(?:[Rr]eference|[Cc]laim|[Rr]eclaim|[Cc]ounter|[Dd]eduction|agreement|no\.) \(?${ISO}`,
  String.raw`(?:\bWrite it (?:as|like)|\bor as|--[a-z]+) ${ISO}`,
  // The end of a file's name, which may have spaces.
  String.raw`${ISO}(?: (?!(?:in|from|of|by|as|to|at|and) )[\w()-]+){1,3}\.(?:csv|txt|xlsx|pdf|zip|eml|carhire)\b`,
];
/** A date that touches other characters is part of an id, a path or a record. */
const DATE_IN_TEXT = new RegExp(
  String.raw`${AS_WRITTEN.join('|')}|(?<![\w/\\#=|-]|\S[.,:])(${ISO})(?![\w/\\|-]|[.,]\w)`,
  'g',
);

function american(iso: string): string {
  if (iso.length === 7) return monthTitle(iso);
  return iso.length === 10 ? americanDate(iso) : americanTime(iso);
}

/**
 * Rewrites the times, dates and months in text that is about to be shown. Sentences are composed and stored with ISO
 * dates, because JSON, CSV and the hash-chained log carry them too.
 */
export function withAmericanDates(text: string): string {
  if (!HAS_ISO.test(text)) return text;
  return text.replace(DATE_IN_TEXT, (match, iso: string | undefined) => (iso ? american(iso) : match));
}

const TYPED_DATE =
  /^(?:(?<name>[a-z]{3,9})\.? +(?:(?<day>\d\d?),? +)?|(?<month>\d\d?)[/-](?<nth>\d\d?)[/-])(?<year>\d{4}|(?<=\/)\d\d)(?:,? +(?<clock>\d\d?:\d\d))?$/i;

/** `Mar 2, 2026`, `3/2/2026 10:40` or `March 2026` in ISO. Other text comes back trimmed, for its reader to judge. */
export function isoFromTyped(typed: string): string {
  const text = typed.trim();
  const { name = '', month, nth, day = nth, year, clock } = TYPED_DATE.exec(text)?.groups ?? {};
  const number = Number(month ?? MONTH_NAMES.findIndex((one) => one.toLowerCase().startsWith(name.toLowerCase())) + 1);
  if (!year || number < 1 || number > 12 || (clock && !day)) return text;
  const date = [year.padStart(4, '20'), String(number).padStart(2, '0'), day?.padStart(2, '0')].filter(Boolean);
  return clock ? `${date.join('-')} ${clock.padStart(5, '0')}` : date.join('-');
}
