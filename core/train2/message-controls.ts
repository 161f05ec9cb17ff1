import { counted } from '../common/words.ts';
import { formatException } from '../records/codes.ts';
import type { ControlFault, ReadSink } from '../records/reading.ts';
import { formatSequenceNumber, SEQUENCE_LENGTH } from '../records/sent.ts';
import { SUMMARY, TRAILER, wrapped } from './envelope-layouts.ts';
import { digitsAt } from './field-types.ts';
import { fieldOf } from './layout.ts';
import { problemOf } from './problems.ts';
import { InvalidRecord, readRecord } from './record.ts';
import { type RawRecord, readablePart } from './record-cutter.ts';

/** An envelope stores at most this many faults, plus the trailer's. Every fault is still listed as a problem. */
export const MAX_FAULTS = 1000;

const REMEDY = 'Ask the sender for the message again.';

const TRAILER_COUNT = fieldOf(TRAILER, 'count');

const FAULTY_FIELDS: Partial<Record<ControlFault['kind'], string>> = {
  'group-gap': fieldOf(SUMMARY, 'groupNumber').name,
  'summary-count': fieldOf(SUMMARY, 'count').name,
  'trailer-count': TRAILER_COUNT.name,
};

/** Past 9999, a sender's counter may start again at 0001 or at 0000. */
function agrees(stated: number, found: number): boolean {
  return stated === wrapped(found) || stated === found % (SEQUENCE_LENGTH + 1);
}

/** Checks the group numbers, summaries and trailer of one message (§1.2). Rejected records count too. */
export class MessageControls {
  readonly faults: ControlFault[] = [];
  groupNumber = 0;
  /** Records are missing, or the message stops where some may be. */
  isShort = false;
  private readonly sink: ReadSink;
  private readonly name: string;
  private groupCount = 0;
  private detailCount = 0;
  private summaryDue = false;
  /** How many details came with no group record before them. */
  private ungrouped = 0;
  /** The numbers of the groups that arrived. They are tracked only after one arrives out of sequence. */
  private numbers: Set<number> | null = null;

  constructor(sink: ReadSink, type: string, number: number) {
    this.sink = sink;
    this.name = `${type} message ${formatSequenceNumber(number)}`;
  }

  /** A group whose number cannot be read is taken to be the one that was due. */
  group(line: number, number: number | null, takesSummary: boolean): void {
    const due = wrapped(this.groupNumber + 1);
    if (number !== null && !agrees(number, this.groupNumber + 1)) {
      const text = `has group ${formatSequenceNumber(number)} where ${formatSequenceNumber(due)} was due`;
      this.addFault({ kind: 'group-gap', line, expected: due, found: number }, text, 'Groups may be lost or repeated.');
      const inTurn = Math.min(this.groupCount, SEQUENCE_LENGTH);
      this.numbers ??= new Set(Array.from({ length: inTurn }, (_, index) => index + 1));
    }
    this.groupNumber = number ?? due;
    this.numbers?.add(this.groupNumber);
    this.groupCount += 1;
    this.detailCount = 0;
    this.summaryDue = takesSummary;
  }

  detail(): void {
    this.detailCount += 1;
  }

  /** Call this before `detail` if the message type needs no group record. A run of such details counts as one group. */
  ungroupedDetail(line: number): void {
    if (this.detailCount === 0) this.group(line, null, false);
    this.ungrouped += 1;
  }

  /** For a group that is whole without details. */
  waiveSummary(): void {
    this.summaryDue = false;
  }

  /** Returns false when it is another group's summary, so that the details above may be that group's too. */
  summary(record: RawRecord): boolean {
    const summary = readRecord(SUMMARY, record.text);
    const { line } = record;
    const found = this.detailCount;
    if (summary instanceof InvalidRecord) {
      this.note({ kind: 'no-summary', line, expected: 0, found });
      this.sink.problem(problemOf(record, summary, 0, "The group's count of cars could not be checked."));
    } else if (summary.groupNumber !== this.groupNumber) {
      const text = `has the summary of group ${formatSequenceNumber(summary.groupNumber)} after group ${formatSequenceNumber(this.groupNumber)}`;
      const risk = 'If a group record was lost, the cars above may belong to another interchange.';
      this.addFault({ kind: 'group-gap', line, expected: this.groupNumber, found: summary.groupNumber }, text, risk);
    } else if (!agrees(summary.count, found)) {
      const text = `has ${counted(found, 'detail record')} in group ${formatSequenceNumber(this.groupNumber)}, whose summary counts ${summary.count}`;
      const risk = 'Cars may be lost or repeated.';
      this.addFault({ kind: 'summary-count', line, expected: summary.count, found }, text, risk);
    }
    this.summaryDue = false;
    this.detailCount = 0;
    if (summary instanceof InvalidRecord) return true;
    this.isShort ||= summary.count > found;
    return summary.groupNumber === this.groupNumber;
  }

  /** `line` is that of the group's last record. */
  endGroup(line: number): void {
    if (!this.summaryDue) return;
    this.summaryDue = false;
    this.isShort = true;
    const text = `has no summary for group ${formatSequenceNumber(this.groupNumber)}`;
    this.addFault({ kind: 'no-summary', line, expected: 0, found: this.detailCount }, text, 'Cars may be lost.');
  }

  /** The trailer of a switched message may count 0001 whatever it holds (§1.2.3). */
  trailer(record: RawRecord, isSwitched: boolean): void {
    const trailer = readRecord(TRAILER, readablePart(record));
    const { line } = record;
    const found = this.groupCount;
    // What is too long for a trailer may be another record with a damaged start character.
    this.isShort ||=
      (trailer instanceof InvalidRecord && record.text.length > TRAILER.length) || this.lacksGroups(record, isSwitched);
    if (trailer instanceof InvalidRecord) {
      this.note({ kind: 'no-trailer', line, expected: 0, found });
      this.sink.problem(problemOf(record, trailer, 0, "The message's count of groups could not be checked."));
    } else if (!this.trailerAgrees(trailer.count) && !(isSwitched && trailer.count === 1)) {
      const text = `has ${counted(found, 'group')}, but its trailer counts ${trailer.count}`;
      const risk = 'Groups may be lost or repeated.';
      this.addFault({ kind: 'trailer-count', line, expected: trailer.count, found }, text, risk);
    }
  }

  /** `line` is that of the message's last record. */
  noTrailer(line: number): void {
    this.isShort = true;
    const text = `stops after ${counted(this.groupCount, 'group')}, with no trailer`;
    const risk = 'It seems to be cut off: its whole records were kept, and any that came after them are missing.';
    this.addFault({ kind: 'no-trailer', line, expected: 0, found: this.groupCount }, text, risk);
  }

  /** A repeated group does not make up for a lost one. With no count to go by, any skipped number is a loss. */
  private lacksGroups({ text }: RawRecord, isSwitched: boolean): boolean {
    const stated = digitsAt(text, TRAILER_COUNT.start, TRAILER_COUNT.end);
    const hasCount = !Number.isNaN(stated) && !(isSwitched && stated === 1);
    if (this.groupCount > SEQUENCE_LENGTH) return this.numbers !== null || (hasCount && !this.trailerAgrees(stated));
    if (this.numbers) return (hasCount ? stated : Math.max(...this.numbers)) > this.numbers.size;
    return hasCount && stated > this.groupCount && !this.trailerAgrees(stated);
  }

  /** The manual does not say what the trailer of a message with no group records counts (§8.6). */
  private trailerAgrees(stated: number): boolean {
    return agrees(stated, this.groupCount) || (this.ungrouped > 0 && (stated === 0 || agrees(stated, this.ungrouped)));
  }

  private note(fault: ControlFault): void {
    const ofTrailer = fault.kind === 'trailer-count' || fault.kind === 'no-trailer';
    if (ofTrailer || this.faults.length < MAX_FAULTS) this.faults.push(fault);
  }

  private addFault(fault: ControlFault, text: string, risk: string): void {
    const code = fault.kind === 'group-gap' ? '05' : '06';
    const message = `${this.name} ${text} (${formatException(code)}). ${risk} ${REMEDY}`;
    this.note(fault);
    const field = FAULTY_FIELDS[fault.kind];
    this.sink.problem({ line: fault.line, message, rejected: 0, code, ...(field && { field }) });
  }
}
