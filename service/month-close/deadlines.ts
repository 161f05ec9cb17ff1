import { compareText, groupBy, sum } from '../../core/common/lists.ts';
import { dayStart, formatDate, MINUTES_PER_DAY, type Minute, monthSpan, parseTime } from '../../core/common/time.ts';
import { counted } from '../../core/common/words.ts';
import { isRoutine, routineTitle } from '../../core/findings/routine.ts';
import type { FindingSum } from '../../db/results/findings.ts';
import type { RoadMonthName } from '../../db/results/road-months.ts';
import type { ClaimsDue } from '../claims/queue.ts';
import type { HireSummary } from '../hire/types.ts';
import type { ReclaimView } from '../reclaims/types.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Deadline } from './types.ts';

type Due = Omit<Deadline, 'date' | 'daysLeft'> & { day: Minute };

const BLANK = { count: 0, cents: null, direction: null, reclaim: null, routine: null };

function monthDates(ledger: Ledger, { month }: RoadMonthName, unpaid: HireSummary | null): Due[] {
  const { settings } = ledger.reference();
  const dates: [days: number | null, title: string][] = [
    [settings.adjustWithinDays, 'Last day to adjust without penalty'],
    [settings.reclaimWithinDays, 'Last day to reclaim'],
    [settings.firstPenaltyAfterDays, 'Last day before the 15% penalty'],
    [settings.secondPenaltyAfterDays, 'Last day before the 30% penalty'],
  ];
  const { end } = monthSpan(month);
  const later = dates
    .flatMap(([days, title]) =>
      days === null ? [] : [{ ...BLANK, kind: 'month' as const, title, day: end + (days - 1) * MINUTES_PER_DAY }],
    )
    .filter(({ day }) => day >= ledger.today());
  if (!unpaid || unpaid.lineCount === 0) return later;
  const day = end + (settings.reportWithinDays - 1) * MINUTES_PER_DAY;
  return [{ ...BLANK, kind: 'month', title: "Report the month's hire", day, cents: unpaid.totalCents }, ...later];
}

const AIMS = { recover: 'to recover', owe: 'to pay', none: 'to settle' };

/** Only sending a reclaim meets a finding's deadline, so a finding in a draft is still due. */
function findingDates(sums: readonly FindingSum[]): Due[] {
  const waiting = sums.filter(
    ({ state, inDraft, deadline }) => deadline !== null && (state === 'open' || state === 'accepted' || inDraft),
  );
  const keyOf = (part: FindingSum): string => [dayStart(part.deadline ?? 0), part.direction, part.counterparty].join();
  return [...groupBy(waiting, keyOf).values()].map((parts) => {
    const [first] = parts as [FindingSum];
    const { kind, counterparty, deadline, direction } = first;
    const count = sum(parts, (part) => part.count);
    const drafted = sum(parts, (part) => part.inDraft * part.count);
    const routine = isRoutine(first) ? { kind, counterparty } : null;
    const what = routine ? routineTitle(routine) : `${counted(count, 'finding')} ${AIMS[direction]}`;
    const title = drafted === 0 ? what : `${what}, ${drafted < count ? 'partly ' : ''}in a draft`;
    const isUnpriced = routine !== null && sum(parts, (part) => part.unpricedCount) === count;
    const cents = direction === 'none' || isUnpriced ? null : sum(parts, (part) => part.cents);
    return { ...BLANK, kind: 'findings', title, day: dayStart(deadline ?? 0), count, cents, direction, routine };
  });
}

function answerDates(reclaims: readonly ReclaimView[]): Due[] {
  return reclaims.flatMap(({ answerDue, counterparty, title, number, outstandingCents }) => {
    const day = answerDue === null ? null : parseTime(answerDue);
    const due = { kind: 'answer' as const, title: `${counterparty} to answer ${title.toLowerCase()}`, reclaim: number };
    return day === null ? [] : [{ ...BLANK, ...due, day, cents: outstandingCents }];
  });
}

function claimDates(claims: readonly ClaimsDue[]): Due[] {
  return claims.map((due) => ({ ...BLANK, ...due, kind: 'claims', title: `${counted(due.count, 'claim')} to answer` }));
}

/** Earliest first. The month's own dates are left out once they pass, but overdue work stays on the list. */
export function deadlinesOf(
  ledger: Ledger,
  roadMonth: RoadMonthName,
  sums: readonly FindingSum[],
  reclaims: readonly ReclaimView[],
  /** The month's payables, while nothing has paid them. */
  unpaid: HireSummary | null,
  claims: readonly ClaimsDue[],
): Deadline[] {
  return [
    ...monthDates(ledger, roadMonth, unpaid),
    ...findingDates(sums),
    ...answerDates(reclaims),
    ...claimDates(claims),
  ]
    .sort((a, b) => a.day - b.day || compareText(a.title, b.title))
    .map(({ day, ...due }) => ({ ...due, date: formatDate(day), daysLeft: (day - ledger.today()) / MINUTES_PER_DAY }));
}
