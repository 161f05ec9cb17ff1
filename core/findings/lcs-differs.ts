import { carName } from '../common/car.ts';
import { append, groupBy } from '../common/lists.ts';
import { hourOf, MINUTES_PER_DAY } from '../common/time.ts';
import { STATUS_WORDS, sentences } from '../common/words.ts';
import { type Segment, sideBySide } from '../liability/compare.ts';
import { isUnconfirmed } from '../liability/custody-periods.ts';
import { nameInterchange } from '../liability/explain.ts';
import { AGING_MINUTES, type ReplayedInterchange } from '../matching/replayed-interchange.ts';
import { formatReports, formatStep } from '../replay/lcs/explain.ts';
import { lcsTimeline } from '../replay/replay.ts';
import type { FindingRule } from './car-month.ts';
import { type CarMonth, disputedAmountOf, disputedHours, finding, formatDisputedAmount } from './car-month.ts';
import { interchangeSubject } from './chain.ts';
import {
  type Dispute,
  disputeRemedy,
  disputesOf,
  evidenceOf,
  mischargedIn,
  otherThan,
  reclaimDeadline,
} from './disputes.ts';
import type { DeclaredKinds, Direction, Finding } from './finding.ts';
import { otherReceiverFindings } from './other-receiver.ts';

const KINDS = {
  'lcs-differs': { title: 'LCS differs', family: 'lcs', severity: 'high', hasMessage: true },
} as const satisfies DeclaredKinds;
type Kind = keyof typeof KINDS;

/** LCS runs once a day, so an advice may come this long after its event. */
const ADVICE_DUE_MINUTES = AGING_MINUTES + 2 * MINUTES_PER_DAY;

function hasOtherStatus({ advice, status }: ReplayedInterchange): boolean {
  return advice !== null && status !== advice.status && status !== 'U' && advice.status !== 'U';
}

function differs(interchange: ReplayedInterchange): boolean {
  const { advice, at, to, code, step } = interchange;
  if (!advice) return step !== 'opening';
  const isOtherSuppression = (advice.code === 'S') !== (code === 'S');
  return hourOf(advice.at) !== hourOf(at) || advice.to !== to || isOtherSuppression || hasOtherStatus(interchange);
}

/** Hours that one road pays either way, but at the other status's rate. That is between the road and the owner. */
function statusDisputes(carMonth: CarMonth, segments: readonly Segment[]): Dispute[] {
  const { road } = carMonth.roadMonth;
  const { owner } = carMonth.history.equipment;
  const runs = segments.flatMap(({ start, end, first, second }) => {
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

function differenceOf(
  carMonth: CarMonth,
  interchange: ReplayedInterchange,
  segments: readonly Segment[],
): Finding<Kind>[] {
  const { roadMonth, history, clocks } = carMonth;
  const { advice, reports } = interchange;
  // With no advice, the likelier cause is a feed that has not come yet.
  if (!advice && !clocks.feed.hasReached(Math.max(interchange.at, ...reports.map(({ at }) => at)) + ADVICE_DUE_MINUTES))
    return [];
  const mischarged = segments.flatMap((segment) => mischargedIn(segment, advice?.from));
  const byCounterparty = groupBy(mischarged, (hours) => otherThan(roadMonth.road, hours));
  const disputes = [...byCounterparty.values()].flatMap((hours) => disputesOf(carMonth, hours));
  const rateDisputes = hasOtherStatus(interchange) ? statusDisputes(carMonth, segments) : [];
  const format = (one: ReplayedInterchange | typeof advice): string =>
    one
      ? `${nameInterchange(one)}${!hasOtherStatus(interchange) ? '' : `, ${STATUS_WORDS[one.status]}`} (code ${one.code})`
      : '';
  return [...disputes, ...rateDisputes].map((dispute, index) => {
    const isRate = rateDisputes.includes(dispute);
    const settle = isRate ? `Adjust the month's hire with ${dispute.counterparty}.` : disputeRemedy(dispute);
    return finding(history.car, {
      kind: 'lcs-differs',
      subject:
        interchangeSubject(interchange) +
        (index > 0 ? `.${isRate ? 'status.' : ''}${dispute.direction}.${dispute.counterparty}` : ''),
      ...dispute,
      unconfirmed: dispute.unconfirmed || !advice || advice.isReported === true,
      deadline: reclaimDeadline(roadMonth, dispute),
      explanation: sentences(
        `The reports make an interchange of ${carName(history.car)}, ${format(interchange)}${reports.length > 0 ? `, from ${formatReports(reports)}` : ''}.`,
        reports.length !== 1 && formatStep(interchange.step),
        advice && !advice.isReported
          ? `Railinc's advice has ${format(advice)}, which cannot follow from them.`
          : 'The ledger has no advice of it, although one was due.',
        isRate
          ? `The difference between the loaded and empty rates is ${formatDisputedAmount(dispute)} this month.`
          : `The difference is ${formatDisputedAmount(dispute)} this month.`,
      ),
      remedy: `${advice && !advice.isReported ? 'Take' : 'Check that no feed is missing, then take'} it up with Railinc. ${settle}`,
      evidence: evidenceOf(interchange, advice),
    });
  });
}

/** Each hour on which the two timelines disagree is attributed to the last differing interchange before it. */
function lcsDiffersFindings(carMonth: CarMonth): Finding<Kind>[] {
  const { roadMonth, history, replay } = carMonth;
  const differing = replay?.lcsChain.filter(differs) ?? [];
  if (!replay || differing.length === 0) return [];
  const byInterchange = new Map<ReplayedInterchange, Segment[]>();
  for (const segment of sideBySide(history.official, lcsTimeline(history, replay.lcsChain), roadMonth.span)) {
    const begun = differing.filter(({ at, advice }) => Math.min(at, advice?.at ?? at) <= segment.start);
    const interchange =
      begun.find(({ at, advice }) => advice && segment.start < Math.max(at, advice.at)) ?? begun.at(-1);
    const isKnown =
      (segment.first && segment.second) ||
      (interchange?.advice && segment.start < Math.max(interchange.at, interchange.advice.at));
    if (interchange && isKnown) append(byInterchange, interchange, segment);
  }
  return [...byInterchange].flatMap(([interchange, segments]) => differenceOf(carMonth, interchange, segments));
}

export const LCS_DIFFERS_RULE: FindingRule<typeof KINDS> = {
  kinds: KINDS,
  find: (carMonth) => [...lcsDiffersFindings(carMonth), ...otherReceiverFindings(carMonth)],
};
