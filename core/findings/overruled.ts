import { carName } from '../car.ts';
import type { Overruled, SourceLine } from '../facts.ts';
import type { CarHistory } from '../history.ts';
import { reporterOf, type StandingReport } from '../lcs/moves.ts';
import { movesCar, overrules } from '../lcs/official-match.ts';
import { nameInterchange } from '../liability/explain.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Interchange } from '../liability/timeline.ts';
import { groupBy } from '../lists.ts';
import { DATA_TYPE_MEANINGS } from '../messages/codes.ts';
import { contains, hourOf, without } from '../time.ts';
import { sentences } from '../words.ts';
import { type CarMonth, disputedHours, finding, spellStake, stakeOf } from './car-month.ts';
import { interchangeSubject } from './chain.ts';
import type { Finding } from './finding.ts';

/** A report beside what Railinc made official in its place: an advice, or nothing. */
interface Overruling {
  report: StandingReport | Overruled;
  advice: Interchange | null;
  evidence: SourceLine[];
}

/** A later advice that has the road deliver the car elsewhere overrules a delivery, with or without a TRAIN69 to say so. */
function deliveryInstead(report: StandingReport, { official }: CarHistory): Interchange | null {
  const next = official.interchanges.find((advice) => advice.at > report.at && movesCar(advice));
  return report.side === 'delivery' && next?.from === report.from && next.to !== report.to ? next : null;
}

function fromReports({ book, history, replay }: CarMonth): Overruling[] {
  const isOurs = (report: StandingReport): boolean => reporterOf(report) === book.road;
  const replaced = (replay?.lcsChain ?? []).flatMap(({ at, advice, reports }) =>
    advice && advice.code !== 'S' && hourOf(advice.at) === hourOf(at)
      ? reports.filter(isOurs).map((report) => ({ report, advice, evidence: report.evidence }))
      : [],
  );
  const ruledOut = (replay?.setAside ?? []).flatMap(({ event: report, dismissal }): Overruling[] => {
    if (report.kind !== 'report' || !isOurs(report)) return [];
    const notices = history.facts.overruled.filter((one) => overrules(one, report));
    if (dismissal === 'ruled-illogical') return [{ report, advice: null, evidence: [...report.evidence, ...notices] }];
    const instead = dismissal === 'illogical' ? deliveryInstead(report, history) : null;
    return instead ? [{ report, advice: instead, evidence: report.evidence }] : [];
  });
  return [...replaced, ...ruledOut];
}

/** A TRAIN69 repeats the report that it overrules, so it tells of one that the ledger does not hold. */
function fromNotices({ book, history }: CarMonth): Overruling[] {
  const { facts, evidence, official } = history;
  const unheld = facts.overruled.filter(
    (one) =>
      (one.from === book.road || one.to === book.road) && !evidence.reports.some((report) => overrules(one, report)),
  );
  return [...groupBy(unheld, interchangeSubject).values()].flatMap((copies) => {
    const report = copies.find(({ officialAt }) => officialAt !== null) ?? copies[0];
    const advice = official.interchanges.find(
      ({ at, from, to }) => at === report?.officialAt && (from === book.road || to === book.road),
    );
    return report ? [{ report, advice: advice ?? null, evidence: copies }] : [];
  });
}

function overruledFinding(carMonth: CarMonth, { report, advice, evidence }: Overruling): Finding[] {
  const { book, history } = carMonth;
  const isReceiver = report.to === book.road;
  const partner = isReceiver ? report.from : report.to;
  // With nothing in its place, the report would have held until the car's next interchange.
  const officialAt = advice?.at ?? history.official.interchanges.find(({ at }) => at > report.at)?.at ?? Infinity;
  const gains = isReceiver === officialAt < report.at;
  const span = { start: Math.min(report.at, officialAt), end: Math.max(report.at, officialAt) };
  // A receipt that came to nothing says no more of the car in later months.
  if (!gains && span.end === Infinity && !contains(book.span, report.at)) return [];
  const held = periodsWithin(history.official, span).filter(({ stay }) => stay.liable === book.road);
  const status = (report.status === 'U' ? advice?.status : report.status) === 'L' ? 'L' : 'E';
  const moved = gains ? held : without(span, held).map((part) => ({ ...part, status }) as const);
  const stake = stakeOf(disputedHours(carMonth, moved, book.road === history.equipment.owner ? partner : book.road));
  if (stake.hours === 0) return [];
  return [
    finding(history.car, {
      kind: 'report-overruled',
      subject: interchangeSubject(report),
      counterparty: partner,
      ...stake,
      unconfirmed: !advice,
      explanation: sentences(
        `${carName(history.car)} was reported as ${nameInterchange(report)}.`,
        advice
          ? `The official interchange is ${nameInterchange(advice)}, code ${advice.code}: ${DATA_TYPE_MEANINGS[advice.code]}.`
          : 'Railinc ruled the report illogical and made no interchange of it.',
        `That leaves ${book.road} with the car for ${spellStake(stake)} ${gains ? 'more' : 'less'} this month than the report would.`,
      ),
      remedy: `The rules allow it, so the official time stands. If the report is right, take it up with ${partner}.`,
      evidence: [...evidence, ...(advice?.evidence ?? [])],
    }),
  ];
}

export function overruledFindings(carMonth: CarMonth): Finding[] {
  if (!carMonth.replay && carMonth.history.facts.overruled.length === 0) return [];
  return [...fromReports(carMonth), ...fromNotices(carMonth)].flatMap((overruling) =>
    overruledFinding(carMonth, overruling),
  );
}
