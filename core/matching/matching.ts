// Step two: deliveries and receipts become interchanges (§6.3.2).

import { joined, putInOrder } from '../common/lists.ts';
import { hourOf } from '../common/time.ts';
import type { DataTypeCode } from '../records/facts.ts';
import { junctionAt } from '../reference/junctions.ts';
import type { Reference } from '../reference/reference.ts';
import { type InterchangeKey, returnsOrLeavesBetween } from './duplicates.ts';
import { cameAfter } from './effective-reports.ts';
import { pairNearest } from './nearest.ts';
import {
  AGING_MINUTES,
  type EffectiveReport,
  MATCH_MINUTES,
  type ReplayedInterchange,
  type Step,
} from './replayed-interchange.ts';

/** The first report gives the details. */
function interchangeFrom(
  step: Step,
  code: DataTypeCode,
  ...reports: [EffectiveReport, ...EffectiveReport[]]
): ReplayedInterchange {
  const [{ at, from, to, splc, status }] = reports;
  const evidence = joined(reports, (report) => report.evidence);
  return { at, from, to, splc, status, code, evidence, step, reports, advice: null };
}

/** The decision table, after the rule that sets aside a report of unknown status (§6.3.1). */
function decide(delivery: EffectiveReport, receipt: EffectiveReport): ReplayedInterchange {
  if (cameAfter(receipt, delivery)) return interchangeFrom('late-partner', 'D', delivery, receipt);
  if (cameAfter(delivery, receipt)) return interchangeFrom('late-partner', 'R', receipt, delivery);
  if (delivery.status !== receipt.status) {
    if (delivery.status === 'U') return interchangeFrom('unknown-status', 'R', receipt, delivery);
    return interchangeFrom(receipt.status === 'U' ? 'unknown-status' : 'other-status', 'D', delivery, receipt);
  }
  if (delivery.splc !== receipt.splc) return interchangeFrom('other-place', 'D', delivery, receipt);
  if (hourOf(delivery.at) === hourOf(receipt.at)) return interchangeFrom('same-hour', 'V', delivery, receipt);
  if (Math.abs(delivery.at - receipt.at) <= MATCH_MINUTES)
    return interchangeFrom('within-four-hours', 'W', delivery, receipt);
  return { ...interchangeFrom('split', 'B', delivery, receipt), at: Math.floor((delivery.at + receipt.at) / 2) };
}

function alone(report: EffectiveReport, reference: Reference): ReplayedInterchange {
  if (report.action === 'accept') return interchangeFrom('accepted', 'C', report);
  const isReceipt = report.side === 'receipt';
  if (report.action !== 'merger' && junctionAt(reference, report)?.oneRoad) {
    return interchangeFrom('one-road', isReceipt ? 'P' : 'O', report);
  }
  return interchangeFrom('lone', isReceipt ? 'R' : 'D', report);
}

/** Action code 4, or an inhibited junction, leaves liability with the delivering road (§6.3.5). A merger needs no junction. */
function isSuppressed(interchange: ReplayedInterchange, reference: Reference): boolean {
  if (interchange.reports.some(({ action }) => action === 'suppress')) return true;
  if (interchange.reports.some(({ action }) => action !== 'add')) return false;
  const inhibited = junctionAt(reference, interchange)?.inhibited;
  return inhibited === '*' || inhibited === interchange.from;
}

/** The interchanges that the reports describe, in order of time. */
export function matchReports(
  reports: readonly EffectiveReport[],
  known: readonly InterchangeKey[],
  reference: Reference,
): ReplayedInterchange[] {
  const matchable = reports.filter(({ action }) => action !== 'accept');
  const pairs = pairNearest(
    matchable.filter(({ side }) => side !== 'receipt'),
    matchable.filter(({ side }) => side === 'receipt'),
    AGING_MINUTES,
    (delivery, receipt) =>
      delivery.from === receipt.from &&
      delivery.to === receipt.to &&
      (Math.abs(delivery.at - receipt.at) <= MATCH_MINUTES ||
        !returnsOrLeavesBetween(known, delivery, delivery.at, receipt.at)),
  );
  const paired = new Set(pairs.values());
  const interchanges = reports
    .filter((report) => !paired.has(report))
    .map((report): ReplayedInterchange => {
      const receipt = pairs.get(report);
      const interchange = receipt ? decide(report, receipt) : alone(report, reference);
      return isSuppressed(interchange, reference) ? { ...interchange, code: 'S' } : interchange;
    });
  return putInOrder(interchanges, (a, b) => a.at - b.at);
}
