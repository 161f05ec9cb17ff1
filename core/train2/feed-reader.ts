import type { Car } from '../common/car.ts';
import type { ReadSink } from '../records/reading.ts';
import { carsInText } from './damage.ts';
import { HEADER } from './envelope-layouts.ts';
import { LostRecords } from './lost-records.ts';
import { MessageReader } from './message-reader.ts';
import { recordFault } from './problems.ts';
import { capitals, excerpt, InvalidRecord, readRecord } from './record.ts';
import { type RawRecord, readablePart } from './record-cutter.ts';
import { RecordSplitter } from './record-splitter.ts';
import { MESSAGE_TYPES } from './registry.ts';

const NO_HEADER = recordFault('01', 'is outside any message, because no header (#) comes before it');
/** What # becomes when the bytes of UTF-16 change order with no mark to say so. */
const SWAPPED_HEADER_START = '\u2300';

export interface FeedSink extends ReadSink {
  /** Takes each record as it arrived, before anything else is reported about it. */
  record?(record: RawRecord): void;
}

/** Reads a file of TRAIN II messages, from decoded text in chunks that may be cut anywhere. */
export class FeedReader {
  private readonly sink: FeedSink;
  private readonly splitter: RecordSplitter;
  private readonly unreadTypes = new Set<string>();
  private message: MessageReader | LostRecords | null = null;
  private afterBanner = false;
  private afterTrailer = false;
  private lastGroup: string[] = [];
  /** What is known of the records that have no valid header. */
  private headless: { line: number; lastLine: number; cars: Set<Car> } | null = null;

  /** To go on where another reader ended, give its `nextLine`. */
  constructor(sink: FeedSink, firstLine = 1) {
    this.sink = sink;
    this.splitter = new RecordSplitter((record) => this.take(record), firstLine);
  }

  /** After `end`, the line from which a new reader would go on just as this one would have. Null if none would. */
  get nextLine(): number | null {
    return this.afterTrailer && this.unreadTypes.size === 0 ? this.splitter.nextLine : null;
  }

  push(text: string): void {
    this.splitter.push(text);
  }

  end(): void {
    this.splitter.end();
    this.endMessage(null);
  }

  private take(record: RawRecord): void {
    this.sink.record?.(record);
    if (record.kind === 'header') this.startMessage(record);
    else if (!this.message && record.kind === 'text') this.skipBanner(record);
    else if (!this.message) this.message = new LostRecords(record, NO_HEADER);
    else if (record.kind !== 'trailer') this.message.add(record);
    if (record.kind === 'group') this.lastGroup = [record.text];
    else if (record.kind === 'detail' && this.lastGroup.length === 1) this.lastGroup.push(record.text);
    if (this.message instanceof LostRecords) this.noteHeadless(record);
    this.afterTrailer = record.kind === 'trailer';
    if (this.afterTrailer) this.endMessage(record);
  }

  private noteHeadless({ kind, line, text }: RawRecord): void {
    this.headless ??= { line, lastLine: line, cars: new Set() };
    this.headless.lastLine = line;
    if (kind !== 'header') for (const car of carsInText(text)) this.headless.cars.add(car);
  }

  private startMessage(record: RawRecord): void {
    this.endMessage(null);
    const header = readRecord((record.layout ?? HEADER) as typeof HEADER, readablePart(record));
    if (header instanceof InvalidRecord) {
      this.message = new LostRecords(record, header);
      return;
    }
    this.message = new MessageReader(this.sink, record, header);
    if (MESSAGE_TYPES.has(record.type) || this.unreadTypes.has(record.type)) return;
    this.unreadTypes.add(record.type);
    const message = `${record.type} messages were kept but not read, so they change no result. The TRAIN II manual names no such type.`;
    this.sink.problem({ line: record.line, message, rejected: 0 });
  }

  private endMessage(trailer: RawRecord | null): void {
    const lastGroup = this.lastGroup.map((text) => capitals(text).trimEnd()).join(' ');
    if (this.message instanceof LostRecords) this.sink.problem(this.message.problem());
    else this.message?.end(trailer, lastGroup);
    const { sink, headless } = this;
    if (headless) sink.headless?.({ ...headless, source: sink.source, cars: [...headless.cars], lastGroup });
    this.headless = null;
    this.lastGroup = [];
    this.message = null;
    this.afterBanner = false;
  }

  /** Mail and FTP put lines of their own around messages. Each run of them gets one warning. */
  private skipBanner({ text, line }: RawRecord): void {
    if (text.includes(SWAPPED_HEADER_START)) {
      const message =
        'The messages from here on are in another form of UTF-16, and were not read. Import the files that were joined one by one.';
      this.sink.problem({ line, message, rejected: 1 });
      return;
    }
    if (this.afterBanner) return;
    this.afterBanner = true;
    const message = `The text that begins "${excerpt(text)}" is not part of any message, and was skipped.`;
    this.sink.problem({ line, message, rejected: 0 });
  }
}
