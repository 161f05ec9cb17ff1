import type { Car } from '../common/car.ts';
import { type Minute, monthOf } from '../common/time.ts';
import type { CarFact } from '../records/car-facts.ts';
import type { ReadSink } from '../records/reading.ts';
import { DamagedCars } from './damage.ts';
import { ANY_GROUP, type HEADER, wrapped } from './envelope-layouts.ts';
import type { Family, GroupFormat } from './family.ts';
import type { ValuesIn } from './layout.ts';
import { LostRecords } from './lost-records.ts';
import { MessageControls } from './message-controls.ts';
import { recordFault } from './problems.ts';
import { InvalidRecord, invalidRecordOf, readRecord } from './record.ts';
import { MAX_RECORD_LENGTH, type RawRecord } from './record-cutter.ts';
import { FAMILIES, MESSAGE_TYPES } from './registry.ts';

type Header = ValuesIn<typeof HEADER>;

const NO_START = recordFault('01', 'does not begin with one of the start characters # * + = $');
const NO_GROUP = recordFault('05', 'is a detail, but follows no group record that takes details');
const OVER_LIMIT = recordFault('22', `is longer than the limit of ${MAX_RECORD_LENGTH} characters`);

function groupNumberIn(text: string): number | null {
  const start = readRecord(ANY_GROUP, text.slice(0, ANY_GROUP.length));
  return start instanceof InvalidRecord ? null : start.groupNumber;
}

/** Reads the records that follow one valid header. */
export class MessageReader {
  private readonly sink: ReadSink;
  private readonly header: Header;
  private readonly type: string;
  private readonly headerLine: number;
  private readonly controls: MessageControls;
  private readonly family: Family | undefined;
  /** The manual names the type but gives no layout, so nothing says how its groups are numbered or counted. */
  private readonly hasUnknownForm: boolean;
  private lastLine: number;
  /** The values of the group whose details are being read; null when there is none. */
  private group: unknown = null;
  /** That group's record, until a detail follows it. */
  private bareGroup: RawRecord | null = null;
  private lostGroup: LostRecords | null = null;
  private readonly damaged = new DamagedCars();
  private groupRecord: RawRecord | null = null;
  /** The cars read since the last summary that matched its group. */
  private unverifiedCars: Car[] = [];
  private earliest = Infinity;
  private latest = -Infinity;

  constructor(sink: ReadSink, { type, line }: RawRecord, header: Header) {
    this.sink = sink;
    this.header = header;
    this.type = type;
    this.headerLine = line;
    this.lastLine = line;
    this.controls = new MessageControls(sink, type, header.number);
    this.family = FAMILIES.get(type);
    this.hasUnknownForm = !this.family && MESSAGE_TYPES.has(type);
  }

  /** Takes any record but a header or a trailer. */
  add(record: RawRecord): void {
    if (!this.family) this.keep(record);
    else if (record.kind === 'group' && record.format) this.readGroup(record, record.format);
    else if (record.kind === 'detail') this.readDetail(record);
    else if (record.kind === 'summary') this.readSummary(record);
    else if (this.lostGroup && record.format?.detailLayout) this.loseWithGroup(record);
    else this.reject(record, NO_START);
    this.lastLine = record.line;
  }

  end(trailer: RawRecord | null, lastGroup: string): void {
    this.endGroup();
    if (!trailer) this.controls.noTrailer(this.lastLine);
    else if (!this.hasUnknownForm) this.controls.trailer(trailer, this.family?.header !== undefined);
    const { header } = this;
    const damage = this.damaged.damage(trailer?.line ?? this.lastLine, this.controls.isShort);
    const hasEvents = this.earliest <= this.latest;
    this.sink.envelope({
      lastGroup,
      source: this.sink.source,
      line: this.headerLine,
      type: this.type,
      origin: `${header.origin} ${header.originOffice}`.trimEnd(),
      destination: `${header.destination} ${header.destinationOffice}`.trimEnd(),
      number: header.number,
      sentAt: header.sentAt,
      firstMonth: hasEvents ? monthOf(this.earliest) : null,
      lastMonth: hasEvents ? monthOf(this.latest) : null,
      faults: this.controls.faults,
      ...(damage && { damage }),
    });
  }

  /** Without layouts a plus sign in free text can pass for a detail, so summaries go unchecked. */
  private keep(record: RawRecord): void {
    if (record.kind === 'group') {
      this.controls.group(record.line, this.hasUnknownForm ? null : groupNumberIn(record.text), false);
    }
    if (record.text.length > MAX_RECORD_LENGTH) this.reject(record, OVER_LIMIT);
    else if (record.kind !== 'summary') this.sink.kept(record.line);
  }

  private readGroup(record: RawRecord, format: GroupFormat): void {
    this.endGroup();
    const takesDetails = format.detailLayout !== undefined;
    const group = readRecord(format.layout, record.text, record.mayBeCut, record);
    const number =
      group instanceof InvalidRecord ? groupNumberIn(record.text) : (group as { groupNumber: number }).groupNumber;
    // With no summary and a gap after it, the last group's details may run on into those of a lost group.
    if (number !== null && number !== wrapped(this.controls.groupNumber + 1)) this.damaged.add(this.unverifiedCars);
    this.clearUnverifiedCars();
    this.controls.group(record.line, number, takesDetails && !format.mayStandAlone);
    if (takesDetails) this.groupRecord = record;
    if (group instanceof InvalidRecord && takesDetails) {
      this.lostGroup = new LostRecords(record, group);
      this.damaged.addRejected(record, null);
    } else if (group instanceof InvalidRecord) {
      this.reject(record, group);
    } else if (takesDetails) {
      this.group = group;
      this.bareGroup = record;
    } else this.emit(record.line, format, group, undefined);
  }

  private readDetail(record: RawRecord): void {
    const { format, layout } = record;
    const ungrouped = this.group === null && !this.lostGroup && this.family?.implied !== undefined;
    if (ungrouped) this.controls.ungroupedDetail(record.line);
    this.controls.detail();
    this.bareGroup = null;
    if (this.lostGroup) this.loseWithGroup(record);
    else if ((this.group === null && !ungrouped) || !format || !layout) this.reject(record, NO_GROUP);
    else {
      const detail = readRecord(layout, record.text, record.mayBeCut, record);
      const invalid =
        detail instanceof InvalidRecord ? detail : invalidRecordOf(layout, format.check?.(this.group, detail));
      if (invalid) this.reject(record, invalid);
      else this.emit(record.line, format, this.group, detail);
    }
  }

  private readSummary(record: RawRecord): void {
    this.leaveGroup();
    if (!this.controls.summary(record)) this.damaged.add(this.unverifiedCars);
    this.clearUnverifiedCars();
  }

  private clearUnverifiedCars(): void {
    if (this.unverifiedCars.length > 0) this.unverifiedCars = [];
  }

  private endGroup(): void {
    this.leaveGroup();
    this.controls.endGroup(this.lastLine);
  }

  private leaveGroup(): void {
    if (this.lostGroup) this.sink.problem(this.lostGroup.problem());
    const warning = this.bareGroup?.format?.warning?.(this.group, null);
    if (this.bareGroup && warning) {
      this.keepWithWarning(this.bareGroup.line, warning);
      this.controls.waiveSummary();
    } else if (this.bareGroup?.format?.mayStandAlone) this.sink.kept(this.bareGroup.line);
    this.lostGroup = null;
    this.bareGroup = null;
    this.groupRecord = null;
    this.group = null;
  }

  private loseWithGroup(record: RawRecord): void {
    this.lostGroup?.add(record);
    this.damaged.addRejected(record, this.groupRecord);
  }

  private reject(record: RawRecord, cause: InvalidRecord): void {
    this.sink.problem(new LostRecords(record, cause).problem());
    this.damaged.addRejected(record, this.groupRecord);
  }

  private emit(line: number, format: GroupFormat, group: unknown, detail: unknown): void {
    const { sink, header } = this;
    const position = {
      source: sink.source,
      line,
      sentAt: header.sentAt,
      messageNumber: header.number,
      groupNumber: this.controls.groupNumber,
      origin: header.origin,
      destination: header.destination,
    };
    const facts = format.facts(position, group, detail);
    for (const fact of facts) this.noteTimes(fact);
    if (detail !== undefined && facts[0]) this.unverifiedCars.push(facts[0].car);
    if (facts.length === 0) this.keepWithWarning(line, format.warning?.(group, detail ?? null));
    else sink.facts(...(facts as [CarFact, ...CarFact[]]));
  }

  private keepWithWarning(line: number, message: string | null | undefined): void {
    this.sink.kept(line);
    if (message) this.sink.problem({ line, message, rejected: 0 });
  }

  /** An on-hand advice (§6.3.6) and the reply to a query repeat old times, and an error reply a doubtful one. */
  private noteTimes(fact: CarFact): void {
    if (fact.kind === 'rejection' || fact.kind === 'replied') return;
    if ('endA' in fact) this.cover(fact.start, Math.max(fact.start, fact.endB ?? fact.endA ?? fact.start));
    else if (fact.kind === 'waybill') this.cover(fact.start, fact.start);
    else if ('at' in fact && !('code' in fact && fact.code === 'H')) this.cover(fact.at, fact.at);
  }

  private cover(start: Minute, end: Minute): void {
    if (start < this.earliest) this.earliest = start;
    if (end > this.latest) this.latest = end;
  }
}
