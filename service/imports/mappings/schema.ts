import { z } from 'zod';
import { TABLE_NAMES } from '../../../core/tables/guide.ts';
import { MOST_TITLE_ROWS } from '../../../core/tables/header.ts';
import { type Answers, type Mapping, mappingFaults } from '../../../core/tables/mappings/mapping.ts';
import { DAY_FORMS, MONTH_FORMS } from '../../../core/tables/mappings/packed-dates.ts';
import { LIMITS } from '../../files/input/limits.ts';

const MOST_ITEMS = 1000;
const words = z.string().max(200);
const position = z.int().min(1).max(LIMITS.recordCharacters);
const lineCount = z.int().min(0).max(MOST_TITLE_ROWS).default(0);

const factor = z.number().min(0.000001).max(1_000_000).optional();

const writing = {
  decimals: z.int().min(0).max(9).optional(),
  fractions: z.boolean().optional(),
  overpunch: z.boolean().optional(),
  times: factor,
  dividedBy: factor,
  negate: z.boolean().optional(),
  dateForm: z.enum([...MONTH_FORMS, ...DAY_FORMS]).optional(),
  codes: z
    .array(z.tuple([words, words]))
    .max(MOST_ITEMS)
    .optional(),
};

const field = z.discriminatedUnion('from', [
  z.strictObject({ from: z.literal('column'), column: position, creditColumn: position.optional(), ...writing }),
  z.strictObject({ from: z.literal('heading'), startsWith: words, first: position, last: position, ...writing }),
  z.strictObject({ from: z.literal('constant'), value: words }),
  z.strictObject({ from: z.literal('asked') }),
]);

const layout = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('delimited'),
    delimiter: z
      .string()
      .refine((text) => /^[^"\r\n]$/.test(text), 'The separator is one character, and no quotation mark.'),
  }),
  z.strictObject({
    type: z.literal('fixed'),
    starts: z
      .array(position)
      .max(MOST_ITEMS)
      .refine(
        (starts) => starts[0] === 1 && starts.every((start, index) => start > (starts[index - 1] ?? 0)),
        "The columns' starts begin with 1 and rise.",
      ),
    recordLength: position.optional(),
  }),
]);

/** A mapping that may be unfinished. */
export const draft = z.strictObject({
  name: z.string().trim().max(80),
  table: z.enum(TABLE_NAMES),
  layout,
  header: z.array(z.string().max(LIMITS.recordCharacters)).min(1).max(MOST_ITEMS).nullable().default(null),
  marker: words.trim().default(''),
  skipFirst: lineCount,
  skipLast: lineCount,
  rules: z
    .array(z.strictObject({ action: z.enum(['only', 'skip', 'credit']), column: position.nullable(), text: words }))
    .max(MOST_ITEMS)
    .default([]),
  fields: z.record(words, field),
  dateOrder: z.enum(['month-first', 'day-first']).nullable().default(null),
  decimalMark: z.enum(['.', ',']).nullable().default(null),
}) satisfies z.ZodType<Mapping>;

export const finished = draft.check(({ value, issues }) => {
  if (issues.length > 0) return;
  const unnamed = /^\P{Cc}+$/u.test(value.name) ? [] : ['Give the mapping a name, on one line.'];
  for (const message of [...unnamed, ...mappingFaults(value)]) issues.push({ code: 'custom', message, input: value });
});

export const answers: z.ZodType<Answers, Answers> = z.record(words, words);
