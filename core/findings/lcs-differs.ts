import { carName } from '../car.ts';
import { STEPS, spellReports } from '../lcs/explain.ts';
import { AGEING_MINUTES, type Move } from '../lcs/moves.ts';
import { type Stretch, sideBySide } from '../liability/compare.ts';
import { nameInterchange } from '../liability/explain.ts';
import { append } from '../lists.ts';
import { lcsTimeline } from '../replay.ts';
import { hourOf, MINUTES_PER_DAY } from '../time.ts';
import { STATUS_WORDS, sentences } from '../words.ts';
import { type CarMonth, disputedHours, finding, spellStake, stakeOf } from './car-month.ts';
import { interchangeSubject } from './chain.ts';
import type { Finding } from './finding.ts';
import { evidenceOf, misplacedIn, reclaimDeadline, type Shift, settleShift, shiftsOf } from './shifts.ts';

/** LCS runs once a day, so an advice may come this long after its event. */
const ADVICE_DUE_MINUTES = AGEING_MINUTES + 2 * MINUTES_PER_DAY;

function differs({ advice, at, to, code, status, step }: Move): boolean {
  if (!advice) return step !== 'opening';
  const movesLiability = (one: string): boolean => one !== 'S';
  const isOtherStatus = status !== advice.status && status !== 'U' && advice.status !== 'U';
  return (
    hourOf(advice.at) !== hourOf(at) ||
    advice.to !== to ||
    movesLiability(advice.code) !== movesLiability(code) ||
    isOtherStatus
  );
}

/** Hours that the road pays either way, but at the other status's rate. */
function statusShift(carMonth: CarMonth, stretches: readonly Stretch[]): Shift[] {
  const { road } = carMonth.book;
  const runs = stretches.flatMap(({ start, end, first, second }) => {
    if (first?.liable !== road || second?.liable !== road) return [];
    const [charged] = disputedHours(carMonth, [{ start, end, status: first.status }], road);
    const [due] = disputedHours(carMonth, [{ start, end, status: second.status }], road);
    return charged && due && charged.rate !== due.rate
      ? [{ ...charged, rate: (charged.rate ?? 0) - (due.rate ?? 0) }]
      : [];
  });
  if (runs.length === 0) return [];
  const direction = runs.every(({ rate }) => rate > 0) ? 'recover' : 'owe';
  const stake = stakeOf(runs.map((run) => ({ ...run, rate: Math.abs(run.rate) })));
  return [{ ...stake, direction, counterparty: carMonth.history.equipment.owner, unconfirmed: false }];
}

function differenceOf(carMonth: CarMonth, move: Move, stretches: readonly Stretch[]): Finding[] {
  const { book, history, clocks } = carMonth;
  const { advice, reports } = move;
  // With no advice, the likelier cause is a feed that has not come yet.
  if (!advice && !clocks.feed.hasReached(Math.max(move.at, ...reports.map(({ at }) => at)) + ADVICE_DUE_MINUTES))
    return [];
  const shifts = shiftsOf(
    carMonth,
    stretches.flatMap((stretch) => misplacedIn(stretch, advice?.from)),
  );
  const [section, words] = STEPS[move.step];
  const spell = (one: Move | typeof advice): string =>
    one
      ? `${nameInterchange(one)}${move.status === advice?.status ? '' : `, ${STATUS_WORDS[one.status]}`} (code ${one.code})`
      : '';
  return (shifts.length > 0 ? shifts : statusShift(carMonth, stretches)).map((shift, index) =>
    finding(history.car, {
      kind: 'lcs-differs',
      subject: interchangeSubject(move) + (index > 0 ? `.${shift.direction}` : ''),
      ...shift,
      unconfirmed: shift.unconfirmed || !advice,
      deadline: shift.direction === 'recover' ? reclaimDeadline(book) : null,
      explanation: sentences(
        `The reports make an interchange of ${carName(history.car)}, ${spell(move)}${reports.length > 0 ? `, from ${spellReports(reports)}` : ''}.`,
        reports.length !== 1 && `${words.slice(0, -1)} (§${section}).`,
        advice
          ? `Railinc's advice has ${spell(advice)}, which cannot follow from them.`
          : 'The ledger has no advice of it, although one was due.',
        `The difference is ${spellStake(shift)} this month.`,
      ),
      remedy: advice
        ? `Take it up with Railinc. ${settleShift(shift)}`
        : `Check that no feed is missing, then take it up with Railinc. ${settleShift(shift)}`,
      evidence: evidenceOf(move, advice),
    }),
  );
}

/** Each hour that the two records give to different roads is put down to the last differing interchange before it. */
export function lcsDiffersFindings(carMonth: CarMonth): Finding[] {
  const { book, history, replay } = carMonth;
  const differing = replay?.lcsChain.filter(differs) ?? [];
  if (!replay || differing.length === 0) return [];
  const byMove = new Map<Move, Stretch[]>();
  for (const stretch of sideBySide(history.official, lcsTimeline(history, replay.lcsChain), book.span)) {
    const begun = differing.filter(({ at, advice }) => Math.min(at, advice?.at ?? at) <= stretch.start);
    const move = begun.find(({ at, advice }) => advice && stretch.start < Math.max(at, advice.at)) ?? begun.at(-1);
    const isKnown =
      (stretch.first && stretch.second) || (move?.advice && stretch.start < Math.max(move.at, move.advice.at));
    if (move && isKnown) append(byMove, move, stretch);
  }
  return [...byMove].flatMap(([move, stretches]) => differenceOf(carMonth, move, stretches));
}
