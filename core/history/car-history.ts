import type { Car } from '../common/car.ts';
import type { Minute } from '../common/time.ts';
import {
  type AdviceConflict,
  advicesInForce,
  mergeAdvices,
  onHandAdvices,
  openingOnHand,
} from '../liability/advices.ts';
import { type OfficialRecord, officialTimeline } from '../liability/official.ts';
import { type OnHandAdvice, suppliedByOnHand } from '../liability/on-hand.ts';
import { postedNotices } from '../liability/posted-transfers.ts';
import type { Timeline } from '../liability/timeline.ts';
import { distinctMovements } from '../matching/duplicates.ts';
import { type Evidence, effectiveEvidence } from '../matching/effective-reports.ts';
import type { ReplayedInterchange } from '../matching/replayed-interchange.ts';
import type { CarFact, CarFacts } from '../records/car-facts.ts';
import type { PostedLine } from '../records/facts.ts';
import { withPostedLines } from '../records/posted-lines.ts';
import { isSent } from '../records/sent.ts';
import type { CountedLine } from '../records/statement-lines.ts';
import type { SupersededCopy } from '../reference/coverage.ts';
import { type Equipment, equipmentOf } from '../reference/equipment.ts';
import type { Reference } from '../reference/reference.ts';
import { withEffectiveRows } from '../tables/effective-rows.ts';
import { sortFacts } from '../tables/sort-facts.ts';
import { type Incident, incidentAt, incidentsOf } from './incidents.ts';
import { asReported, isOfficialWithoutAdvice, unadvisedInterchanges } from './own-reports.ts';
import { withReplies } from './replies/record.ts';

/** Everything derived from one car's facts that does not depend on the road, month or day. */
export interface CarHistory {
  car: Car;
  equipment: Equipment;
  /** Without replaced table rows, withdrawn advices, or the records of a damaged message that also arrived intact. */
  facts: CarFacts;
  /** Holds only the movements that locate the car, without duplicates. */
  evidence: Evidence;
  incidents: Incident[];
  record: OfficialRecord;
  conflicts: AdviceConflict[];
  onHand: OnHandAdvice[];
  /** Each payment once, however many files and runs show it. */
  statementLines: CountedLine[];
  /** Interchanges that the road reported and that have no advice, although its subscription should bring one. */
  unadvised: ReplayedInterchange[];
  official: Timeline;
}

/** A damaged message may have put a car in the wrong group, so an intact copy replaces all of its records. */
function withoutSuperseded(facts: CarFacts, copies: readonly SupersededCopy[]): CarFacts {
  if (copies.length === 0) return facts;
  const isIn = (fact: CarFact, { source, line, lastLine, sentAt, messageNumber }: SupersededCopy): boolean =>
    fact.source === source &&
    fact.line >= line &&
    fact.line <= lastLine &&
    (!isSent(fact) || (fact.sentAt === sentAt && fact.messageNumber === messageNumber));
  const all: CarFact[] = Object.values(facts).flat();
  return sortFacts(all.filter((fact) => !copies.some((copy) => isIn(fact, copy))));
}

export function carHistory(
  car: Car,
  imported: CarFacts,
  reference: Reference,
  runLines: readonly PostedLine[] = [],
): CarHistory {
  const rows = withEffectiveRows(withoutSuperseded(imported, reference.coverage.superseded));
  const facts = { ...rows, advice: advicesInForce(rows.advice, rows.overruled) };
  const equipment = equipmentOf(car, reference);
  const { interchanges, conflicts } = mergeAdvices(facts.advice);
  const posted = postedNotices(facts.transfer);
  const incidents = incidentsOf(facts.ddct, interchanges);
  const evidence = effectiveEvidence(facts, reference);
  if (evidence.movements.length > 0) {
    const known = [...evidence.reports, ...interchanges];
    evidence.movements = distinctMovements(evidence.movements, known, evidence.setAside);
  }
  const advised = {
    owner: equipment.owner,
    addressees: reference.coverage.roads,
    opening: openingOnHand(facts.advice, interchanges[0], posted),
    supplied: [],
    interchanges,
    posted,
    movements: evidence.movements,
    incidentAt: (at: Minute) => incidentAt(incidents, at)?.rule ?? null,
  };
  let record: OfficialRecord = advised;
  if (facts.replied.length > 0) {
    const replied = withReplies(advised, facts);
    evidence.movements = replied.movements;
    record = replied;
  }

  let unadvised = unadvisedInterchanges(evidence.reports, record.interchanges, facts.overruled, reference);
  const adopted = unadvised.filter((interchange) =>
    isOfficialWithoutAdvice(interchange, equipment.owner, reference.settings),
  );
  if (adopted.length > 0) {
    const all = [...record.interchanges, ...adopted.map((interchange) => asReported(interchange, facts.advice))].sort(
      (a, b) => a.at - b.at,
    );
    record = { ...record, interchanges: all, opening: openingOnHand(facts.advice, all[0], record.posted) };
  }

  const onHand = onHandAdvices(facts.advice);
  let official = officialTimeline(record);
  const supplied = suppliedByOnHand(onHand, official);
  if (supplied.length > 0) {
    record = { ...record, supplied };
    official = officialTimeline(record);
  }
  if (unadvised.length > 0) {
    const chain = official.custodyPeriods.flatMap(({ openedBy }) => openedBy ?? []);
    unadvised = unadvisedInterchanges(evidence.reports, chain, facts.overruled, reference);
  }
  const statementLines = withPostedLines(facts.statement, runLines);
  return { car, equipment, facts, evidence, incidents, record, conflicts, onHand, statementLines, unadvised, official };
}
