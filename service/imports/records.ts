import { type Car, carMark, carNumber } from '../../core/common/car.ts';
import { RecordSplitter } from '../../core/train2/record-splitter.ts';
import type { Database } from '../../db/file/database.ts';
import type { Source } from '../../db/imports/sources.ts';
import { headOf } from '../files/input/bytes.ts';
import { describeLine, type InputFile } from '../files/input/index.ts';
import { watched } from '../files/input/input-file.ts';
import { HEAD_BYTES, tableIn } from '../files/input/read.ts';
import { headText, textOf } from '../files/input/text.ts';
import { cited414, isX12 } from '../files/input/x12.ts';
import type { Entry } from '../files/writers/document.ts';
import { citation } from '../files/writers/wording.ts';
import type { Task } from '../runtime/task.ts';
import type { Evidence } from '../runtime/types.ts';
import { describeRunLine } from './evidence.ts';
import { storedFile } from './source-store.ts';

export type Quote<Cited extends Evidence = Evidence> = (evidence: Cited) => Entry['quotes'][number];

export const GONE = '(The file is no longer in the ledger.)';

/** Adds the records on each wanted line to that line's list. */
type Wanted = Map<number, string[]>;

/** A car's detail record comes with its group, which holds the roads and the time. */
async function readFeedLines(file: InputFile, head: Buffer, wanted: Wanted): Promise<void> {
  // An ellipsis may be a misread line break, which only the importer's own reader knows how to count.
  if (headText(head).includes('…')) {
    for (const [line, texts] of wanted) {
      const records = await describeLine(file, 'train2', line);
      const own = records.filter((record) => record.line === line).map(({ text }) => text);
      const group = records.find((record) => record.line < line && record.text.startsWith('*'));
      texts.push(...(group ? [group.text, ...own] : own));
    }
    return;
  }
  let group: string | null = null;
  const splitter = new RecordSplitter(({ kind, line, text }) => {
    const texts = wanted.get(line);
    if (kind === 'detail' && group !== null && texts?.length === 0) texts.push(group);
    texts?.push(text);
    if (kind !== 'detail' && kind !== 'text') group = kind === 'group' ? text : null;
  });
  for await (const text of textOf(file, head)) splitter.push(text);
  splitter.end();
}

async function readTableLines(file: InputFile, head: Buffer, wanted: Wanted): Promise<void> {
  if (isX12(head)) {
    for (const [line, records] of await cited414(file, head, wanted))
      wanted.get(line)?.push(...records.map(({ text }) => text));
    return;
  }
  const table = await tableIn(file, head);
  for await (const rows of table?.rows() ?? []) for (const { line, text } of rows) wanted.get(line)?.push(text);
}

/** Finds the cited records as they arrived, in one pass over each file however many lines are cited. */
export async function quoting<Cited extends Evidence>(
  db: Database,
  evidence: readonly Cited[],
  sourceOf: (evidence: Cited) => Source | undefined,
  task: Task,
): Promise<Quote<Cited>> {
  const files = new Map<number | undefined, { source: Source; wanted: Wanted }>();
  for (const cited of evidence) {
    const source = sourceOf(cited);
    if (source && !files.has(source.source)) files.set(source.source, { source, wanted: new Map() });
    files.get(source?.source)?.wanted.set(cited.line, []);
  }
  for (const { source, wanted } of files.values()) {
    const progress = { stage: 'reading', label: source.name, total: source.sizeBytes } as const;
    const file = watched(storedFile(db, source), (done) => task.step({ ...progress, done }));
    await (source.kind === 'train2' ? readFeedLines : readTableLines)(file, await headOf(file, HEAD_BYTES), wanted);
  }
  const recordsOf = (cited: Cited): string[] | undefined =>
    cited.source < 0
      ? describeRunLine(db, cited.source, cited.line).map(({ text }) => text)
      : files.get(sourceOf(cited)?.source)?.wanted.get(cited.line);
  return (cited) => ({ source: citation(cited), text: recordsOf(cited)?.join('\n') ?? GONE });
}

function namesCar(record: string, car: Car): boolean {
  const number = String(carNumber(car));
  const digits = `(?:${number.padStart(6, '0')}|0*${number}(?!\\d))`;
  return new RegExp(`${carMark(car)}\\W*${digits}`, 'i').test(record);
}

/** A message may be saved as one line. Only the car's own records are kept, each detail with the group above it. */
export function recordsOfCar(records: readonly string[], car: Car): string[] {
  const kept = new Set<string>();
  for (const [index, record] of records.entries()) {
    if (!namesCar(record, car)) continue;
    const group = records.slice(0, index).findLast((above) => above.startsWith('*'));
    if (group && record.startsWith('+')) kept.add(group);
    kept.add(record);
  }
  return [...kept];
}
