import type { CarFact, Sent, SourceLine } from '../facts.ts';
import type { Layout } from './layout.ts';

/** Where a car's record stands, and when it was sent. */
export interface Place extends SourceLine, Sent {}

/** One form of group record, with the details that follow it and what they say. */
export interface GroupFormat<Group = unknown, Detail = unknown> {
  layout: Layout<Group>;
  /** Chooses a layout from the start of a detail record. Absent when the group record names the car itself. */
  detailLayout?(text: string): Layout<Detail>;
  /** What one car's record says; nothing when it has no bearing on car hire. */
  facts(place: Place, group: Group, detail: Detail): CarFact[];
}

/** The messages that share layouts. It chooses a format from the start of a group record, which may be damaged. */
export type Family = (text: string) => GroupFormat;
