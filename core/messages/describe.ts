import { spellException } from './codes.ts';
import { ANY_GROUP } from './envelope-layouts.ts';
import { type Context, type Layout, Refusal } from './layout.ts';
import { capitals, type Flaw, Flawed, readRecord } from './record.ts';
import { type RawRecord, RecordSplitter, readablePart } from './record-splitter.ts';

export interface DescribedField {
  name: string;
  value: string;
  meaning?: string;
}

export interface DescribedRecord {
  line: number;
  /** `TRAIN62 group` and the like. */
  title: string;
  text: string;
  fields: DescribedField[];
}

/** More records than a message of the greatest length can hold. */
export const MAX_RECORDS_SHOWN = 2500;

function spellRefusal({ reason, code }: Refusal): string {
  return `not valid: ${reason} (${spellException(code)})`;
}

/** Punctuation and filler are left out unless they are at fault. */
function describeFields(layout: Layout, text: string, mayBeCut: boolean, context?: Context): DescribedField[] {
  const values = readRecord(layout, text, mayBeCut, context);
  const flaws: Flaw[] = values instanceof Flawed ? values.flaws : [];
  const padded = capitals(text).padEnd(layout.length);
  const fields: DescribedField[] = [];
  for (const field of layout.fields) {
    const read =
      flaws.find((flaw) => flaw.field === field)?.refusal ?? field.type.read(padded, field.start, field.end, context);
    if (read === undefined) continue;
    const named = { name: field.name, value: text.slice(field.start, field.end).trimEnd() };
    const dittoed = field.key === 'mark' && context?.dittos && read ? `${read}, as above` : undefined;
    const meaning = read instanceof Refusal ? spellRefusal(read) : (dittoed ?? field.type.meaning?.(read));
    fields.push(meaning === undefined ? named : { ...named, meaning });
  }
  const wrongLength = flaws.find((flaw) => !flaw.field)?.refusal;
  if (wrongLength) fields.push({ name: 'Record length', value: `${text.length}`, meaning: spellRefusal(wrongLength) });
  return fields;
}

function fieldsOf(record: RawRecord): DescribedField[] {
  if (record.layout) return describeFields(record.layout, readablePart(record), record.mayBeCut, record);
  return record.kind === 'group' ? describeFields(ANY_GROUP, record.text.slice(0, ANY_GROUP.length), false) : [];
}

/** Names a record's fields and spells out its codes and its faults. */
export function describeRecord(record: RawRecord): DescribedRecord {
  const name = record.layout?.title ?? record.kind;
  const title = record.type === '' ? `${name} outside any message` : `${record.type} ${name}`;
  return { line: record.line, title, text: record.text, fields: fieldsOf(record) };
}

/** Finds the records on one line of a feed, after the header and the group that they belong to. */
export class RecordFinder {
  /** The line has been passed, so the rest of the file need not be pushed. */
  done = false;
  readonly records: DescribedRecord[] = [];
  private readonly line: number;
  private readonly splitter = new RecordSplitter((record) => this.take(record));
  private header: RawRecord | null = null;
  private group: RawRecord | null = null;

  constructor(line: number) {
    this.line = line;
  }

  push(text: string): void {
    if (!this.done) this.splitter.push(text);
  }

  end(): void {
    if (!this.done) this.splitter.end();
    this.done = true;
  }

  private take(record: RawRecord): void {
    const { kind, line } = record;
    if (line > this.line || this.records.length >= MAX_RECORDS_SHOWN) this.done = true;
    if (this.done) return;
    if (kind === 'header') this.header = null;
    if (kind === 'header' || kind === 'group' || kind === 'trailer') this.group = null;
    if (line === this.line) {
      const parents = this.records.length === 0 ? [this.header, this.group] : [];
      for (const shown of [...parents, record]) if (shown) this.records.push(describeRecord(shown));
    }
    if (kind === 'header' || kind === 'trailer') this.header = kind === 'header' ? record : null;
    if (kind === 'group' || kind === 'summary') this.group = kind === 'group' ? record : null;
  }
}
