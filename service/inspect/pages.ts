import { z } from 'zod';
import { formatException } from '../../core/records/codes.ts';
import {
  type ExplainedField,
  type ExplainedRecord,
  explainRecord,
  type FieldValue,
  type LaidOutRecord,
} from '../../core/train2/explain-fields.ts';
import { MESSAGE_TYPES } from '../../core/train2/registry.ts';
import { explainSegment } from '../../core/x12/explain.ts';
import type { Page } from '../../db/file/database.ts';
import { paging, text } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import { type InspectedFeed, lastWhere, type Run, X12_TYPE } from './inspected-feed.ts';
import type { InspectedMessage, InspectedProblem, InspectedRecord, RecordPlace } from './types.ts';

/** An explained record is about fifty times the size of its text, so pages are limited. */
const LARGEST_PAGE = 5000;

function pageOf<Item>(count: number, page: Page, itemAt: (index: number) => Item): Item[] {
  const { offset = 0, limit = LARGEST_PAGE } = page;
  const length = Math.max(0, Math.min(limit, LARGEST_PAGE, count - offset));
  return Array.from({ length }, (_, index) => itemAt(offset + index));
}

function explain(record: LaidOutRecord, group: LaidOutRecord | null): ExplainedRecord {
  return record.type === X12_TYPE ? explainSegment(record.text) : explainRecord(record, group);
}

function valuesOf(fields: readonly ExplainedField[]): Record<string, FieldValue> {
  return Object.fromEntries(fields.map(({ key, value }) => [key, value]));
}

function carIn({ mark, number }: Record<string, FieldValue>): string | null {
  return typeof mark === 'string' && typeof number === 'number' ? `${mark} ${number}` : null;
}

function runAt(feed: InspectedFeed, message: number): Run {
  const run = feed.runs[message];
  if (!run) throw new Refusal('not-found', 'The file has no such message.');
  return run;
}

function placeOf(feed: InspectedFeed, record: number): RecordPlace {
  const message = feed.runOf(record);
  return { message, place: record - runAt(feed, message).first };
}

function messageAt(feed: InspectedFeed, index: number): InspectedMessage {
  const { file, first, recordCount, faultCount } = runAt(feed, index);
  const header = feed.records.at(first);
  const isMessage = header.kind === 'header';
  const values = isMessage ? valuesOf(explain(header, null).fields) : {};
  const address = (key: string): string | null => [values[key], values[`${key}Office`]].join(' ').trim() || null;
  const type = isMessage ? header.type.trim() || '?' : '';
  return {
    index,
    file,
    line: header.line,
    type,
    description: isMessage
      ? (MESSAGE_TYPES.get(type) ??
        (type === X12_TYPE ? 'X12 car hire settlement' : 'A type that the manual does not name'))
      : 'Outside any message',
    origin: address('origin'),
    destination: address('destination'),
    number: (values.number as number | undefined) ?? null,
    sentAt: (values.sentAt as string | undefined) ?? null,
    recordCount,
    faultCount,
  };
}

function recordAt(feed: InspectedFeed, index: number): InspectedRecord {
  const record = feed.records.at(index);
  const group = record.group < 0 ? null : feed.records.at(record.group);
  const { title, fields: layout, lengthFault, exceptions } = explain(record, group);
  const problems = feed.problemsByRecord.get(index) ?? [];
  // Some fields, such as a count, are wrong only in comparison with other records.
  for (const { field: name, code } of problems) {
    const field = code && layout.find((one) => one.name === name);
    if (field) field.fault ??= `does not agree with the records around it (${formatException(code)})`;
  }
  const fields = valuesOf(layout);
  const mayNameCar = group?.type === X12_TYPE || group?.layout?.fields.some(({ key }) => key === 'mark');
  const isGroupsCar = group && !('mark' in fields) && mayNameCar;
  return {
    ...placeOf(feed, index),
    line: record.line,
    kind: record.kind,
    title,
    text: record.text,
    car: carIn(isGroupsCar ? valuesOf(explain(group, null).fields) : fields),
    fields,
    layout,
    lengthFault,
    exceptions,
    faults: problems.flatMap(({ fault, message }) => (fault ? message : [])),
    notes: problems.flatMap(({ fault, message }) => (fault ? [] : message)),
  };
}

export function messagesPage(feed: InspectedFeed, paging: Page): { count: number; messages: InspectedMessage[] } {
  const count = feed.runs.length;
  return { count, messages: pageOf(count, paging, (index) => messageAt(feed, index)) };
}

const position = z.int().nonnegative();

export const inspectedRecordsArgs = z.strictObject({ inspection: text, ...paging, message: position.optional() });

export function recordsPage(
  feed: InspectedFeed,
  args: z.output<typeof inspectedRecordsArgs>,
): { count: number; records: InspectedRecord[] } {
  const { first, recordCount: count } =
    args.message === undefined ? { first: 0, recordCount: feed.records.count } : runAt(feed, args.message);
  return { count, records: pageOf(count, args, (index) => recordAt(feed, first + index)) };
}

export const inspectedProblemsArgs = z.strictObject({ inspection: text, ...paging, faults: z.boolean() });

export function problemsPage(
  feed: InspectedFeed,
  args: z.output<typeof inspectedProblemsArgs>,
): { count: number; problems: InspectedProblem[] } {
  const all = feed.problems.map(({ problem }) => problem).filter(({ fault }) => fault === args.faults);
  return { count: all.length, problems: pageOf(all.length, args, (index) => all[index]).flatMap((one) => one ?? []) };
}

export function recordOnLine(feed: InspectedFeed, line: number): RecordPlace | null {
  const { lines, runs } = feed;
  const end = runs.find(({ file }) => file !== runs[0]?.file)?.first ?? lines.length;
  if (end === 0) return null;
  const record = lastWhere(0, end, (index) => (lines[index] as number) <= line);
  return placeOf(feed, Math.max(0, record));
}

export const nextFaultArgs = z.strictObject({
  inspection: text,
  from: z.strictObject({ message: position, place: position }),
  backwards: z.boolean().optional(),
});

export function nextFault(feed: InspectedFeed, args: z.output<typeof nextFaultArgs>): RecordPlace | null {
  const { from, backwards } = args;
  const here = runAt(feed, from.message).first + from.place;
  const faulty = feed.problems.flatMap(({ record, problem }) => (problem.fault && record >= 0 ? record : []));
  const next = backwards
    ? (faulty.findLast((record) => record < here) ?? faulty.at(-1))
    : (faulty.find((record) => record > here) ?? faulty[0]);
  return next === undefined ? null : placeOf(feed, next);
}
