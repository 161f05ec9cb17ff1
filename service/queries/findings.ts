import { carName } from '../../core/car.ts';
import { FINDING_KINDS, type FindingKind } from '../../core/findings/kinds.ts';
import { countedCents } from '../../core/findings/totals.ts';
import { sum } from '../../core/lists.ts';
import { formatDate, formatMonth, formatTime, MINUTES_PER_HOUR } from '../../core/time.ts';
import type { StoredBook } from '../../db/books.ts';
import {
  type FindingFilter,
  type FindingSum,
  findingRows,
  findingSums,
  findingsThatShareHours,
  type StoredFinding,
} from '../../db/findings.ts';
import type { FindingsArgs, FindingsReply, FindingTotals, FindingView } from '../api/index.ts';
import { type BookName, withBook } from '../books.ts';
import type { Ledger } from '../ledger.ts';
import type { Task } from '../task.ts';
import { carFilter } from './cars.ts';
import { type Cite, citing } from './evidence.ts';

type FindingsQuery = Omit<FindingsArgs, keyof BookName>;

function filterOf(book: StoredBook, { kind, direction, counterparty, search }: FindingsQuery): FindingFilter {
  return {
    book: book.id,
    kind: kind ?? null,
    direction: direction ?? null,
    counterparty: counterparty ?? null,
    ...carFilter(search),
  };
}

function viewOf(finding: StoredFinding, cite: Cite): FindingView {
  const { id, kind, car, counterparty, direction, hours, cents, unconfirmed, deadline, explanation, remedy } = finding;
  const disputed: FindingView['disputed'] = [];
  for (const run of finding.disputed.toSorted((a, b) => a.start - b.start)) {
    const start = formatTime(run.start * MINUTES_PER_HOUR);
    const end = formatTime(run.end * MINUTES_PER_HOUR);
    const previous = disputed.at(-1);
    if (previous?.end === start) previous.end = end;
    else disputed.push({ start, end });
  }
  return {
    id,
    kind,
    severity: FINDING_KINDS[kind].severity,
    car: car === null ? null : carName(car),
    counterparty,
    direction,
    hours,
    cents,
    unconfirmed,
    deadline: deadline === null ? null : formatDate(deadline),
    explanation,
    remedy,
    disputed,
    evidence: cite(finding.evidence),
  };
}

export function* findingViews(ledger: Ledger, book: StoredBook, query: FindingsQuery): Generator<FindingView> {
  const cite = citing(ledger);
  for (const finding of findingRows(ledger.db, filterOf(book, query), query)) yield viewOf(finding, cite);
}

/** The sums, and a correction for each finding that shares hours with another. */
function sumsCountingHoursOnce({ db }: Ledger, filter: FindingFilter): FindingSum[] {
  const corrections = [...countedCents(findingsThatShareHours(db, filter))].map(
    ([{ kind, direction, unconfirmed, cents }, counted]): FindingSum => ({
      kind,
      direction,
      unconfirmed: unconfirmed ? 1 : 0,
      count: 0,
      unpricedCount: 0,
      cents: counted - (cents ?? 0),
    }),
  );
  return [...findingSums(db, filter), ...corrections];
}

function totalsOf(sums: readonly FindingSum[]): FindingTotals {
  return {
    count: sum(sums, (part) => part.count),
    recoverCents: sum(sums, (part) => (part.direction === 'recover' ? part.cents : 0)),
    oweCents: sum(sums, (part) => (part.direction === 'owe' ? part.cents : 0)),
    unconfirmedRecoverCents: sum(sums, (part) => (part.direction === 'recover' && part.unconfirmed ? part.cents : 0)),
    unpricedCount: sum(sums, (part) => (part.direction === 'none' ? 0 : part.unpricedCount)),
  };
}

export function queryFindings(ledger: Ledger, args: FindingsQuery & BookName, task: Task): Promise<FindingsReply> {
  return withBook(ledger, args, task, (book) => {
    const sums = sumsCountingHoursOnce(ledger, filterOf(book, args));
    const kinds = (Object.keys(FINDING_KINDS) as FindingKind[])
      .map((kind) => ({ kind, ...totalsOf(sums.filter((part) => part.kind === kind)) }))
      .filter(({ count }) => count > 0);
    const findings = [...findingViews(ledger, book, args)];
    return { road: book.road, month: formatMonth(book.month), ...totalsOf(sums), kinds, findings };
  });
}
