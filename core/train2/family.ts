import type { CarFact } from '../records/car-facts.ts';
import type { Sent, SourceLine } from '../records/facts.ts';
import type { Layout, Violation } from './layout.ts';

/** Where a car's record is in its file, when it was sent, and the marks of its sender and addressee. */
export interface Position extends SourceLine, Sent {
  origin: string;
  destination: string;
}

/** One form of group record, with the details that follow it and what they say. */
export interface GroupFormat<Group = unknown, Detail = unknown> {
  layout: Layout<Group>;
  /** Chooses a layout from the start of a detail record. Absent when the group record names the car itself. */
  detailLayout?(text: string): Layout<Detail>;
  /** The longest of the layouts that differ only in length. A detail that may be cut short is checked against it. */
  longestDetail?(text: string): Layout<Detail>;
  /** Checks a detail against its group. The keys name the detail's fields. */
  check?(group: Group, detail: Detail): [key: string, violation: Violation][];
  /** What one car's record says; nothing when it has no bearing on car hire. */
  facts(position: Position, group: Group, detail: Detail): CarFact[];
  /** What the user should know of a record that gave no fact. `detail` is null for a group that had none. */
  warning?(group: Group, detail: Detail | null): string | null;
  /** The group is whole without details, and the manual does not say that a summary follows it. */
  mayStandAlone?: boolean;
}

export function noFacts(): CarFact[] {
  return [];
}

/** The messages that share layouts. It chooses a format from the start of a group record, which may be damaged. */
export interface Family {
  (text: string): GroupFormat;
  /** The format of details that may come with no group record before them. */
  implied?: GroupFormat;
  /** The header of a switched message, which extends the standard one. */
  header?: Layout;
}

/** The family of a message type that has only one form of group. */
export function always<Group, Detail>(format: GroupFormat<Group, Detail>): Family {
  return () => format;
}
