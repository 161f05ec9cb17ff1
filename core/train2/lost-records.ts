import { counted } from '../common/words.ts';
import type { Problem } from '../records/reading.ts';
import { problemOf } from './problems.ts';
import type { InvalidRecord } from './record.ts';
import type { RawRecord } from './record-cutter.ts';

/** The records that are rejected together, because the header or group that they depend on is bad or missing. */
export class LostRecords {
  private readonly first: RawRecord;
  private readonly cause: InvalidRecord;
  private lastLine: number;
  private cars = 0;
  private afterGroup = false;

  constructor(first: RawRecord, cause: InvalidRecord) {
    this.first = first;
    this.cause = cause;
    this.lastLine = first.line;
    this.add(first);
  }

  /** A group counts as one car until its details name them. */
  add({ kind, line }: RawRecord): void {
    if (kind === 'group' || kind === 'text' || (kind === 'detail' && !this.afterGroup)) this.cars += 1;
    this.afterGroup = kind === 'group';
    this.lastLine = line;
  }

  problem(): Problem {
    const rejected = this.first.kind === 'header' ? Math.max(1, this.cars) : this.cars;
    const outcome =
      this.lastLine === this.first.line && this.cars <= 1
        ? 'The record was rejected.'
        : `It was rejected with the records after it, through line ${this.lastLine}: ${counted(this.cars, 'car')} in all.`;
    return problemOf(this.first, this.cause, rejected, outcome);
  }
}
