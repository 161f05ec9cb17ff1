import { z } from 'zod';
import { carName } from '../../core/common/car.ts';
import { Clock } from '../../core/common/clock.ts';
import { last, runsOf, sum } from '../../core/common/lists.ts';
import { UNKNOWN_ROAD } from '../../core/common/marks.ts';
import {
  contains,
  formatMonth,
  formatTime,
  hourOf,
  hoursIn,
  MINUTES_PER_HOUR,
  monthSpan,
  overlap,
  type Span,
} from '../../core/common/time.ts';
import { sentences } from '../../core/common/words.ts';
import { carDoubts } from '../../core/doubts/car-doubts.ts';
import { mischargedIn } from '../../core/findings/disputes.ts';
import { sideBySide } from '../../core/liability/compare.ts';
import { isUnconfirmed } from '../../core/liability/custody-periods.ts';
import { type Doubt, doubtedParts, doubtsAbout, doubtsDuring, notesOf } from '../../core/liability/doubt.ts';
import { explainInterchange, explainPeriod, explainTransfer, periodEvidence } from '../../core/liability/explain.ts';
import { onHandAnalysis } from '../../core/liability/on-hand-analysis.ts';
import { hoursByParty, periodsWithin } from '../../core/liability/periods.ts';
import type { Interchange, Period, Timeline, Transfer } from '../../core/liability/timeline.ts';
import type { ReplayedInterchange } from '../../core/matching/replayed-interchange.ts';
import { STEPS } from '../../core/matching/steps.ts';
import type { CountedLine } from '../../core/records/statement-lines.ts';
import { explainReplayedInterchange } from '../../core/replay/lcs/explain.ts';
import { replayCar } from '../../core/replay/replay.ts';
import { snapshot } from '../../db/file/database.ts';
import { type Cite, citing } from '../imports/evidence.ts';
import { historyInMonth } from '../results/car-history.ts';
import { car, month } from '../runtime/arguments.ts';
import type { Ledger } from '../runtime/ledger.ts';
import { eventViews } from './events.ts';
import { reliefViews } from './relief.ts';
import type { InterchangeView, PeriodView, StatementLineView, TimelineReply, TransferView } from './types.ts';

function periodView(period: Period, all: readonly Doubt[], cite: Cite): PeriodView {
  const doubts = doubtsDuring(doubtsAbout(all, period.liable), [period]);
  const reasons = notesOf(doubts).map(({ reason }) => reason);
  const { possession, liable, basis, status, mark } = period;
  return {
    start: formatTime(period.start),
    end: formatTime(period.end),
    hours: hoursIn(period),
    possession,
    liable,
    basis,
    status,
    mark,
    unconfirmed: doubts.length > 0 || isUnconfirmed(period),
    unconfirmedHours: isUnconfirmed(period) ? hoursIn(period) : sum(doubtedParts([period], doubts), hoursIn),
    doubts: doubts.map(({ kind, reason, start, end }) => ({
      kind,
      reason: reason(),
      start: formatTime(Math.max(start, period.start)),
      end: formatTime(Math.min(end, period.end)),
    })),
    why: sentences(explainPeriod(period), doubts.length > 0 && 'Unconfirmed:', ...reasons),
    evidence: cite(periodEvidence(period)),
  };
}

function interchangeView(interchange: Interchange, cite: Cite): InterchangeView {
  const { at, from, to, splc, status, code, evidence } = interchange;
  const replayed = 'step' in interchange ? (interchange as ReplayedInterchange) : null;
  return {
    at: formatTime(at),
    from,
    to,
    splc,
    status,
    code,
    ...(replayed && { step: replayed.step, section: STEPS[replayed.step][0] }),
    why: replayed ? explainReplayedInterchange(replayed) : explainInterchange(interchange),
    evidence: cite(evidence),
  };
}

function transferView(transfer: Transfer, month: Span, cite: Cite): TransferView {
  const { rule, type, holder, responsible, start, end, parts } = transfer;
  const partHours = (part: Span): number =>
    hoursIn(part.end === Infinity ? { start: part.start, end: month.end } : part);
  const loadedHours = sum(parts, (part) => (part.status === 'L' ? partHours(part) : 0));
  return {
    rule,
    type,
    holder,
    responsible: responsible === UNKNOWN_ROAD ? null : responsible,
    start: formatTime(start),
    end: end === Infinity ? null : formatTime(end),
    loadedHours,
    emptyHours: sum(parts, partHours) - loadedHours,
    why: explainTransfer(transfer),
    evidence: cite(transfer.evidence),
  };
}

function statementLineView(line: CountedLine, month: Span, cite: Cite): StatementLineView {
  const { payer, type, hours, cents, penaltyCents, party, reference } = line;
  const timeOf = (hour: number | null): string | null =>
    hour === null ? null : formatTime(month.start + hour * MINUTES_PER_HOUR);
  return {
    payer,
    type,
    hours,
    cents,
    penaltyCents,
    party,
    run: line.posted?.run ?? null,
    start: timeOf(line.startHour),
    end: timeOf(line.endHour),
    reference,
    evidence: cite(line.copies),
  };
}

function differences(official: Timeline, replayed: Timeline, month: Span): TimelineReply['differences'] {
  const differing = sideBySide(official, replayed, month).flatMap((segment) => mischargedIn(segment));
  const runs = runsOf(
    differing,
    (a, b) => hourOf(a.end) === hourOf(b.start) && a.charged === b.charged && a.rightful === b.rightful,
  );
  return runs.map((run) => ({
    start: formatTime(run[0].start),
    end: formatTime(last(run).end),
    hours: sum(run, hoursIn),
    official: run[0].charged,
    replayed: run[0].rightful,
  }));
}

export const timelineArgs = z.strictObject({
  car,
  month,
  /** Show what the liability should have been instead of what Railinc says. */
  replay: z.boolean().optional(),
});

export type TimelineQuery = z.output<typeof timelineArgs>;

export function timelineOf(ledger: Ledger, { car, month, replay = false }: TimelineQuery): TimelineReply {
  const history = historyInMonth(ledger, car, month);
  const today = new Clock(ledger.today());
  const replayed = replayCar(history, ledger.reference(), today);
  const result = replay ? replayed : null;
  const timeline = result?.timeline ?? history.official;
  const onHand = onHandAnalysis(timeline, month, today);
  const span = monthSpan(month);
  const periods = periodsWithin(timeline, span);
  const feed = new Clock(ledger.asOf().feed);
  const doubts = carDoubts({ history, replay: replayed, reference: ledger.reference(), month, span, feed });
  const cite = citing(ledger);
  return {
    car: carName(car),
    owner: timeline.owner,
    month: formatMonth(month),
    known: Object.values(history.facts).some((facts) => facts.length > 0),
    hours: hoursByParty(periods),
    unknownHours: hoursIn(span) - sum(periods, hoursIn),
    periods: periods.map((period) => periodView(period, doubts, cite)),
    interchanges: timeline.interchanges.filter(({ at }) => contains(span, at)).map((one) => interchangeView(one, cite)),
    transfers: timeline.transfers
      .filter((transfer) => overlap(transfer, span) || contains(span, transfer.start))
      .map((transfer) => transferView(transfer, span, cite)),
    relief: reliefViews({
      history,
      reference: ledger.reference(),
      month: span,
      doubts,
      replayed: () => (result ?? replayCar(history, ledger.reference(), today)).timeline,
      cite,
    }),
    statementLines: history.statementLines
      .filter((line) => line.month === month)
      .map((line) => statementLineView(line, span, cite)),
    replay,
    events: result ? eventViews(history, result, span, cite) : [],
    differences: result ? differences(history.official, timeline, span) : [],
    onHand: onHand && { road: onHand.road, since: formatTime(onHand.since) },
  };
}

export function queryTimeline(ledger: Ledger, query: TimelineQuery): Promise<TimelineReply> {
  return snapshot(ledger.db, () => timelineOf(ledger, query));
}
