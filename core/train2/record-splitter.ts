import { type RawRecord, RecordCutter } from './record-cutter.ts';
import { Unwrapper } from './wrapped-feed.ts';

/** Some systems pad with zeros, and mail sent as HTML keeps a run of blanks as no-break spaces. */
const OTHER_BLANKS = /[\0\u00a0]/g;

/** Finds the records of a feed, however it was saved, from text in chunks that may be cut anywhere. */
export class RecordSplitter {
  private readonly cutter: RecordCutter;
  private readonly unwrapper = new Unwrapper((text) => this.cutter.push(text));

  constructor(take: (record: RawRecord) => void, firstLine = 1) {
    this.cutter = new RecordCutter(take, firstLine);
  }

  get nextLine(): number | null {
    return this.cutter.lineToResumeAt;
  }

  push(text: string): void {
    this.unwrapper.push(text.replaceAll('\ufeff', '').replaceAll('\u001a', '').replace(OTHER_BLANKS, ' '));
  }

  end(): void {
    this.unwrapper.end();
    this.cutter.end();
  }
}
