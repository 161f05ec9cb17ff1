import type { Car } from './car.ts';
import { type Incident, incidentAt, incidentsOf } from './ddct/incidents.ts';
import type { CarFact, FactKind, FactOf } from './facts.ts';
import { distinctMovements } from './lcs/duplicates.ts';
import { type Evidence, standingEvidence } from './lcs/standing.ts';
import { type AdviceConflict, mergeAdvices, openingOnHand } from './liability/advices.ts';
import { type OfficialRecord, officialTimeline } from './liability/official.ts';
import { postedNotices } from './liability/posted-transfers.ts';
import type { Timeline } from './liability/timeline.ts';
import { type Equipment, equipmentOf } from './reference/equipment.ts';
import type { Reference } from './reference/reference.ts';
import { withReplies } from './replies/record.ts';
import { withStandingRows } from './tables/standing.ts';
import type { Minute } from './time.ts';

/** A car's facts by kind, each list in the order imported. */
export type CarFacts = { [Kind in FactKind]: FactOf<Kind>[] };

/** All that follows from one car's facts, whichever road, month or day is asked about. */
export interface CarHistory {
  car: Car;
  equipment: Equipment;
  /** Less the table rows that a later one replaced or removed. */
  facts: CarFacts;
  /** Its movements are those that locate the car, less duplicates. */
  evidence: Evidence;
  incidents: Incident[];
  record: OfficialRecord;
  conflicts: AdviceConflict[];
  official: Timeline;
}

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

export function carHistory(car: Car, imported: CarFacts, reference: Reference): CarHistory {
  const facts = withStandingRows(imported);
  const equipment = equipmentOf(car, reference);
  const { interchanges, conflicts } = mergeAdvices(facts.advice);
  const posted = postedNotices(facts.transfer);
  const incidents = incidentsOf(facts.ddct);
  const evidence = standingEvidence(facts, reference);
  if (evidence.movements.length > 0) {
    evidence.movements = distinctMovements(
      evidence.movements,
      [...evidence.reports, ...interchanges],
      evidence.setAside,
    );
  }
  const advised = {
    owner: equipment.owner,
    opening: openingOnHand(facts.advice, interchanges[0], posted),
    interchanges,
    posted,
    movements: evidence.movements,
    incidentAt: (at: Minute) => incidentAt(incidents, at)?.rule ?? null,
  };
  const record = facts.replied.length === 0 ? advised : withReplies(advised, facts);
  evidence.movements = record.movements;
  return { car, equipment, facts, evidence, incidents, record, conflicts, official: officialTimeline(record) };
}
