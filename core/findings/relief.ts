// Relief that the replay earns and the official timeline lacks.
import { carName } from '../common/car.ts';
import { groupBy } from '../common/lists.ts';
import { UNKNOWN_ROAD } from '../common/marks.ts';
import { formatDate, formatReadableTime, formatTime, MINUTES_PER_DAY, sharedHours } from '../common/time.ts';
import { sentences } from '../common/words.ts';
import type { Incident } from '../history/incidents.ts';
import { type Segment, sideBySide } from '../liability/compare.ts';
import type { Transfer } from '../liability/timeline.ts';
import { AGING_MINUTES, type ReplayedInterchange } from '../matching/replayed-interchange.ts';
import { STEPS } from '../matching/steps.ts';
import { postingDueAt } from '../replay/transfers/posting.ts';
import { reportingWindow } from '../replay/transfers/rule5-timing.ts';
import type { EarnedTransfer } from '../replay/transfers/verdicts.ts';
import { type CarMonth, finding, formatDisputedAmount } from './car-month.ts';
import { transferSubject } from './contradicted.ts';
import { type Dispute, disputeRemedy, disputesOf, evidenceOf, mischargedIn, reclaimDeadline } from './disputes.ts';
import type { Finding } from './finding.ts';

type Kind = 'rule5-unclaimed' | 'rule4-unclaimed' | 'rule15-missing' | 'ddct-missing';

const NOT_YET_DUE = 'The feeds in the ledger end too soon to show whether Railinc has posted it.';
const NO_ADVICE = 'The ledger has no advice that covers those hours, so they are not in the payables.';
const MAY_BE_REPAIRED =
  'The car had been at a shop by then, so it may have been repaired. The DDCT table has no row that says so.';

function formatRelief(carMonth: CarMonth, transfer: EarnedTransfer, dispute: Dispute): string {
  const { history } = carMonth;
  const [wrong] = postedToWrongRoad(carMonth, transfer);
  const { rule, holder, responsible } = transfer;
  const to = responsible === UNKNOWN_ROAD ? 'a line-haul road that the ledger does not show' : responsible;
  return sentences(
    `${holder} has earned a Rule ${rule} transfer of ${carName(history.car)} to ${to}.`,
    transfer.earnedBy,
    wrong && `It was posted as type ${wrong.type} to ${wrong.responsible}, which is owed those hours back.`,
    `No ${wrong ? 'other ' : ''}posted transfer covers ${formatDisputedAmount(dispute)} of it this month.`,
    transfer.doubt,
  );
}

/**
 * The transfers for this switch that were posted to the wrong road. The holder owes those hours back and must request
 * them again.
 */
function postedToWrongRoad({ replay }: CarMonth, earned: EarnedTransfer): Transfer[] {
  return (replay?.checked ?? [])
    .filter(({ faults }) => earned.rule === 5 && faults.some(({ edit }) => edit === 'wrong-road'))
    .map(({ transfer }) => transfer)
    .filter((posted) => posted.holder === earned.holder && sharedHours(posted, earned) > 0);
}

function rule5Remedy(carMonth: CarMonth, transfer: EarnedTransfer, isOpen: boolean, isPartlyPosted: boolean): string {
  const { roadMonth } = carMonth;
  const window = reportingWindow(transfer, roadMonth.reference);
  if (roadMonth.road !== transfer.holder) return `Expect ${transfer.holder} to report it by ${formatDate(window.end)}.`;
  if (!isOpen)
    return `The last day to report it was ${formatDate(window.end)}. Only a reclaim that the other road accepts can recover it now.`;
  return sentences(
    ...postedToWrongRoad(carMonth, transfer).map(({ responsible }) => `Delete the transfer to ${responsible} first.`),
    isPartlyPosted && 'Railinc refuses a transfer that overlaps a posted one, so delete that or leave out its hours.',
    transfer.responsible === UNKNOWN_ROAD && 'Take the line-haul road from the waybill.',
    `Report it to Railinc as type ${transfer.type}, from ${formatDate(window.start)} to ${formatDate(window.end)}.`,
  );
}

function unclaimedSwitch(carMonth: CarMonth, transfer: EarnedTransfer, dispute: Dispute): Finding<Kind>[] {
  const { roadMonth, history, clocks } = carMonth;
  const deadline = reportingWindow(transfer, roadMonth.reference).end;
  const isOpen = !clocks.today.hasReached(deadline + 1);
  const wrong = postedToWrongRoad(carMonth, transfer);
  const request = history.evidence.requests.findLast(
    ({ type, holder, responsible, start, endA, endB }) =>
      holder === transfer.holder &&
      !wrong.some((posted) => posted.responsible === responsible && posted.type === type) &&
      sharedHours({ start, end: endB ?? endA ?? start }, transfer) > 0,
  );
  const isPartlyPosted = history.official.transfers.some(
    (posted) => posted.holder === transfer.holder && !wrong.includes(posted) && sharedHours(posted, transfer) > 0,
  );
  // Another road's switch is known only from its interchanges, so assume that it posted all that it earned.
  if (roadMonth.road !== transfer.holder && (dispute.direction !== 'owe' || !isOpen || isPartlyPosted)) return [];
  if (request && !isPartlyPosted && !clocks.feed.hasReached(request.sentAt + MINUTES_PER_DAY)) return [];
  return [
    finding(history.car, {
      kind: 'rule5-unclaimed',
      subject: transferSubject(transfer),
      ...dispute,
      unconfirmed: dispute.unconfirmed || transfer.doubt !== null || !isOpen || roadMonth.road !== transfer.holder,
      deadline,
      explanation: sentences(
        formatRelief(carMonth, transfer, dispute),
        request && `It was reported on ${formatDate(request.sentAt)}.`,
      ),
      remedy: rule5Remedy(carMonth, transfer, isOpen, isPartlyPosted),
      evidence: [...transfer.evidence, ...evidenceOf(...wrong), ...(request ? [request] : [])],
    }),
  ];
}

function missingTransfer(carMonth: CarMonth, earned: EarnedTransfer, segments: readonly Segment[]): Finding<Kind>[] {
  const { roadMonth, history, clocks } = carMonth;
  const doubt = sentences(earned.doubt, segments.some(({ first }) => !first) && NO_ADVICE);
  const transfer = { ...earned, doubt: doubt || null };
  const { holder } = transfer;
  const wrong = postedToWrongRoad(carMonth, transfer);
  const mischarged = segments.flatMap((segment) => {
    const { first } = segment;
    if (first?.transfer && wrong.includes(first.transfer)) return mischargedIn({ ...segment, first: null }, holder);
    return !first || (first.liable === holder && !first.transfer) ? mischargedIn(segment, holder) : [];
  });
  return disputesOf(carMonth, mischarged).flatMap((dispute) => {
    if (transfer.rule === 5) return unclaimedSwitch(carMonth, transfer, dispute);
    const dueAt = postingDueAt(transfer, roadMonth.month);
    const isDue = clocks.feed.hasReached(dueAt);
    return finding(history.car, {
      kind: transfer.rule === 4 ? 'rule4-unclaimed' : 'rule15-missing',
      subject: transferSubject(transfer),
      ...dispute,
      unconfirmed: dispute.unconfirmed || !isDue || transfer.doubt !== null,
      deadline: reclaimDeadline(roadMonth, dispute),
      explanation: sentences(formatRelief(carMonth, transfer, dispute), !isDue && NOT_YET_DUE),
      remedy: isDue
        ? `Ask Railinc why no TRAIN28 was issued. ${disputeRemedy(dispute)}`
        : `Import the feeds up to ${formatDate(dueAt)}. If they bring no TRAIN28, ask Railinc why.`,
      evidence: transfer.evidence,
    });
  });
}

/** Whether the official record continues a haulage that a DDCT incident has ended (§10.2). */
function outlastsHaulage({ first, second }: Segment): boolean {
  const opening = second?.custodyPeriod.openedBy as ReplayedInterchange | null | undefined;
  return first?.basis === 'haulage' && !second?.transfer && opening?.step === 'ddct-ends-haulage';
}

function missingDdct(carMonth: CarMonth, incident: Incident, segments: readonly Segment[]): Finding<Kind>[] {
  const { roadMonth, history, clocks } = carMonth;
  const byRoad = groupBy(
    segments,
    ({ first, second }) => `${first?.liable ?? second?.possession}${second?.mark ? '' : '.haulage'}`,
  );
  return [...byRoad].flatMap(([subject, group]) => {
    const road = group[0]?.first?.liable ?? group[0]?.second?.possession;
    const isAdvised = group.every(({ first }) => first);
    const custodyPeriod = group[0]?.second?.custodyPeriod;
    const opening = custodyPeriod?.openedBy as ReplayedInterchange | null | undefined;
    if (!custodyPeriod || !opening) return [];
    const isDue = clocks.feed.hasReached(custodyPeriod.start + AGING_MINUTES);
    // Only the road that takes the car from the shop is advised of its release (§10.4).
    const mayBeRepaired =
      opening.step === 'ddct-carried' &&
      incident.end === Infinity &&
      incident.steps.some(({ action, at }) => action === 'on-hand' && at < custodyPeriod.start);
    return disputesOf(
      carMonth,
      group.flatMap((segment) => mischargedIn(segment, road)),
    ).map((dispute) =>
      finding(history.car, {
        kind: 'ddct-missing',
        subject: `${formatTime(incident.start)}.${subject}`,
        ...dispute,
        unconfirmed: dispute.unconfirmed || !isDue || !isAdvised || mayBeRepaired,
        deadline: reclaimDeadline(roadMonth, dispute),
        explanation: sentences(
          `${carName(history.car)} has a Rule ${incident.rule} incident from ${formatReadableTime(incident.start)}, and should be ${custodyPeriod.mark ? `under ${custodyPeriod.mark}` : `in the account of ${custodyPeriod.liable}`} from ${formatReadableTime(custodyPeriod.start)}.`,
          (opening.code === 'G' || !custodyPeriod.mark) && STEPS[opening.step][1],
          isAdvised
            ? `The official record leaves ${road} liable for ${formatDisputedAmount(dispute)} of that this month.`
            : `${road} has the car for ${formatDisputedAmount(dispute)} of that this month. ${NO_ADVICE}`,
          !isDue && NOT_YET_DUE,
          mayBeRepaired && MAY_BE_REPAIRED,
        ),
        remedy: `Check the incident in DDCT, and ask Railinc why no gap record was issued. ${disputeRemedy(dispute)}`,
        evidence: [...incident.steps, ...opening.evidence],
      }),
    );
  });
}

export function reliefFindings(carMonth: CarMonth): Finding<Kind>[] {
  const { roadMonth, history, replay } = carMonth;
  if (!replay || replay.earned.length + history.incidents.length === 0) return [];
  const causeOf = (segment: Segment): EarnedTransfer | Incident | undefined => {
    const { start, first, second } = segment;
    if (!second) return undefined;
    const earned = replay.earned.find((transfer) => transfer === second.transfer);
    if (earned && first?.transfer && postedToWrongRoad(carMonth, earned).includes(first.transfer)) return earned;
    if (first?.liable === second.liable) return undefined;
    if (second.mark || outlastsHaulage(segment))
      return history.incidents.findLast((incident) => incident.start <= start + 1);
    return earned;
  };
  return [...groupBy(sideBySide(history.official, replay.timeline, roadMonth.span), causeOf)].flatMap(
    ([cause, segments]) => {
      if (!cause) return [];
      return 'steps' in cause ? missingDdct(carMonth, cause, segments) : missingTransfer(carMonth, cause, segments);
    },
  );
}
