import { runsOf } from '../common/lists.ts';
import type { Minute } from '../common/time.ts';
import { noticeDetails, noticeHistories } from '../liability/posted-transfers.ts';
import { eventHistories, requestHistories } from '../matching/effective-reports.ts';
import type { CarFact, CarFacts } from '../records/car-facts.ts';
import type { InterchangeReport, Movement } from '../records/event-reports.ts';
import type { Advice, Overruled, TransferNotice } from '../records/facts.ts';
import type { Rejectable } from '../records/rejections.ts';
import { compareImported, withoutPlace } from '../records/sent.ts';
import { countedLines } from '../records/statement-lines.ts';
import { carRowChanges, changesNothing } from '../tables/effective-rows.ts';

/** `facts` are in the order imported; the first with each key is not a repeat. */
function laterCopies<Fact>(facts: readonly Fact[], keyOf: (fact: Fact) => string): Fact[] {
  if (facts.length < 2) return [];
  const seen = new Set<string>();
  return facts.filter((fact) => seen.size === seen.add(keyOf(fact)).size);
}

/** Records can repeat each other only within one minute, and most have theirs to themselves. */
function sharingMinutes<Fact extends { at: Minute }>(facts: readonly Fact[]): Fact[] {
  if (facts.every((fact, index) => index === 0 || fact.at > (facts[index - 1] as Fact).at)) return [];
  const seen = new Set<Minute>();
  const shared = new Set<Minute>();
  for (const { at } of facts) (seen.has(at) ? shared : seen).add(at);
  return shared.size === 0 ? [] : facts.filter(({ at }) => shared.has(at));
}

function adviceKey(advice: Advice | Overruled): string {
  // Each month's on-hand advice names the same interchange, but still counts as new.
  const sentAt = advice.code === 'H' ? advice.sentAt : '';
  return `${advice.at}|${advice.from}|${advice.to}|${advice.splc}|${advice.status}|${advice.code}|${sentAt}`;
}

/** An add that follows a delete counts as new, even when it matches the add that was deleted. */
function repeatedInTurn<Fact extends Rejectable | TransferNotice>(
  histories: readonly Fact[][],
  detailsOf: (fact: Fact) => string,
): Fact[] {
  return histories
    .filter((history) => history.length > 1)
    .flatMap((history) => runsOf(history, (a, b) => (a.action === 'delete') === (b.action === 'delete')))
    .flatMap((run) => laterCopies(run.sort(compareImported), detailsOf));
}

/** A copy that Railinc passed on is a repeat. */
function repeatedReports({ report, movement, claim, offer, rejection, waybill }: CarFacts): CarFact[] {
  if (report.length + movement.length + claim.length + offer.length + rejection.length + waybill.length < 2) return [];
  return [
    ...repeatedInTurn(
      [...eventHistories(sharingMinutes(report)), ...eventHistories(sharingMinutes(movement))] as (
        | InterchangeReport
        | Movement
      )[][],
      ({ action, status, zone }) => `${action}|${status}|${zone}`,
    ),
    ...repeatedInTurn(requestHistories([...claim, ...offer]), withoutPlace),
    ...laterCopies([...rejection, ...waybill.filter(({ sent }) => sent)], withoutPlace),
  ];
}

/** The records of one car that say only what an earlier record said. */
export function repeatedFacts(facts: CarFacts): CarFact[] {
  return [
    ...laterCopies(sharingMinutes(facts.advice), adviceKey),
    // A TRAIN69 with both halves is one record, and counts as its advice does.
    ...laterCopies(
      facts.overruled.filter((report) => report.officialAt === null),
      adviceKey,
    ),
    ...(facts.transfer.length < 2 ? [] : repeatedInTurn(noticeHistories(facts.transfer), noticeDetails)),
    ...repeatedReports(facts),
    ...laterCopies(facts.replied, withoutPlace),
    ...carRowChanges(facts)
      .filter(changesNothing)
      .map((change) => change.after),
    ...countedLines(facts.statement).flatMap(({ copies }) => copies.slice(1)),
  ];
}
