import type { CarFact, CarFacts, FactKind } from '../records/car-facts.ts';
import type { CarTableRow } from '../records/table-rows.ts';
import { CAR_TABLES } from './definitions/index.ts';

/** Sorts a car's facts by kind, with a list for each kind of message record and for each table about single cars. */
export function sortFacts(...lists: (readonly CarFact[])[]): CarFacts {
  const sorted = {
    advice: [],
    overruled: [],
    transfer: [],
    report: [],
    movement: [],
    claim: [],
    offer: [],
    rejection: [],
    replied: [],
  } satisfies Record<Exclude<FactKind, CarTableRow['kind']>, []> as Record<string, CarFact[]>;
  for (const kind of CAR_TABLES.keys()) sorted[kind] = [];
  for (const facts of lists) for (const fact of facts) (sorted[fact.kind] as CarFact[]).push(fact);
  return sorted as CarFacts;
}
