// Compares the road's own interchange reports with Railinc's advices. Depending on the road's subscription (§6.3.2), a
// report with no advice is either official as reported or a sign of a missing message.

import type { Settings } from '../common/settings.ts';
import { hourOf } from '../common/time.ts';
import type { Interchange } from '../liability/timeline.ts';
import { distinctReports } from '../matching/duplicates.ts';
import { matchReports } from '../matching/matching.ts';
import { knownInterchangesOf, overrules, pairAdvices } from '../matching/official-match.ts';
import { refusalReasonOf } from '../matching/refusals.ts';
import type { EffectiveReport, ReplayedInterchange } from '../matching/replayed-interchange.ts';
import { reporterOf } from '../records/event-reports.ts';
import type { Advice, Overruled } from '../records/facts.ts';
import type { Reference } from '../reference/reference.ts';

/** A gate report is no interchange by itself, and Railinc advises whatever LCS makes of it (§6.3.4). */
export function isOwnReport(report: EffectiveReport, roads: readonly string[]): boolean {
  const isOurs = roads.includes(reporterOf(report)) || (report.side === null && roads.includes(report.to));
  return isOurs && report.from !== 'TRUK' && report.to !== 'TRUK';
}

/** Whether Railinc sends no advice of this interchange when it accepts the road's report unchanged. */
export function isOfficialWithoutAdvice({ from, to }: Interchange, owner: string, settings: Settings): boolean {
  return settings.subscription === 'changes' || (!settings.homeRoad && (from === owner || to === owner));
}

function isAdvisedAsReported(report: EffectiveReport, advices: readonly Interchange[]): boolean {
  return advices.some(({ at, from, to }) => at === report.at && from === report.from && to === report.to);
}

/** The interchanges that the road reported, and that Railinc neither advised, replaced, inactivated nor refused. */
export function unadvisedInterchanges(
  reports: readonly EffectiveReport[],
  advices: readonly Interchange[],
  overruled: readonly Overruled[],
  reference: Reference,
): ReplayedInterchange[] {
  const own = reports.filter((report) => isOwnReport(report, reference.coverage.roads));
  if (own.every((report) => isAdvisedAsReported(report, advices))) return [];
  const admitted = own.filter((report) => !refusalReasonOf(report, false, reference));
  const known = knownInterchangesOf(admitted, advices);
  const interchanges = matchReports(distinctReports(admitted, known, []), known, reference);
  const advised = pairAdvices(interchanges, advices, overruled, known);
  return interchanges.filter(
    (interchange) =>
      !advised.has(interchange) &&
      !interchange.reports.some((report) => overruled.some((one) => overrules(one, report))),
  );
}

/**
 * Converts a reported interchange for the official timeline. LCS gives a receipt the minute of the other road's
 * delivery, and sends no change if the hour is the same (§6.3.2). So if an advice earlier in that hour depends on the
 * receipt, the receipt takes that advice's minute.
 */
export function asReported(
  { at, from, to, splc, status, code, evidence }: ReplayedInterchange,
  advices: readonly Advice[],
): Interchange {
  const needsIt = (advice: Advice): boolean =>
    advice.code === 'H' ? advice.to === to : advice.from === to && (advice.to !== from || advice.code === 'L');
  const times = advices
    .filter((advice) => hourOf(advice.at) === hourOf(at) && needsIt(advice))
    .map((advice) => advice.at);
  return { at: Math.min(at, ...times), from, to, splc, status, code, evidence, isReported: true };
}
