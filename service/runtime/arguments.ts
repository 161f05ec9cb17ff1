import { z } from 'zod';
import { parseCar } from '../../core/common/car.ts';
import { formatMonth, type Month, parseMonth, parseTime } from '../../core/common/time.ts';
import type { RoadMonthName } from '../../core/reference/coverage.ts';
import { Refusal } from './failure.ts';

const LONGEST_TEXT = 4096;
const MOST_MONTHS = 120;

export const text = z.string().max(LONGEST_TEXT);

function parsed<Value>(parse: (text: string) => Value | null, expected: string): z.ZodType<Value, string> {
  return text.transform((value, context) => {
    const result = parse(value);
    if (result !== null) return result;
    context.addIssue({ code: 'custom', message: `"${value}" is not ${expected}.` });
    return z.NEVER;
  });
}

export const month = parsed(parseMonth, 'a month. Write it as 2026-03');
export const date = parsed(
  (value) => (value.length === 10 ? parseTime(value) : null),
  'a date. Write it as 2026-03-01',
);
export const time = parsed(parseTime, 'a time. Write it as 2026-03-03T10:40');
export const car = parsed(parseCar, 'a car. Give its mark and number, as in GOEM 1234');
export const road = parsed(
  (value) => /^[A-Z][A-Z0-9]{0,3}$/.exec(value.trim().toUpperCase())?.[0] ?? null,
  'a road mark. Give up to four letters, as in CSXT',
);
export const filledIn = (message: string): z.ZodType<string, string> =>
  text.trim().refine((value) => value !== '', message);
/** A note or reason that may be left out. */
export const remark = text.trim().default('');
export const path = text.min(1);
export const id = z.int().positive();
export const roadMonth = { road, month };
/** `month`, or `from` and `to`. `months` checks that they fit together. */
export const roadMonths = { road, month: month.optional(), from: month.optional(), to: month.optional() };
export const paging = { offset: z.int().nonnegative().optional(), limit: z.int().nonnegative().optional() };

export function sorting<Key extends string>(
  keys: readonly Key[],
): { sort: z.ZodOptional<z.ZodType<Key, Key>>; descending: z.ZodOptional<z.ZodBoolean> } {
  return { sort: z.enum(keys).optional(), descending: z.boolean().optional() };
}

export function checked<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const messages = result.error.issues.map(({ code, path, message }) =>
    code === 'custom' || path.length === 0 ? message : `${path.join('.')}: ${message}.`,
  );
  throw new Refusal('invalid', messages.join(' '));
}

/** Lets a command refuse a mistyped road or month before it changes anything. */
export function checkRoadMonth(args: { road: string; month: string }): void {
  checked(z.object(roadMonth), args);
}

export interface RoadMonths {
  road: string;
  month?: Month | undefined;
  from?: Month | undefined;
  to?: Month | undefined;
  /** Findings only: every month that the ledger has reached, in place of the others. */
  allMonths?: boolean | undefined;
}

/** The road months that a call asks for, oldest first. A range includes both of its ends. */
export function months({ road, month, from, to }: RoadMonths): RoadMonthName[] {
  if (month !== undefined && (from ?? to) !== undefined)
    throw new Refusal('invalid', 'Give either one month or a range of months, not both.');
  const [first, last] = [month ?? from, month ?? to];
  if (first === undefined && last === undefined)
    throw new Refusal('invalid', 'Give a month (--month), or a range of months (--from and --to).');
  if (first === undefined || last === undefined)
    throw new Refusal('invalid', 'A range needs both its first month (--from) and its last (--to).');
  const count = last - first + 1;
  if (count < 1)
    throw new Refusal('invalid', `The range is reversed: ${formatMonth(first)} comes after ${formatMonth(last)}.`);
  if (count > MOST_MONTHS)
    throw new Refusal('invalid', `A range can hold at most ${MOST_MONTHS} months. This one has ${count}.`);
  return Array.from({ length: count }, (_, step) => ({ road, month: first + step }));
}
