import { explainRecord } from './explain-fields.ts';
import type { RawRecord } from './record-cutter.ts';
import { RecordSplitter } from './record-splitter.ts';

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
const MAX_RECORDS_SHOWN = 2500;

function describeRecord(record: RawRecord): DescribedRecord {
  const { title, fields: explained, lengthFault } = explainRecord(record, null);
  const fields = explained.map(({ name, text, meaning, fault }): DescribedField => {
    const words = fault ? `not valid: ${fault}` : meaning;
    return words === undefined ? { name, value: text } : { name, value: text, meaning: words };
  });
  if (lengthFault)
    fields.push({ name: 'Record length', value: `${record.text.length}`, meaning: `not valid: ${lengthFault.reason}` });
  return { line: record.line, title, text: record.text, fields };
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
