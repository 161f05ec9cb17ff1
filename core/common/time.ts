import { putInOrder } from './lists.ts';

/** Whole minutes of the reported local clock since 1970-01-01T00:00. Every day has 24 hours. */
export type Minute = number;
/** Whole hours of the same clock. */
export type Hour = number;
/** A calendar month, counted as year × 12 + (month − 1). */
export type Month = number;

/** From `start` up to, but not including, `end`. An open span ends at Infinity. */
export interface Span {
  start: Minute;
  end: Minute;
}

export const MINUTES_PER_HOUR = 60;
export const MINUTES_PER_DAY = 1440;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

function leapDaysBefore(year: number): number {
  return Math.floor((year - 1) / 4) - Math.floor((year - 1) / 100) + Math.floor((year - 1) / 400);
}

const LEAP_DAYS_BEFORE_1970 = leapDaysBefore(1970);

function countedMonthStart(month: Month): Minute {
  const year = Math.floor(month / 12);
  const leapDay = month % 12 >= 2 && isLeapYear(year) ? 1 : 0;
  const daysBeforeYear = (year - 1970) * 365 + leapDaysBefore(year) - LEAP_DAYS_BEFORE_1970;
  return (daysBeforeYear + (DAYS_BEFORE_MONTH[month % 12] ?? Number.NaN) + leapDay) * MINUTES_PER_DAY;
}

/** Every record asks for several, so those of a century are looked up. */
const FIRST_LISTED_MONTH = 1990 * 12;
const MONTH_STARTS = Int32Array.from({ length: 1200 }, (_, index) => countedMonthStart(FIRST_LISTED_MONTH + index));

/** The minute of a date and time, or null when it is not a valid one. */
export function minuteOf(year: number, month: number, day: number, hour = 0, minute = 0): Minute | null {
  if (!(month >= 1 && month <= 12 && day >= 1 && hour >= 0 && hour < 24 && minute >= 0 && minute < 60)) return null;
  const start = monthStart(year * 12 + month - 1) + (day - 1) * MINUTES_PER_DAY;
  if (day > 28 && start >= monthStart(year * 12 + month)) return null;
  return start + hour * MINUTES_PER_HOUR + minute;
}

/** Two-digit years above 89 are 19xx (§5.7.1). */
export function fullYear(twoDigitYear: number): number {
  return twoDigitYear + (twoDigitYear > 89 ? 1900 : 2000);
}

export function monthStart(month: Month): Minute {
  return MONTH_STARTS[month - FIRST_LISTED_MONTH] ?? countedMonthStart(month);
}

export function monthSpan(month: Month): Span {
  return { start: monthStart(month), end: monthStart(month + 1) };
}

export function monthOf(at: Minute): Month {
  const estimate = 1970 * 12 + Math.floor(at / (30.436875 * MINUTES_PER_DAY));
  if (at < monthStart(estimate)) return estimate - 1;
  return at < monthStart(estimate + 1) ? estimate : estimate + 1;
}

export function dateOf(at: Minute): { year: number; month: number; day: number } {
  const month = monthOf(at);
  const day = Math.floor((at - monthStart(month)) / MINUTES_PER_DAY) + 1;
  return { year: Math.floor(month / 12), month: (month % 12) + 1, day };
}

export function hourOf(at: Minute): Hour {
  return Math.floor(at / MINUTES_PER_HOUR);
}

/** Car hire hours: drop the minutes of both ends, then subtract (§5.2.5). */
export function hoursIn(span: Span): number {
  return Math.max(0, hourOf(span.end) - hourOf(span.start));
}

export function overlap(a: Span, b: Span): Span | null {
  const start = Math.max(a.start, b.start);
  const end = Math.min(a.end, b.end);
  return start < end ? { start, end } : null;
}

export function contains(span: Span, at: Minute): boolean {
  return span.start <= at && at < span.end;
}

/** What is left of a span when others are taken out of it, in order. */
export function without(span: Span, others: readonly Span[]): Span[] {
  const left: Span[] = [];
  let { start } = span;
  for (const other of putInOrder([...others], (a, b) => a.start - b.start)) {
    if (other.start >= span.end) break;
    if (other.start > start) left.push({ start, end: other.start });
    start = Math.max(start, other.end);
  }
  if (start < span.end) left.push({ start, end: span.end });
  return left;
}

/** The parts of a span that others cover, in order. */
export function coveredBy(span: Span, others: readonly Span[]): Span[] {
  const touching = others.filter((other) => other.start < span.end && other.end > span.start);
  return touching.length === 0 ? [] : without(span, without(span, touching));
}

export function dayStart(at: Minute): Minute {
  return Math.floor(at / MINUTES_PER_DAY) * MINUTES_PER_DAY;
}

/** The last minute of the day that is `days` after `at`. */
export function endOfDayAfter(at: Minute, days: number): Minute {
  return dayStart(at) + (days + 1) * MINUTES_PER_DAY - 1;
}

function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

/** `2026-03` */
export function formatMonth(month: Month): string {
  return `${Math.floor(month / 12)}-${twoDigits((month % 12) + 1)}`;
}

/** `2026-03-01` */
export function formatDate(at: Minute): string {
  const { year, month, day } = dateOf(at);
  return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
}

/** `2026-03-01T00:01` */
export function formatTime(at: Minute): string {
  const ofDay = at - dayStart(at);
  return `${formatDate(at)}T${twoDigits(hourOf(ofDay))}:${twoDigits(ofDay % MINUTES_PER_HOUR)}`;
}

/** `2026-03-01 00:01`, for sentences. */
export function formatReadableTime(at: Minute): string {
  return formatTime(at).replace('T', ' ');
}

/** Reads `2026-03`. */
export function parseMonth(text: string): Month | null {
  const match = /^([12]\d{3})-(0?[1-9]|1[0-2])$/.exec(text.trim());
  return match ? Number(match[1]) * 12 + Number(match[2]) - 1 : null;
}

/** Reads `2026-03-01` or `2026-03-01T00:01`. */
export function parseTime(text: string): Minute | null {
  const match = /^([12]\d{3})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d))?$/.exec(text.trim());
  if (!match) return null;
  return minuteOf(Number(match[1]), Number(match[2]), Number(match[3]), Number(match[4] ?? 0), Number(match[5] ?? 0));
}

export function sharedHours(a: Span, b: Span): number {
  const shared = overlap(a, b);
  return shared ? hoursIn(shared) : 0;
}

/** `57:35` */
export function duration(minutes: number): string {
  return `${Math.floor(minutes / MINUTES_PER_HOUR)}:${twoDigits(minutes % MINUTES_PER_HOUR)}`;
}
