import type { Car } from '../common/car.ts';
import type { Minute, Month } from '../common/time.ts';
import type { CarFact } from './car-facts.ts';
import type { SourceLine } from './facts.ts';
import type { ReferenceRow } from './rows.ts';

export interface Problem {
  /** From 1; 0 when the problem is the file as a whole. */
  line: number;
  /** Whole sentences that name the field, the value, the cause and the remedy, but not the file or the line. */
  message: string;
  /** How many car records or table rows were lost to it. A warning loses none. */
  rejected: number;
  field?: string;
  value?: string;
  /** The manual's exception code (§15), for a message record. */
  code?: string;
}

/** A mismatch in a message's control counts or sequence numbers (§1.2). */
export interface ControlFault {
  kind: 'group-gap' | 'summary-count' | 'no-summary' | 'trailer-count' | 'no-trailer';
  line: number;
  /** The group number that was due, or the count that the summary or trailer states (0 when it is missing). */
  expected: number;
  /** The group number that came, or the count of records that arrived. */
  found: number;
}

/** What a message lost, either as rejected records or as missing ones that its control counts reveal. */
export interface Damage {
  lastLine: number;
  /** The cars whose records were rejected, or may have been read under the wrong group. */
  cars: Car[];
  /** Records were lost whose cars cannot be told. */
  hasUnknownCars: boolean;
}

/** One message, from its header to its trailer. `line` is the header's. */
export interface Envelope extends SourceLine {
  /** As in the header: `TRAIN62`. */
  type: string;
  /** Network addresses, each followed by a space and its sub-address when it has one. */
  origin: string;
  destination: string;
  number: number;
  sentAt: Minute;
  /** The months of its earliest and latest event, on-hand advices aside; null when it has none. */
  firstMonth: Month | null;
  lastMonth: Month | null;
  faults: ControlFault[];
  /** Absent when the message is whole. */
  damage?: Damage;
  /** Its last group record and the next record. They identify a copy that has lost its header. */
  lastGroup: string;
}

/** Records that were rejected because their message's header is unreadable or missing. */
export interface HeadlessRecords extends SourceLine, Pick<Damage, 'lastLine' | 'cars'>, Pick<Envelope, 'lastGroup'> {}

/** Takes what a reader finds in one source file, in the order of its lines. */
export interface ReadSink {
  /** The number to put in every SourceLine. */
  readonly source: number;
  /** One car record or table row. A record that says two things, as a TRAIN69 can, comes as one call. */
  facts(fact: CarFact, ...more: CarFact[]): void;
  row(row: ReferenceRow): void;
  /** A valid record that has no bearing on car hire. It is kept only in the source file. */
  kept(line: number): void;
  envelope(envelope: Envelope): void;
  headless?(records: HeadlessRecords): void;
  problem(problem: Problem): void;
}
