import { carName } from '../common/car.ts';
import { append, groupBy } from '../common/lists.ts';
import { hourOf, MINUTES_PER_DAY } from '../common/time.ts';
import { STATUS_WORDS, sentences } from '../common/words.ts';
import { type Stretch, sideBySide } from '../liability/compare.ts';
import { isUnconfirmed } from '../liability/custody-periods.ts';
import { nameInterchange } from '../liability/explain.ts';
import { AGING_MINUTES, type ReplayedInterchange } from '../matching/replayed-interchange.ts';
import { formatReports, formatStep } from '../replay/lcs/explain.ts';
import { lcsTimeline } from '../replay/replay.ts';
import type { FindingRule } from './car-month.ts';
import { type CarMonth, disputedAmountOf, disputedHours, finding, formatDisputedAmount } from './car-month.ts';
import { interchangeSubject } from './chain.ts';
import type { DeclaredKinds, Direction, Finding } from './finding.ts';
import { otherReceiverFindings } from './other-receiver.ts';
import { evidenceOf, misplacedIn, otherThan, reclaimDeadline, type Shift, settleShift, shiftsOf } from './shifts.ts';

const KINDS = {
  'lcs-differs': { title: 'LCS differs', family: 'lcs', severity: 'high', hasMessage: true },
} as const satisfies DeclaredKinds;
type Kind = keyof typeof KINDS;

/** LCS runs once a day, so an advice may come this long after its event. */
const ADVICE_DUE_MINUTES = AGING_MINUTES + 2 * MINUTES_PER_DAY;

function hasOtherStatus({ advice, status }: ReplayedInterchange): boolean {
  return advice !== null && status !== advice.status && status !== 'U' && advice.status !== 'U';
}

function differs(move: ReplayedInterchange): boolean {
  const { advice, at, to, code, step } = move;
  if (!advice) return step !== 'opening';
  const isOtherSuppression = (advice.code === 'S') !== (code === 'S');
  return hourOf(advice.at) !== hourOf(at) || advice.to !== to || isOtherSuppression || hasOtherStatus(move);
}

/** Hours that one road pays either way, but at the other status's rate. That is between the road and the owner. */
function statusShifts(carMonth: CarMonth, stretches: readonly Stretch[]): Shift[] {
  const { road } = carMonth.roadMonth;
  const { owner } = carMonth.history.equipment;
  const runs = stretches.flatMap(({ start, end, first, second }) => {
    if (!first || first.liable !== second?.liable || (road !== owner && road !== first.liable)) return [];
    const [charged, due] = [first, second].flatMap(({ status }) =>
      disputedHours(carMonth, [{ start, end, status }], first.liable),
    );
    const excess = (charged?.rate ?? 0) - (due?.rate ?? 0);
    if (!charged || excess === 0) return [];
    const direction: Direction = excess > 0 === (road === owner) ? 'owe' : 'recover';
    const counterparty = road === owner ? first.liable : owner;
    return [
      { direction, counterparty, hours: { ...charged, rate: Math.abs(excess) }, unconfirmed: isUnconfirmed(first) },
    ];
  });
  return [...groupBy(runs, ({ direction, counterparty }) => `${direction}|${counterparty}`).values()].flatMap((group) =>
    group.slice(0, 1).map(({ direction, counterparty }) => ({
      ...disputedAmountOf(group.map(({ hours }) => hours)),
      direction,
      counterparty,
      unconfirmed: group.some(({ unconfirmed }) => unconfirmed),
    })),
  );
}

function differenceOf(carMonth: CarMonth, move: ReplayedInterchange, stretches: readonly Stretch[]): Finding<Kind>[] {
  const { roadMonth, history, clocks } = carMonth;
  const { advice, reports } = move;
  // With no advice, the likelier cause is a feed that has not come yet.
  if (!advice && !clocks.feed.hasReached(Math.max(move.at, ...reports.map(({ at }) => at)) + ADVICE_DUE_MINUTES))
    return [];
  const misplaced = stretches.flatMap((stretch) => misplacedIn(stretch, advice?.from));
  const byCounterparty = groupBy(misplaced, (hours) => otherThan(roadMonth.road, hours));
  const shifts = [...byCounterparty.values()].flatMap((hours) => shiftsOf(carMonth, hours));
  const rateShifts = hasOtherStatus(move) ? statusShifts(carMonth, stretches) : [];
  const format = (one: ReplayedInterchange | typeof advice): string =>
    one
      ? `${nameInterchange(one)}${!hasOtherStatus(move) ? '' : `, ${STATUS_WORDS[one.status]}`} (code ${one.code})`
      : '';
  return [...shifts, ...rateShifts].map((shift, index) => {
    const isRate = rateShifts.includes(shift);
    const settle = isRate ? `Adjust the month's hire with ${shift.counterparty}.` : settleShift(shift);
    return finding(history.car, {
      kind: 'lcs-differs',
      subject:
        interchangeSubject(move) +
        (index > 0 ? `.${isRate ? 'status.' : ''}${shift.direction}.${shift.counterparty}` : ''),
      ...shift,
      unconfirmed: shift.unconfirmed || !advice || advice.isReported === true,
      deadline: reclaimDeadline(roadMonth, shift),
      explanation: sentences(
        `The reports make an interchange of ${carName(history.car)}, ${format(move)}${reports.length > 0 ? `, from ${formatReports(reports)}` : ''}.`,
        reports.length !== 1 && formatStep(move.step),
        advice && !advice.isReported
          ? `Railinc's advice has ${format(advice)}, which cannot follow from them.`
          : 'The ledger has no advice of it, although one was due.',
        isRate
          ? `The difference between the loaded and empty rates is ${formatDisputedAmount(shift)} this month.`
          : `The difference is ${formatDisputedAmount(shift)} this month.`,
      ),
      remedy: `${advice && !advice.isReported ? 'Take' : 'Check that no feed is missing, then take'} it up with Railinc. ${settle}`,
      evidence: evidenceOf(move, advice),
    });
  });
}

/** Each hour that the two records give to different roads is put down to the last differing interchange before it. */
function lcsDiffersFindings(carMonth: CarMonth): Finding<Kind>[] {
  const { roadMonth, history, replay } = carMonth;
  const differing = replay?.lcsChain.filter(differs) ?? [];
  if (!replay || differing.length === 0) return [];
  const byMove = new Map<ReplayedInterchange, Stretch[]>();
  for (const stretch of sideBySide(history.official, lcsTimeline(history, replay.lcsChain), roadMonth.span)) {
    const begun = differing.filter(({ at, advice }) => Math.min(at, advice?.at ?? at) <= stretch.start);
    const move = begun.find(({ at, advice }) => advice && stretch.start < Math.max(at, advice.at)) ?? begun.at(-1);
    const isKnown =
      (stretch.first && stretch.second) || (move?.advice && stretch.start < Math.max(move.at, move.advice.at));
    if (move && isKnown) append(byMove, move, stretch);
  }
  return [...byMove].flatMap(([move, stretches]) => differenceOf(carMonth, move, stretches));
}

export const LCS_DIFFERS_RULE: FindingRule<typeof KINDS> = {
  kinds: KINDS,
  find: (carMonth) => [...lcsDiffersFindings(carMonth), ...otherReceiverFindings(carMonth)],
};
