import { append } from '../../core/common/lists.ts';
import { grouped } from '../../core/common/words.ts';
import type { Problem } from '../../core/records/reading.ts';
import type { LaidOutRecord } from '../../core/train2/explain-fields.ts';
import type { FeedSink } from '../../core/train2/feed-reader.ts';
import type { RecordKind } from '../../core/train2/record-starts.ts';
import type { Segment } from '../../core/x12/segments.ts';
import { RefusedFile } from '../files/input/index.ts';
import { RecordStore } from './record-store.ts';
import type { InspectedProblem } from './types.ts';

const MAX_RECORDS = 10_000_000;
const MAX_MESSAGES = 1_000_000;
/** Past this, problems are counted and not listed. */
const MAX_PROBLEMS = 100_000;

/** An X12 interchange is shown as one message of this type, in which a car's segments follow its CIC. */
export const X12_TYPE = '414';
const SEGMENT_KINDS = new Map<string, RecordKind>([
  ['ISA', 'header'],
  ['IEA', 'trailer'],
  ['CIC', 'group'],
  ...['GS', 'ST', 'CTC', 'SE', 'GE'].map((id): [string, RecordKind] => [id, 'summary']),
]);

/** A message, or a run of records outside any. */
export interface Run {
  file: string;
  /** The index of its first record. */
  first: number;
  recordCount: number;
  faultCount: number;
}

/** Binary search for the last index before `end` that passes the test. Returns `first` − 1 if none does. */
export function lastWhere(first: number, end: number, passes: (index: number) => boolean): number {
  let [low, high] = [first, end];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Collects the output of the reader that imports use, so that an inspection and an import cannot disagree. */
export class InspectedFeed implements FeedSink {
  readonly source = 0;
  readonly records = new RecordStore();
  readonly runs: Run[] = [];
  readonly problems: { record: number; problem: InspectedProblem }[] = [];
  readonly problemsByRecord = new Map<number, InspectedProblem[]>();
  readonly counts = { feedCount: 0, messageCount: 0, faultCount: 0, noteCount: 0 };
  readonly lines: number[] = [];
  #file = '';
  #fileStart = 0;
  #isRunOpen = false;
  #group = -1;

  startFile(file: string): void {
    this.#file = file;
    this.#fileStart = this.records.count;
    this.#isRunOpen = false;
  }

  record(record: LaidOutRecord): void {
    const { kind } = record;
    const index = this.records.count;
    if (index >= MAX_RECORDS || this.runs.length >= MAX_MESSAGES) {
      const limits = `${grouped(MAX_RECORDS)} records or ${grouped(MAX_MESSAGES)} messages`;
      throw new RefusedFile(`Only the first ${limits} can be inspected at once. Split the file to see the rest.`);
    }
    if (kind === 'header' || !this.#isRunOpen)
      this.runs.push({ file: this.#file, first: index, recordCount: 0, faultCount: 0 });
    (this.runs.at(-1) as Run).recordCount += 1;
    if (kind === 'header') this.counts.messageCount += 1;
    this.#isRunOpen = kind !== 'trailer';
    this.records.add(record, kind === 'detail' ? this.#group : -1);
    this.lines.push(record.line);
    if (kind !== 'detail' && kind !== 'text') this.#group = kind === 'group' ? index : -1;
  }

  segment({ line, text, elements: [id = ''], mayBeCut }: Segment): void {
    const kind = SEGMENT_KINDS.get(id) ?? 'detail';
    this.record({ kind, text, line, mayBeCut, type: X12_TYPE, layout: null, sentAt: Number.NaN, above: '', dittos: 0 });
  }

  problem(found: Problem, fault: boolean = found.rejected > 0 || found.code !== undefined): void {
    const { lines } = this;
    const onLine = lastWhere(this.#fileStart, lines.length, (index) => (lines[index] as number) <= found.line);
    const record = onLine < this.#fileStart ? -1 : onLine;
    this.counts[fault ? 'faultCount' : 'noteCount'] += 1;
    const run = this.runs[this.runOf(record)];
    if (run && fault) run.faultCount += 1;
    if (this.counts[fault ? 'faultCount' : 'noteCount'] > MAX_PROBLEMS && record >= 0) return;
    const problem = { file: this.#file, ...found, fault };
    this.problems.push({ record, problem });
    append(this.problemsByRecord, record, problem);
  }

  runOf(record: number): number {
    return lastWhere(0, this.runs.length, (index) => (this.runs[index] as Run).first <= record);
  }

  facts(): void {}
  row(): void {}
  kept(): void {}
  envelope(): void {}
}
