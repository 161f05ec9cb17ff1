import { carName } from '../common/car.ts';
import { groupBy, joined } from '../common/lists.ts';
import { contains, hourOf, without } from '../common/time.ts';
import { sentences } from '../common/words.ts';
import type { CarHistory } from '../history/car-history.ts';
import { nameInterchange } from '../liability/explain.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Interchange } from '../liability/timeline.ts';
import { movesCar, overrules } from '../matching/official-match.ts';
import type { EffectiveReport } from '../matching/replayed-interchange.ts';
import { DATA_TYPE_MEANINGS } from '../records/codes.ts';
import { reporterOf } from '../records/event-reports.ts';
import type { Overruled, SourceLine } from '../records/facts.ts';
import type { FindingRule } from './car-month.ts';
import { type CarMonth, disputedAmountOf, disputedHours, finding, formatDisputedAmount } from './car-month.ts';
import { interchangeSubject } from './chain.ts';
import type { DeclaredKinds, Finding } from './finding.ts';

const KINDS = {
  'report-overruled': { title: 'Report overruled', family: 'lcs', severity: 'low', hasMessage: true },
} as const satisfies DeclaredKinds;
type Kind = keyof typeof KINDS;

/** A report, and the advice that Railinc issued instead of it, if any. */
interface Overruling {
  report: EffectiveReport | Overruled;
  advice: Interchange | null;
  evidence: SourceLine[];
}

/** A later advice of a delivery to a different road overrules a delivery report, even without a TRAIN69. */
function deliveryInstead(report: EffectiveReport, { official }: CarHistory): Interchange | null {
  const next = official.interchanges.find((advice) => advice.at > report.at && movesCar(advice));
  return report.side === 'delivery' && next?.from === report.from && next.to !== report.to ? next : null;
}

function fromReports({ roadMonth, history, replay }: CarMonth): Overruling[] {
  const isOurs = (report: EffectiveReport): boolean => reporterOf(report) === roadMonth.road;
  const replaced = joined(replay?.lcsChain ?? [], ({ at, advice, reports }) =>
    advice && advice.code !== 'S' && hourOf(advice.at) === hourOf(at)
      ? reports.filter(isOurs).map((report) => ({ report, advice, evidence: report.evidence }))
      : [],
  );
  const ruledOut = (replay?.setAside ?? []).flatMap(({ event: report, reason }): Overruling[] => {
    if (report.kind !== 'report' || !isOurs(report)) return [];
    const notices = history.facts.overruled.filter((one) => overrules(one, report));
    if (reason === 'ruled-illogical') return [{ report, advice: null, evidence: [...report.evidence, ...notices] }];
    const instead = reason === 'illogical' ? deliveryInstead(report, history) : null;
    return instead ? [{ report, advice: instead, evidence: report.evidence }] : [];
  });
  return [...replaced, ...ruledOut];
}

/** A TRAIN69 repeats the report that it overrules, so it can reveal a report that the ledger does not hold. */
function fromNotices({ roadMonth, history }: CarMonth): Overruling[] {
  const { facts, evidence, official } = history;
  const unheld = facts.overruled.filter(
    (one) =>
      (one.from === roadMonth.road || one.to === roadMonth.road) &&
      !evidence.reports.some((report) => overrules(one, report)),
  );
  return [...groupBy(unheld, interchangeSubject).values()].flatMap((copies) => {
    const report = copies.find(({ officialAt }) => officialAt !== null) ?? copies[0];
    const advice = official.interchanges.find(
      ({ at, from, to }) => at === report?.officialAt && (from === roadMonth.road || to === roadMonth.road),
    );
    return report ? [{ report, advice: advice ?? null, evidence: copies }] : [];
  });
}

function overruledFinding(carMonth: CarMonth, { report, advice, evidence }: Overruling): Finding<Kind>[] {
  const { roadMonth, history } = carMonth;
  const isReceiver = report.to === roadMonth.road;
  const partner = isReceiver ? report.from : report.to;
  // With nothing in its place, the report would have held until the car's next interchange.
  const officialAt = advice?.at ?? history.official.interchanges.find(({ at }) => at > report.at)?.at ?? Infinity;
  if (hourOf(officialAt) === hourOf(report.at)) return [];
  const gains = isReceiver === officialAt < report.at;
  const span = { start: Math.min(report.at, officialAt), end: Math.max(report.at, officialAt) };
  // An overruled receipt says nothing about the car in later months.
  if (!gains && span.end === Infinity && !contains(roadMonth.span, report.at)) return [];
  const held = periodsWithin(history.official, span).filter(
    ({ custodyPeriod }) => custodyPeriod.liable === roadMonth.road,
  );
  const status = (report.status === 'U' ? advice?.status : report.status) === 'L' ? 'L' : 'E';
  const moved = gains ? held : without(span, held).map((part) => ({ ...part, status }) as const);
  const amount = disputedAmountOf(
    disputedHours(carMonth, moved, roadMonth.road === history.equipment.owner ? partner : roadMonth.road),
  );
  if (amount.hours === 0) return [];
  return [
    finding(history.car, {
      kind: 'report-overruled',
      subject: interchangeSubject(report),
      counterparty: partner,
      ...amount,
      unconfirmed: !advice,
      explanation: sentences(
        `${carName(history.car)} was reported as ${nameInterchange(report)}.`,
        advice
          ? `The official interchange is ${nameInterchange(advice)}, code ${advice.code}: ${DATA_TYPE_MEANINGS[advice.code]}.`
          : 'Railinc ruled the report illogical and made no interchange of it.',
        `That leaves ${roadMonth.road} with the car for ${formatDisputedAmount(amount)} ${gains ? 'more' : 'less'} this month than the report would.`,
      ),
      remedy: `The rules allow it, so the official time stands. If the report is right, take it up with ${partner}.`,
      evidence: [...evidence, ...(advice?.evidence ?? [])],
    }),
  ];
}

function overruledFindings(carMonth: CarMonth): Finding<Kind>[] {
  if (!carMonth.replay && carMonth.history.facts.overruled.length === 0) return [];
  return joined([...fromReports(carMonth), ...fromNotices(carMonth)], (overruling) =>
    overruledFinding(carMonth, overruling),
  );
}

export const OVERRULED_RULE: FindingRule<typeof KINDS> = { kinds: KINDS, find: overruledFindings };
