import { z } from 'zod';
import { VERDICTS } from '../../core/claims/claim.ts';
import { carName, parseCar } from '../../core/common/car.ts';
import { sum } from '../../core/common/lists.ts';
import {
  formatDate,
  formatMonth,
  formatTime,
  MINUTES_PER_DAY,
  type Minute,
  parseMonth,
} from '../../core/common/time.ts';
import type { CarFilter } from '../../db/results/car-filter.ts';
import {
  type ClaimFilter,
  claimCounts,
  claimRows,
  claimSums,
  claimsOnCar,
  monthsClaimed,
  type StoredClaim,
  unansweredByDay,
} from '../../db/results/claims.ts';
import type { StoredRoadMonth } from '../../db/results/road-months.ts';
import { carFilter } from '../cars/cars.ts';
import { citing } from '../imports/evidence.ts';
import { withRoadMonth, withRoadMonths } from '../results/road-months.ts';
import { car, paging, road, text } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { answerView } from './answer-view.ts';
import type { ClaimDetail, ClaimsReply, ClaimView } from './types.ts';

export const claimsArgs = z.strictObject({
  road,
  status: z.enum(['unanswered', 'answered']).optional(),
  verdict: z.enum(VERDICTS).optional(),
  claimant: road.optional(),
  car: car.optional(),
  search: text.optional(),
  ...paging,
});
export const claimArgs = z.strictObject({ road, id: text });

type ClaimsQuery = z.output<typeof claimsArgs>;

function answerMinutes(ledger: Ledger): Minute {
  return ledger.reference().settings.answerWithinDays * MINUTES_PER_DAY;
}

/** Gives a function, so that a long list reads the settings and the date once. */
export function claimViewer(ledger: Ledger): (judged: StoredClaim) => ClaimView {
  const [allowed, today] = [answerMinutes(ledger), ledger.today()];
  return (judged) => {
    const { claim, judgment } = judged.answer ?? judged;
    const { id, type, claimant, reference, hours, cents, received } = claim;
    const { verdict, validHours, validCents, reason, unconfirmed } = judgment;
    // biome-ignore format: the claim, and then what became of it
    return {
      id, reference, type, claimant, car: carName(claim.car), month: formatMonth(claim.month), hours, cents,
      deductedCents: judged.claim.deductedCents, received: formatDate(received),
      verdict, validHours, validCents, reason, unconfirmed,
      answerBy: formatDate(received + allowed), overdue: !judged.answer && received + allowed < today,
      answer: judged.answer && answerView(ledger.db, judged.answer, judged.judgment.validCents),
    };
  };
}

function filterOf(roadMonths: readonly StoredRoadMonth[], query: Partial<ClaimsQuery>): ClaimFilter & CarFilter {
  const { status, verdict = null, claimant = null, car = null } = query;
  const search = query.search?.trim().toUpperCase() || null;
  const isAnswered = status === undefined ? null : status === 'answered' ? 1 : 0;
  const ids = JSON.stringify(roadMonths.map(({ id }) => id));
  return { roadMonths: ids, isAnswered, verdict, claimant, car, search, ...carFilter(query.search) };
}

function withClaimMonths<Result>(
  ledger: Ledger,
  road: string,
  task: Task,
  read: (roadMonths: StoredRoadMonth[]) => Result,
): Promise<Result> {
  const names = monthsClaimed(ledger.db, road).map((month) => ({ road, month }));
  return withRoadMonths(ledger, names, task, read);
}

/** Every claim on the road, as the ledger judges it now, by date received and reference. */
export function currentClaims(ledger: Ledger, road: string, task: Task): Promise<StoredClaim[]> {
  return withClaimMonths(ledger, road, task, (roadMonths) => claimRows(ledger.db, filterOf(roadMonths, {})));
}

/** How many claims must be answered by a day, and what they ask. */
export type ClaimsDue = { day: Minute; count: number; cents: number };

export function answersDue(ledger: Ledger, road: string, task: Task): Promise<ClaimsDue[]> {
  return withClaimMonths(ledger, road, task, (roadMonths) =>
    unansweredByDay(ledger.db, filterOf(roadMonths, {}).roadMonths).map(({ received, ...due }) => ({
      ...due,
      day: received + answerMinutes(ledger),
    })),
  );
}

export function queryClaims(ledger: Ledger, query: ClaimsQuery, task: Task): Promise<ClaimsReply> {
  return withClaimMonths(ledger, query.road, task, (roadMonths) => {
    const filter = filterOf(roadMonths, query);
    const groups = claimCounts(ledger.db, filter.roadMonths, ledger.today() - answerMinutes(ledger));
    const countOf = (passes: (group: (typeof groups)[number]) => boolean): number =>
      sum(groups.filter(passes), ({ count }) => count);
    const counts = {
      unanswered: countOf(({ isAnswered }) => isAnswered === 0),
      answered: countOf(({ isAnswered }) => isAnswered === 1),
      overdue: sum(groups, ({ overdue }) => overdue),
      ...Object.fromEntries(VERDICTS.map((one) => [one, countOf(({ verdict }) => verdict === one)])),
    };
    return {
      ...claimSums(ledger.db, filter),
      counts: counts as ClaimsReply['counts'],
      claimants: [...new Set(groups.map(({ claimant }) => claimant))],
      claims: claimRows(ledger.db, filter, query).map(claimViewer(ledger)),
    };
  });
}

export async function queryClaim(
  ledger: Ledger,
  { road, id }: z.output<typeof claimArgs>,
  task: Task,
): Promise<ClaimDetail> {
  // An id begins with the road, the month and the car.
  const [, monthText = '', carText = ''] = id.split('/');
  const [month, car] = [parseMonth(monthText), parseCar(carText)];
  const onCar =
    month === null || car === null
      ? []
      : await withRoadMonth(ledger, { road, month }, task, (roadMonth) => claimsOnCar(ledger.db, roadMonth.id, car));
  const judged = onCar.find(({ claim }) => claim.id === id);
  if (!judged) throw new Refusal('not-found', `${road} has received no claim ${id}.`);
  const { evidence, validSpans } = (judged.answer ?? judged).judgment;
  const viewOf = claimViewer(ledger);
  return {
    ...viewOf(judged),
    evidence: citing(ledger)(evidence),
    validSpans: validSpans.map(({ start, end }) => ({ start: formatTime(start), end: formatTime(end) })),
    others: onCar.filter((other) => other !== judged).map(viewOf),
  };
}
