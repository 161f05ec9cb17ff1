import type { Report } from './event-reports.ts';
import type { Advice, Mileage, Overruled, StatementLine, TransferNotice } from './facts.ts';

/** Everything that a source file says about one car. */
export type CarFact = Advice | Overruled | TransferNotice | Mileage | StatementLine | Report;

export type FactKind = CarFact['kind'];

export type FactOf<Kind extends FactKind> = Extract<CarFact, { kind: Kind }>;

/** A car's facts by kind, each list in the order imported. */
export type CarFacts = { [Kind in FactKind]: FactOf<Kind>[] };

export function sortFacts(...lists: (readonly CarFact[])[]): CarFacts {
  const sorted: CarFacts = {
    advice: [],
    overruled: [],
    transfer: [],
    mileage: [],
    statement: [],
    report: [],
    movement: [],
    claim: [],
    offer: [],
    rejection: [],
    replied: [],
    waybill: [],
    ddct: [],
  };
  for (const facts of lists) for (const fact of facts) (sorted[fact.kind] as CarFact[]).push(fact);
  return sorted;
}
