import { compareText, groupBy, joined, last, putInOrder, runsOf } from '../common/lists.ts';
import { MINUTES_PER_DAY, type Minute } from '../common/time.ts';
import type { CarFacts } from '../records/car-facts.ts';
import type { InterchangeReport, Movement, OfferStep, Rejection, TransferRequest } from '../records/event-reports.ts';
import type { SourceLine } from '../records/facts.ts';
import { isRejected, timeOf } from '../records/rejections.ts';
import { compareSent } from '../records/sent.ts';
import { zoneAt } from '../reference/junctions.ts';
import type { Reference } from '../reference/reference.ts';
import {
  AGING_MINUTES,
  type Effective,
  type EffectiveMovement,
  type EffectiveReport,
  type SetAside,
} from './replayed-interchange.ts';
import { zoneOffset } from './zones.ts';

type Event = InterchangeReport | Movement;

/** What the roads have on file for a car once deletes and Railinc's refusals are applied, each list by time. */
export interface Evidence {
  reports: EffectiveReport[];
  movements: EffectiveMovement[];
  requests: TransferRequest[];
  offers: OfferStep[];
  setAside: SetAside[];
}

/** When LCS closes a report: at 120 hours or, if the report came later than that, at the next daily run (§6.3). */
function closesAt({ at, sentAt, relayed }: Event): Minute {
  return relayed || sentAt <= at + AGING_MINUTES ? at + AGING_MINUTES : sentAt + MINUTES_PER_DAY;
}

/** Whether LCS had closed the other report before this one was sent. */
export function cameAfter(event: Event, other: Event): boolean {
  return !event.relayed && event.sentAt > closesAt(other);
}

export function isLate(event: Event): boolean {
  return !event.relayed && event.sentAt > event.at + AGING_MINUTES;
}

/** The fields that a delete must repeat. */
function eventKey(event: Event): string {
  const what = event.kind === 'report' ? `${event.side}|${event.from}|${event.to}` : `${event.road}|${event.event}`;
  return `${event.at}|${event.splc}|${what}`;
}

function localized<Fact extends Event>(fact: Fact, evidence: SourceLine[], reference: Reference): Effective<Fact> {
  const offset = fact.zone === null ? 0 : zoneOffset(fact.zone, zoneAt(reference, fact.splc));
  const at = fact.at + (offset ?? 0);
  const local: Effective<unknown> & Event = {
    ...fact,
    at,
    reportedAt: fact.at,
    zoneUnknown: offset === null,
    evidence,
  };
  return local as Effective<unknown> as Effective<Fact>;
}

/** Breaks ties between records sent at the same time. A correction's delete comes before its add. */
function tieKey(event: Event): string {
  const { action, status, zone, relayed } = event;
  return `${eventKey(event)}|${action === 'delete' ? '' : action} ${status}|${zone}|${relayed}`;
}

function compareEvents(a: Event, b: Event): number {
  return a.at - b.at || compareSent(a, b) || compareText(tieKey(a), tieKey(b));
}

/** The adds and deletes of each event, in the order sent. Most events have a minute to themselves. */
export function eventHistories<Fact extends Event>(facts: readonly Fact[]): Fact[][] {
  return joined(
    runsOf(putInOrder([...facts], compareEvents), (a, b) => a.at === b.at),
    (run): Fact[][] => (run.length === 1 ? [run] : [...groupBy(run, eventKey).values()]),
  );
}

function effectiveEvents<Fact extends Event>(
  facts: readonly Fact[],
  rejections: readonly Rejection[],
  reference: Reference,
  setAside: SetAside[],
): Effective<Fact>[] {
  const effective: Effective<Fact>[] = [];
  const putAside = (fact: Event, reason: SetAside['reason']): void => {
    setAside.push({ event: localized(fact, [fact], reference) as SetAside['event'], reason });
  };
  for (const history of eventHistories(facts)) {
    let copies: Fact[] = [];
    for (const fact of history) {
      const [first] = copies;
      if (isRejected(fact, rejections)) {
        if (fact.action !== 'delete') putAside(fact, 'rejected');
      } else if (fact.action !== 'delete') copies.push(fact);
      // Past the 120 hours a delete fails with exception 26.
      else if (first && !cameAfter(fact, first)) {
        putAside(first, 'deleted');
        copies = [];
      }
    }
    const [first] = copies;
    if (!first) continue;
    const latest = copies.findLast((copy) => !copy.relayed && !cameAfter(copy, first)) ?? first;
    effective.push(localized(latest, copies, reference));
  }
  return putInOrder(effective, (a, b) => a.at - b.at);
}

/** The adds and deletes of each request for a transfer, in the order sent. */
export function requestHistories<Fact extends TransferRequest | OfferStep>(facts: readonly Fact[]): Fact[][] {
  return [...groupBy(facts.toSorted(compareSent), (fact) => `${fact.type}|${fact.holder}|${timeOf(fact)}`).values()];
}

/** A transfer request may be deleted at any time. Of its copies, the first sent is kept. */
function effectiveRequests<Fact extends TransferRequest | OfferStep>(
  facts: readonly Fact[],
  rejections: readonly Rejection[],
): Fact[] {
  if (facts.length === 0) return [];
  return requestHistories(facts.filter((fact) => !isRejected(fact, rejections)))
    .flatMap((history) => {
      const run = runsOf(history, (a, b) => a.action === b.action).at(-1);
      if (!run || last(run).action === 'delete') return [];
      // A denial that Railinc relayed must have come in time.
      const denial = run.find((fact) => fact.type === 89 && fact.relayed);
      return [denial ?? run.find((fact) => !fact.relayed) ?? run[0]];
    })
    .sort((a, b) => timeOf(a) - timeOf(b) || compareSent(a, b));
}

export function effectiveEvidence(facts: CarFacts, reference: Reference): Evidence {
  const setAside: SetAside[] = [];
  return {
    reports: effectiveEvents(facts.report, facts.rejection, reference, setAside),
    movements: effectiveEvents(facts.movement, facts.rejection, reference, setAside),
    requests: effectiveRequests(facts.claim, facts.rejection),
    offers: effectiveRequests(facts.offer, facts.rejection),
    setAside,
  };
}
