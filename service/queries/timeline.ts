import { type Car, carName } from '../../core/car.ts';
import type { StatementLine } from '../../core/facts.ts';
import { carHistory, sortFacts } from '../../core/history.ts';
import { explainInterchange, explainPeriod, explainTransfer, periodEvidence } from '../../core/liability/explain.ts';
import { hoursByParty, periodsWithin } from '../../core/liability/periods.ts';
import type { Interchange, Period, Transfer } from '../../core/liability/timeline.ts';
import { sum } from '../../core/lists.ts';
import { isUnconfirmed } from '../../core/money/hire.ts';
import { distinctStatementLines } from '../../core/money/statements.ts';
import {
  contains,
  formatMonth,
  formatTime,
  hoursIn,
  MINUTES_PER_HOUR,
  type Month,
  monthSpan,
  overlap,
  type Span,
} from '../../core/time.ts';
import { snapshot } from '../../db/database.ts';
import { factsOfCars } from '../../db/facts.ts';
import type { InterchangeView, PeriodView, StatementLineView, TimelineReply, TransferView } from '../api/index.ts';
import type { Ledger } from '../ledger.ts';
import { type Cite, citing } from './evidence.ts';

function periodView(period: Period, cite: Cite): PeriodView {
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
    unconfirmed: isUnconfirmed(period),
    why: explainPeriod(period),
    evidence: cite(periodEvidence(period)),
  };
}

function interchangeView(interchange: Interchange, cite: Cite): InterchangeView {
  const { at, from, to, splc, status, code, evidence } = interchange;
  return {
    at: formatTime(at),
    from,
    to,
    splc,
    status,
    code,
    why: explainInterchange(interchange),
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
    responsible,
    start: formatTime(start),
    end: end === Infinity ? null : formatTime(end),
    loadedHours,
    emptyHours: sum(parts, partHours) - loadedHours,
    why: explainTransfer(transfer),
    evidence: cite(transfer.evidence),
  };
}

function statementLineView(line: StatementLine, month: Span, cite: Cite): StatementLineView {
  const { payer, type, hours, cents, reference } = line;
  const timeOf = (hour: number | null): string | null =>
    hour === null ? null : formatTime(month.start + hour * MINUTES_PER_HOUR);
  return {
    payer,
    type,
    hours,
    cents,
    start: timeOf(line.startHour),
    end: timeOf(line.endHour),
    reference,
    evidence: cite([line]),
  };
}

export function queryTimeline(ledger: Ledger, { car, month }: { car: Car; month: Month }): Promise<TimelineReply> {
  return snapshot(ledger.db, () => {
    const facts = factsOfCars(ledger.db, [car]).get(car) ?? [];
    const history = carHistory(car, sortFacts(facts), ledger.reference());
    const timeline = history.official;
    const span = monthSpan(month);
    const periods = periodsWithin(timeline, span);
    const cite = citing(ledger);
    return {
      car: carName(car),
      owner: timeline.owner,
      month: formatMonth(month),
      known: facts.length > 0,
      hours: hoursByParty(periods),
      unknownHours: hoursIn(span) - sum(periods, hoursIn),
      periods: periods.map((period) => periodView(period, cite)),
      interchanges: timeline.interchanges
        .filter(({ at }) => contains(span, at))
        .map((one) => interchangeView(one, cite)),
      transfers: timeline.transfers
        .filter((transfer) => overlap(transfer, span) || contains(span, transfer.start))
        .map((transfer) => transferView(transfer, span, cite)),
      statementLines: distinctStatementLines(history.facts.statement.filter((line) => line.month === month)).map(
        (line) => statementLineView(line, span, cite),
      ),
    };
  });
}
