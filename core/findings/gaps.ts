import { carName } from '../common/car.ts';
import { joined } from '../common/lists.ts';
import { isRailroad } from '../common/marks.ts';
import { contains, formatReadableTime, type Minute, type Span } from '../common/time.ts';
import { nameInterchange } from '../liability/explain.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { CustodyPeriod, Interchange } from '../liability/timeline.ts';
import { isGap } from '../matching/replayed-interchange.ts';
import { type CarMonth, type FindingRule, finding, formatDisputedAmount } from './car-month.ts';
import { interchangeSubject } from './chain.ts';
import { disputesOf, evidenceOf, reclaimDeadline } from './disputes.ts';
import type { DeclaredKinds, Finding } from './finding.ts';

const KINDS = {
  'gap-charged': { title: 'Gap charged', family: 'lcs', severity: 'medium', hasMessage: true },
} as const satisfies DeclaredKinds;
type Kind = keyof typeof KINDS;

/** The span within which an unreported interchange took place. LCS charged all of it to one road. */
interface UnreportedSpan extends Span {
  charged: string;
  other: string;
  /** The event at the other end of the span from the advice. */
  event: Pick<Interchange, 'evidence'> | null | undefined;
}

function unreportedSpanOf(
  { roadMonth, history }: CarMonth,
  gap: Interchange,
  before: CustodyPeriod | undefined,
): UnreportedSpan | null {
  const { movements, reports, setAside } = history.evidence;
  if (roadMonth.road === gap.from) {
    const since = before?.start ?? roadMonth.span.start;
    // A road that reported its out-gate did not fail to report (§6.3.4).
    const lastGate = reports.findLast(
      ({ from, to, at }) =>
        at <= gap.at && (from === 'TRUK' || to === 'TRUK') && (from === gap.from || to === gap.from),
    );
    if (before?.possession === 'TRUK' || (lastGate?.to === 'TRUK' && lastGate.at >= since)) return null;
    // A delivery that Railinc rejected or received too late still shows when the car left.
    const rejected = setAside.filter(({ reason }) => reason === 'rejected').map(({ event }) => event);
    const isBetween = ({ at }: { at: Minute }): boolean => at >= since && at <= gap.at;
    const delivery = [...reports, ...rejected].find(
      (event) => event.kind === 'report' && event.from === gap.from && event.to === gap.to && isBetween(event),
    );
    const event = delivery ?? movements.findLast((movement) => movement.road === gap.from && isBetween(movement));
    const start = event?.at ?? since;
    return { start, end: gap.at, charged: gap.from, other: gap.to, event: event ?? before?.openedBy };
  }
  // Under the trailer logic the road that reported no in-gate is the one charged (§6.3.4).
  const event =
    gap.code === 'T'
      ? [...movements.filter(({ road }) => road === gap.to), ...reports.filter(({ to }) => to === gap.to)]
          .filter(({ at }) => at >= gap.at)
          .sort((a, b) => a.at - b.at)[0]
      : undefined;
  if (roadMonth.road !== gap.to || event?.kind !== 'movement' || event.at <= gap.at + 1) return null;
  return { start: gap.at, end: event.at, charged: gap.to, other: gap.from, event };
}

function gapFindings(carMonth: CarMonth): Finding<Kind>[] {
  const { roadMonth, history } = carMonth;
  const { official } = history;
  return joined(official.interchanges, (gap) => {
    if (!isGap(gap) || !isRailroad(gap.from) || !isRailroad(gap.to)) return [];
    const before = official.custodyPeriods.find(({ closedBy, unconfirmed }) => closedBy === gap && !unconfirmed);
    const unreported = unreportedSpanOf(carMonth, gap, before);
    if (!unreported || (!before && !contains(roadMonth.span, gap.at))) return [];
    const { charged, other } = unreported;
    const mischarged = periodsWithin(official, unreported)
      .filter(({ liable }) => liable === charged)
      .map(({ start, end, status }) => ({ start, end, status, charged, rightful: other, unconfirmed: true }));
    return disputesOf(carMonth, mischarged).map((dispute) =>
      finding(history.car, {
        kind: 'gap-charged',
        subject: interchangeSubject(gap),
        ...dispute,
        deadline: reclaimDeadline(roadMonth, dispute),
        explanation:
          `LCS had no report of the interchange of ${carName(history.car)}, and set it as ${nameInterchange(gap)} (code ${gap.code}). ` +
          `The car changed hands between ${formatReadableTime(unreported.start)} and ${formatReadableTime(unreported.end)}, and all of that time stays ` +
          `with ${charged}, so up to ${formatDisputedAmount(dispute)} this month may be ${other}'s.`,
        remedy: `Find the true time in the yard's records, and reclaim the hours after it from ${other}.`,
        evidence: evidenceOf(gap, unreported.event),
      }),
    );
  });
}

export const GAP_RULE: FindingRule<typeof KINDS> = { kinds: KINDS, find: gapFindings };
