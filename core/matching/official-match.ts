// Pairs the replayed interchanges with Railinc's advices. Most ledgers hold only one road's reports, so an advice is
// accepted if a report from the other road could explain it.

import { joined } from '../common/lists.ts';
import { isDdctMark } from '../common/marks.ts';
import { hourOf, MINUTES_PER_DAY, MINUTES_PER_HOUR } from '../common/time.ts';
import type { Interchange } from '../liability/timeline.ts';
import type { Overruled } from '../records/facts.ts';
import { type InterchangeKey, returnsOrLeavesBetween } from './duplicates.ts';
import { isLate } from './effective-reports.ts';
import { pairNearest } from './nearest.ts';
import {
  AGING_MINUTES,
  type EffectiveReport,
  fromAdvice,
  isGap,
  MATCH_MINUTES,
  type ReplayedInterchange,
  type SetAside,
} from './replayed-interchange.ts';

/** An advice farther than this from a report is assumed to be for a different interchange. */
const FARTHEST_MINUTES = 31 * MINUTES_PER_DAY;

/** Haulage and DDCT records move liability alone, and no road reports them. */
export function movesLiabilityOnly({ code, from, to }: Interchange): boolean {
  return code === 'L' || code === 'M' || code === 'Q' || isDdctMark(from) || isDdctMark(to);
}

/** Whether the car itself changed hands. An acceptance (C) and the end of a Rule 15 transfer (K) leave it where it is. */
export function movesCar(advice: Interchange): boolean {
  return !movesLiabilityOnly(advice) && advice.code !== 'C' && advice.code !== 'K';
}

/**
 * Every record that can separate one time on line from the next. An acceptance may be a road's only receipt of a car.
 */
export function knownInterchangesOf(
  reports: readonly EffectiveReport[],
  advices: readonly Interchange[],
): InterchangeKey[] {
  return [...reports, ...advices.filter((advice) => movesCar(advice) || advice.code === 'C')];
}

export function overrules(overruled: Overruled, report: EffectiveReport): boolean {
  const isSameTime = overruled.at === report.at || overruled.at === report.reportedAt;
  return isSameTime && overruled.from === report.from && overruled.to === report.to;
}

/** Whether the advice could be LCS's result from this report and one that the ledger does not hold. */
function couldFollow(advice: Interchange, report: EffectiveReport): boolean {
  const minutes = Math.abs(advice.at - report.at);
  if (report.side === null || hourOf(advice.at) === hourOf(report.at)) return true;
  const isReceipt = report.side === 'receipt';
  switch (advice.code) {
    case 'V':
      return isReceipt && minutes < MINUTES_PER_HOUR;
    case 'W':
      return isReceipt && minutes <= MATCH_MINUTES;
    case 'D':
    case 'O':
      return isReceipt;
    case 'R':
      return !isReceipt && (isLate(report) || report.status === 'U');
    case 'P':
      return !isReceipt;
    case 'G':
    case 'T':
      return isLate(report);
    case 'C':
    case 'Z':
      return false;
    default:
      return true;
  }
}

function isSameRoads(interchange: ReplayedInterchange, advice: Interchange): boolean {
  if (advice.code === 'K' || (interchange.code === 'C') !== (advice.code === 'C') || interchange.to !== advice.to)
    return false;
  return (
    interchange.from === advice.from ||
    interchange.code === 'C' ||
    (interchange.from === 'TRUK' && 'TZ'.includes(advice.code))
  );
}

/** Whether the ledger lacks what is needed to dispute an advice: the other road's report, or a time zone. */
function yieldsTo(advice: Interchange, interchange: ReplayedInterchange, overruled: readonly Overruled[]): boolean {
  const { reports } = interchange;
  const [report] = reports;
  const isSame = interchange.at === advice.at && interchange.code === advice.code && interchange.from === advice.from;
  // No report from the other road can undo action code 4 or an inhibited junction.
  if (!report || isSame || (interchange.code === 'S' && advice.code !== 'S')) return false;
  if (reports.some(({ zoneUnknown }) => zoneUnknown)) return true;
  if (reports.length > 1 && interchange.step !== 'late-partner')
    return advice.code === 'S' && interchange.at === advice.at;
  // A gap in a report's place means that LCS found it illogical, by events that the ledger may not hold.
  const wasRuledOut = overruled.some((one) => (one.officialAt === null || isGap(advice)) && overrules(one, report));
  return wasRuledOut || couldFollow(advice, report);
}

/** Attaches the advice to the interchange, or replaces the interchange with it when it cannot be disputed. */
function withAdvice(
  interchange: ReplayedInterchange,
  advice: Interchange,
  overruled: readonly Overruled[],
): ReplayedInterchange {
  if (interchange.from === 'TRUK' && advice.from !== 'TRUK') {
    const isGateMissing = advice.code === 'T';
    const step = isGateMissing ? 'truk-in-only' : 'truk-matched';
    const isAtGate = hourOf(advice.at) === hourOf(interchange.at) && (isGateMissing || advice.code === 'Z');
    if (isAtGate || !yieldsTo(advice, interchange, overruled)) {
      return { ...interchange, from: advice.from, code: isGateMissing ? 'T' : 'Z', step, advice };
    }
  }
  if (!yieldsTo(advice, interchange, overruled)) return { ...interchange, advice };
  // The delivery's status is the interchange's, whatever the partner reported (§6.3.2).
  const delivery = interchange.reports.find(({ side, status }) => side === 'delivery' && status !== 'U');
  const status = delivery && 'VWDO'.includes(advice.code) ? delivery.status : advice.status;
  const evidence = [...advice.evidence, ...interchange.evidence];
  return { ...fromAdvice(advice), status, evidence, step: 'unseen-partner', reports: interchange.reports };
}

/** Finds each interchange's advice, making the most certain matches first. */
export function pairAdvices(
  interchanges: readonly ReplayedInterchange[],
  advices: readonly Interchange[],
  overruled: readonly Overruled[],
  known: readonly InterchangeKey[],
): Map<ReplayedInterchange, Interchange> {
  const matched = new Map<ReplayedInterchange, Interchange>();
  const unmatched = new Set(advices);
  const pairUp = (
    withinMinutes: number,
    mayPair: (interchange: ReplayedInterchange, advice: Interchange) => boolean,
  ): void => {
    if (matched.size === interchanges.length) return;
    const left = interchanges.filter((interchange) => !matched.has(interchange));
    const candidates = [...unmatched].filter((advice) => !movesLiabilityOnly(advice));
    for (const [interchange, advice] of pairNearest(left, candidates, withinMinutes, mayPair)) {
      matched.set(interchange, advice);
      unmatched.delete(advice);
    }
  };
  pairUp(MATCH_MINUTES, isSameRoads);
  pairUp(FARTHEST_MINUTES, (interchange, advice) =>
    overruled.some(
      (one) => one.officialAt === advice.at && interchange.reports.some((report) => overrules(one, report)),
    ),
  );
  pairUp(
    FARTHEST_MINUTES,
    (interchange, advice) =>
      isSameRoads(interchange, advice) && !returnsOrLeavesBetween(known, interchange, interchange.at, advice.at),
  );
  // A misdated advice can fall after the car has gone on. Only a reported return makes it another interchange.
  pairUp(
    AGING_MINUTES,
    (interchange, advice) =>
      isSameRoads(interchange, advice) &&
      !returnsOrLeavesBetween(interchanges, { ...interchange, to: '' }, interchange.at, advice.at),
  );
  // After a suppressed interchange, haulage or Rule 15, the advice names the liable road in place of the one reported.
  pairUp(
    MATCH_MINUTES,
    (interchange, advice) =>
      (interchange.code === 'C') === (advice.code === 'C') &&
      (interchange.to === advice.to || interchange.from === advice.from) &&
      interchange.to !== 'TRUK',
  );
  pairUp(
    AGING_MINUTES,
    (interchange, advice) =>
      advice.code === 'B' &&
      interchange.code !== 'C' &&
      interchange.to === advice.to &&
      !returnsOrLeavesBetween(known, { ...interchange, from: '' }, interchange.at, advice.at),
  );
  return matched;
}

/** The replayed interchanges, plus each advice that matches no report, unsorted. */
export function withAdvices(
  interchanges: readonly ReplayedInterchange[],
  advices: readonly Interchange[],
  overruled: readonly Overruled[],
  known: readonly InterchangeKey[],
  setAside: SetAside[],
): ReplayedInterchange[] {
  const matched = pairAdvices(interchanges, advices, overruled, known);
  const all = joined(interchanges, (interchange) => {
    const advice = matched.get(interchange);
    if (advice) return [withAdvice(interchange, advice, overruled)];
    const [report, partner] = interchange.reports;
    if (!report || partner || !overruled.some((one) => overrules(one, report))) return [interchange];
    // Railinc overruled it, based on events that the ledger may not hold.
    setAside.push({ event: report, reason: 'ruled-illogical' });
    return [];
  });
  const paired = new Set(matched.values());
  return [...all, ...advices.filter((advice) => !paired.has(advice)).map(fromAdvice)];
}
