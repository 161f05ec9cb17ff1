import { HEADER, SUMMARY, TRAILER } from './envelope-layouts.ts';
import type { Family, GroupFormat } from './family.ts';
import { type Context, endsAt, fieldOf, type Layout, roleAt, Violation } from './layout.ts';
import { capitals } from './record.ts';
import {
  classAt,
  DITTO_MARKS,
  kindStartedBy,
  LINE_BREAK,
  LOOKAHEAD,
  nextStartOrBreak,
  opensRecord,
  PADDING,
  type RecordKind,
} from './record-starts.ts';
import { FAMILIES } from './registry.ts';
import { detailsFollow } from './trimmed-group.ts';

/** The longest record, padding aside. A whole message may be no longer (§15, code 14). */
export const MAX_RECORD_LENGTH = 12_000;

/** How far to search for a record's end. Buffering this much makes the result independent of chunk boundaries. */
const WINDOW = 2 * MAX_RECORD_LENGTH;
const RESERVE = WINDOW + LOOKAHEAD;
const TYPE_START = fieldOf(HEADER, 'system').start;
const TYPE_END = fieldOf(HEADER, 'suffix').end;
const SENT_AT = fieldOf(HEADER, 'sentAt');
/** A trailer with whatever became of its end character: æ, œ, Ã¦, a question mark, a control character. */
const WHOLE_TRAILER = /\$\d{4}EOM(?:\?|[^ -~\r\n\u0085]{0,4})/iy;
/** Free text may hold a # and more, but not all of this. */
const WHOLE_HEADER = /#.{8}\d{4}[A-Z]{5}\d{12}/iy;
const ENVELOPE_LAYOUTS: Partial<Record<RecordKind, Layout>> = { summary: SUMMARY, trailer: TRAILER };

function typeIn(header: string): string {
  return capitals(header.slice(TYPE_START, TYPE_END));
}

/** Cuts a feed that is not wrapped into records, and finds the layout of each. */
export class RecordCutter {
  private readonly take: (record: RawRecord) => void;
  private buffer = '';
  /** The latest record. It waits for what comes next, which shows whether it may have been cut short. */
  private held: RawRecord | null = null;
  /** That record's length with its trailing blanks. */
  private heldLength = 0;
  private physicalLine: number;
  private afterCarriageReturn = false;
  private lastPhysicalLine = 0;
  private lastLine = 0;
  private recordCount: number;
  private countsOrdinals = false;
  /** What comes next continues a record that was over the limit. */
  private overflowing = false;
  private insideMessage = false;
  private type = '';
  private family: Family | null = null;
  private format: GroupFormat | null = null;
  private sentAt = Number.NaN;
  private above = '';
  private dittos = 0;

  constructor(take: (record: RawRecord) => void, firstLine = 1) {
    this.take = take;
    this.physicalLine = firstLine;
    this.recordCount = firstLine === 1 ? 0 : 2;
  }

  /** The line after the text so far, if records are known to be numbered by their lines. */
  get lineToResumeAt(): number | null {
    return this.recordCount === 2 && !this.countsOrdinals ? this.physicalLine : null;
  }

  push(text: string): void {
    this.buffer += text;
    if (this.buffer.length >= 2 * RESERVE) this.split(RESERVE);
  }

  end(): void {
    this.split(0);
    this.release(null);
  }

  /** Takes every record that starts before the last `reserve` characters. */
  private split(reserve: number): void {
    this.buffer = this.buffer.slice(this.takeRecords(this.buffer, this.buffer.length - reserve));
  }

  /** Returns where it stopped. */
  private takeRecords(text: string, limit: number): number {
    let index = 0;
    while (index < limit) {
      const characterClass = classAt(text, index);
      if (characterClass === LINE_BREAK) {
        if (!(this.afterCarriageReturn && text[index] === '\n')) this.physicalLine += 1;
        this.overflowing = false;
      }
      this.afterCarriageReturn = text[index] === '\r';
      index = characterClass === LINE_BREAK || characterClass === PADDING ? index + 1 : this.takeRecord(text, index);
    }
    return index;
  }

  private takeRecord(text: string, start: number): number {
    const kind = this.kindAt(text, start);
    const end = this.endOf(kind, text, start);
    if (kind === 'text' && this.overflowing) return end;
    const record = text.slice(start, end).trimEnd();
    this.overflowing = record.length > MAX_RECORD_LENGTH;
    if (kind === 'header') this.enterMessage(record);
    if (kind === 'group') this.format = this.family?.(record) ?? null;
    if (kind !== 'text') this.insideMessage = kind !== 'trailer';
    this.followDittos(kind, record);
    const line = this.nextLine(kind);
    this.release(kind);
    this.heldLength = end - start;
    this.held = {
      kind,
      text: record,
      line,
      type: this.type,
      format: this.format,
      layout: kind === 'group' ? (this.format?.layout ?? null) : this.layoutOf(kind, record),
      sentAt: this.sentAt,
      above: this.above,
      dittos: this.dittos,
      mayBeCut: false,
    };
    if (kind === 'trailer') this.enterMessage('');
    return end;
  }

  /**
   * Stray text may be the rest of the record before it. Where a message breaks off, blanks prove nothing, since a
   * transfer that failed may have filled the file with them.
   */
  private release(next: RecordKind | null): void {
    const { held } = this;
    if (!held) return;
    const isInterrupted = next === null || next === 'header' || next === 'text';
    if (isInterrupted && (held.kind === 'group' || held.kind === 'detail')) {
      const layout = (held.kind === 'detail' && held.format?.longestDetail?.(held.text)) || held.layout;
      held.mayBeCut = next !== 'text' || this.heldLength < (layout?.dataLength ?? 0);
      if (held.mayBeCut) held.layout = layout;
    }
    this.held = null;
    this.take(held);
  }

  private enterMessage(header: string): void {
    const sentAt = SENT_AT.type.read(header.padEnd(SENT_AT.end), SENT_AT.start, SENT_AT.end);
    this.sentAt = sentAt instanceof Violation ? Number.NaN : (sentAt as number);
    this.type = typeIn(header);
    this.family = FAMILIES.get(this.type) ?? null;
    this.format = this.family?.implied ?? null;
  }

  /** A ditto mark never reaches past its own group, nor past a line that may have named another car. */
  private followDittos(kind: RecordKind, record: string): void {
    const isDitto = kind === 'detail' && DITTO_MARKS.includes(record[1] ?? ' ');
    this.dittos = isDitto ? this.dittos + 1 : 0;
    if (!isDitto) this.above = kind === 'detail' ? record : '';
  }

  /** Between messages a start character is not enough, since banners are drawn with them. */
  private kindAt(text: string, index: number): RecordKind {
    const kind = kindStartedBy(text.charAt(index));
    const trusted = this.insideMessage && !this.overflowing && kind !== 'header';
    return trusted || opensRecord(text, index) ? kind : 'text';
  }

  private layoutOf(kind: RecordKind, record: string): Layout | null {
    if (kind === 'group') return this.family?.(record).layout ?? null;
    if (kind === 'detail') return this.format?.detailLayout?.(record) ?? null;
    if (kind === 'header') return FAMILIES.get(typeIn(record))?.header ?? HEADER;
    return ENVELOPE_LAYOUTS[kind] ?? null;
  }

  private endOf(kind: RecordKind, text: string, start: number): number {
    if (kind === 'trailer') {
      WHOLE_TRAILER.lastIndex = start;
      if (WHOLE_TRAILER.test(text)) return WHOLE_TRAILER.lastIndex;
    }
    const limit = Math.min(text.length, start + WINDOW);
    for (let index = nextStartOrBreak(text, start + 1); index < limit; index = nextStartOrBreak(text, index + 1)) {
      if (classAt(text, index) === LINE_BREAK || this.startsNext(kind, text, start, index)) return index;
    }
    return limit;
  }

  /** Whether a start character met in the middle of a line begins the next record. */
  private startsNext(kind: RecordKind, text: string, start: number, index: number): boolean {
    const offset = index - start;
    const opening = text.slice(start, index);
    const layout = this.layoutOf(kind, opening);
    const aloneOnLine = kind !== 'text' && this.type !== '' && this.physicalLine !== this.lastPhysicalLine;
    // Nothing shows where free text is, but a record on a line of its own has no detail after it.
    if (!layout) return !(aloneOnLine && text[index] === '+') && opensRecord(text, index);
    if (offset >= layout.length || endsAt(layout, offset)) return true;
    // A record that lost its trailing blanks, or more, ends early.
    const role = roleAt(layout, offset);
    if (role !== 'free-text')
      return (role === 'list' && '*+='.includes(text.charAt(index))) || opensRecord(text, index);
    WHOLE_HEADER.lastIndex = index;
    if (WHOLE_HEADER.test(text)) return true;
    const format = kind === 'group' && !aloneOnLine ? this.family?.(opening) : undefined;
    return format !== undefined && detailsFollow(format, text, start, index);
  }

  private nextLine(kind: RecordKind): number {
    if (kind !== 'text' && this.recordCount < 2) {
      this.recordCount += 1;
      this.countsOrdinals = this.recordCount === 2 && this.physicalLine === this.lastLine;
    }
    // A message with no line breaks may follow one that has them.
    this.countsOrdinals ||= kind === 'group' && this.held?.kind === 'header' && this.physicalLine === this.lastLine;
    this.lastPhysicalLine = this.physicalLine;
    this.lastLine = this.countsOrdinals ? this.lastLine + 1 : this.physicalLine;
    return this.lastLine;
  }
}

/**
 * The part of a record that its layout covers. A trailer's end character may have been decoded as several, and the
 * header of a type with no layouts may have an extension (§7.4.1).
 */
export function readablePart({ kind, text, type }: Pick<RawRecord, 'kind' | 'text' | 'type'>): string {
  if (kind === 'trailer') return text.slice(0, TRAILER.length);
  return kind === 'header' && !FAMILIES.has(type) ? text.slice(0, HEADER.length) : text;
}

export interface RawRecord extends Context {
  kind: RecordKind;
  /** As it arrived, less trailing blanks. */
  text: string;
  /** The physical line, or the record's ordinal from the first message on whose records share a line. */
  line: number;
  /** The type in its message's header; empty outside a message. */
  type: string;
  /** The format of the group that it is or follows; null when the message's type has no layouts. */
  format: GroupFormat | null;
  layout: Layout | null;
  /** No record of its message comes next, so its end may be missing. */
  mayBeCut: boolean;
}
