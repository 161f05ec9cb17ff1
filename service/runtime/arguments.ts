import { z } from 'zod';
import { parseCar } from '../../core/common/car.ts';
import { parseMonth, parseTime } from '../../core/common/time.ts';
import { Refusal } from './failure.ts';

const LONGEST_TEXT = 4096;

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
