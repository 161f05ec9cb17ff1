import type { Report } from './event-reports.ts';
import type { Advice, Overruled, TransferNotice } from './facts.ts';
import type { CarTableRow } from './table-rows.ts';

/** Everything that a source file says about one car. */
export type CarFact = Advice | Overruled | TransferNotice | Report | CarTableRow;

export type FactKind = CarFact['kind'];

export type FactOf<Kind extends FactKind> = Extract<CarFact, { kind: Kind }>;

/** A car's facts by kind, each list in the order imported. */
export type CarFacts = { [Kind in FactKind]: FactOf<Kind>[] };
