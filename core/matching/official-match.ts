// Lays the moves that the reports make beside Railinc's advices. Most ledgers hold one road's reports alone, so an
// advice that the partner's unseen report would explain is taken as right.

import { isDdctMark } from '../common/marks.ts';
import { hourOf, MINUTES_PER_DAY, MINUTES_PER_HOUR } from '../common/time.ts';
import type { Interchange } from '../liability/timeline.ts';
import type { Overruled } from '../records/facts.ts';
import { type Handover, turnsBetween } from './duplicates.ts';
import { isLate } from './effective-reports.ts';
import { pairNearest } from './nearest.ts';
import {
  AGING_MINUTES,
  type EffectiveReport,
  isGap,
  MATCH_MINUTES,
  type ReplayedInterchange,
  type SetAside,
  standIn,
} from './replayed-interchange.ts';

/** An advice further than this from a report is not taken to be of the same interchange. */
const FARTHEST_MINUTES = 31 * MINUTES_PER_DAY;

/** Haulage and DDCT records move liability alone, and no road reports them. */
export function movesLiabilityOnly({ code, from, to }: Interchange): boolean {
  return code === 'L' || code === 'M' || code === 'Q' || isDdctMark(from) || isDdctMark(to);
}

/** Whether the car itself changed hands. An acceptance (C) and the end of a Rule 15 transfer (K) leave it where it is. */
export function movesCar(advice: Interchange): boolean {
  return !movesLiabilityOnly(advice) && advice.code !== 'C' && advice.code !== 'K';
}

/** All that can part one time on line from the next. A road may get a car by accepting it, with no other receipt. */
export function handoversOf(reports: readonly EffectiveReport[], advices: readonly Interchange[]): Handover[] {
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

function isSameRoads(move: ReplayedInterchange, advice: Interchange): boolean {
  if (advice.code === 'K' || (move.code === 'C') !== (advice.code === 'C') || move.to !== advice.to) return false;
  return move.from === advice.from || move.code === 'C' || (move.from === 'TRUK' && 'TZ'.includes(advice.code));
}

/** Whether the ledger lacks what it would take to dispute an advice: the partner's report, or the zone of a time. */
function yieldsTo(advice: Interchange, move: ReplayedInterchange, overruled: readonly Overruled[]): boolean {
  const { reports } = move;
  const [report] = reports;
  const isSame = move.at === advice.at && move.code === advice.code && move.from === advice.from;
  // No report of the partner's undoes action code 4 or an inhibited junction.
  if (!report || isSame || (move.code === 'S' && advice.code !== 'S')) return false;
  if (reports.some(({ zoneUnknown }) => zoneUnknown)) return true;
  if (reports.length > 1 && move.step !== 'late-partner') return advice.code === 'S' && move.at === advice.at;
  // A gap in a report's place means that LCS found it illogical, by events that the ledger may not hold.
  const wasRuledOut = overruled.some((one) => (one.officialAt === null || isGap(advice)) && overrules(one, report));
  return wasRuledOut || couldFollow(advice, report);
}

/** The move, told of its advice; or the advice in its place. */
function beside(move: ReplayedInterchange, advice: Interchange, overruled: readonly Overruled[]): ReplayedInterchange {
  if (move.from === 'TRUK' && advice.from !== 'TRUK') {
    const isGateMissing = advice.code === 'T';
    const step = isGateMissing ? 'truk-in-only' : 'truk-matched';
    const isAtGate = hourOf(advice.at) === hourOf(move.at) && (isGateMissing || advice.code === 'Z');
    if (isAtGate || !yieldsTo(advice, move, overruled)) {
      return { ...move, from: advice.from, code: isGateMissing ? 'T' : 'Z', step, advice };
    }
  }
  if (!yieldsTo(advice, move, overruled)) return { ...move, advice };
  // The delivery's status is the interchange's, whatever the partner reported (§6.3.2).
  const delivery = move.reports.find(({ side, status }) => side === 'delivery' && status !== 'U');
  const status = delivery && 'VWDO'.includes(advice.code) ? delivery.status : advice.status;
  const evidence = [...advice.evidence, ...move.evidence];
  return { ...standIn(advice), status, evidence, step: 'unseen-partner', reports: move.reports };
}

/** Each move's advice, the surest matches first. */
export function pairAdvices(
  moves: readonly ReplayedInterchange[],
  advices: readonly Interchange[],
  overruled: readonly Overruled[],
  handovers: readonly Handover[],
): Map<ReplayedInterchange, Interchange> {
  const matched = new Map<ReplayedInterchange, Interchange>();
  const unmatched = new Set(advices);
  const pairUp = (
    withinMinutes: number,
    mayPair: (move: ReplayedInterchange, advice: Interchange) => boolean,
  ): void => {
    if (matched.size === moves.length) return;
    const left = moves.filter((move) => !matched.has(move));
    const candidates = [...unmatched].filter((advice) => !movesLiabilityOnly(advice));
    for (const [move, advice] of pairNearest(left, candidates, withinMinutes, mayPair)) {
      matched.set(move, advice);
      unmatched.delete(advice);
    }
  };
  pairUp(MATCH_MINUTES, isSameRoads);
  pairUp(FARTHEST_MINUTES, (move, advice) =>
    overruled.some((one) => one.officialAt === advice.at && move.reports.some((report) => overrules(one, report))),
  );
  pairUp(
    FARTHEST_MINUTES,
    (move, advice) => isSameRoads(move, advice) && !turnsBetween(handovers, move, move.at, advice.at),
  );
  // A misdated advice can fall after the car has gone on. Only a reported return makes it another interchange.
  pairUp(
    AGING_MINUTES,
    (move, advice) => isSameRoads(move, advice) && !turnsBetween(moves, { ...move, to: '' }, move.at, advice.at),
  );
  // After a suppressed interchange, haulage or Rule 15, the advice names the liable road in place of the one reported.
  pairUp(
    MATCH_MINUTES,
    (move, advice) =>
      (move.code === 'C') === (advice.code === 'C') &&
      (move.to === advice.to || move.from === advice.from) &&
      move.to !== 'TRUK',
  );
  pairUp(
    AGING_MINUTES,
    (move, advice) =>
      advice.code === 'B' &&
      move.code !== 'C' &&
      move.to === advice.to &&
      !turnsBetween(handovers, { ...move, from: '' }, move.at, advice.at),
  );
  return matched;
}

/** The moves, and each advice that no report tells of, in no order. */
export function withAdvices(
  moves: readonly ReplayedInterchange[],
  advices: readonly Interchange[],
  overruled: readonly Overruled[],
  handovers: readonly Handover[],
  setAside: SetAside[],
): ReplayedInterchange[] {
  const matched = pairAdvices(moves, advices, overruled, handovers);
  const all = moves.flatMap((move) => {
    const advice = matched.get(move);
    if (advice) return [beside(move, advice, overruled)];
    const [report, partner] = move.reports;
    if (!report || partner || !overruled.some((one) => overrules(one, report))) return [move];
    // Railinc judged it by events that the ledger may not hold.
    setAside.push({ event: report, dismissal: 'ruled-illogical' });
    return [];
  });
  const paired = new Set(matched.values());
  return [...all, ...advices.filter((advice) => !paired.has(advice)).map(standIn)];
}
