import type { CarFact } from '../records/car-facts.ts';
import type { Sent, SourceLine } from '../records/facts.ts';
import type { Layout, Refusal } from './layout.ts';

/** Where a car's record stands, when it was sent, and the marks of its message's sender and addressee. */
export interface Place extends SourceLine, Sent {
  origin: string;
  destination: string;
}

/** One form of group record, with the details that follow it and what they say. */
export interface GroupFormat<Group = unknown, Detail = unknown> {
  layout: Layout<Group>;
  /** Chooses a layout from the start of a detail record. Absent when the group record names the car itself. */
  detailLayout?(text: string): Layout<Detail>;
  /** The longest of the layouts that only length tells apart. A detail that may be cut short is held to it. */
  longestDetail?(text: string): Layout<Detail>;
  /** Holds a detail against its group. The keys are the detail's. */
  check?(group: Group, detail: Detail): [key: string, refusal: Refusal][];
  /** What one car's record says; nothing when it has no bearing on car hire. */
  facts(place: Place, group: Group, detail: Detail): CarFact[];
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
