// The finding that a wrongly posted transfer raises for one road.
import { carName } from '../common/car.ts';
import { formatReadableTime, formatTime, type Span } from '../common/time.ts';
import { sentences } from '../common/words.ts';
import { periodsWithin } from '../liability/periods.ts';
import type { Transfer } from '../liability/timeline.ts';
import type { Contradiction } from '../replay/transfers/verdicts.ts';
import { type CarMonth, finding, formatDisputedAmount } from './car-month.ts';
import { type Dispute, disputeRemedy, disputesOf, mischargedBy, reclaimDeadline } from './disputes.ts';
import type { Finding } from './finding.ts';

interface NotedDispute {
  dispute: Dispute;
  note?: string;
}

export function transferSubject({ start, holder }: Transfer): string {
  return `${formatTime(start)}.${holder}`;
}

/** The dispute that the contradicted hours create for our road, with a note if it needs explaining. */
function disputedAmountIn(carMonth: CarMonth, transfer: Transfer, spans: Span[]): NotedDispute | null {
  const { roadMonth } = carMonth;
  const { holder, responsible } = transfer;
  const mischarged = mischargedBy(carMonth, spans, holder, responsible);
  const [dispute] = disputesOf(carMonth, mischarged).sort(
    (a, b) => Number(a.direction === 'none') - Number(b.direction === 'none'),
  );
  if (dispute && !(roadMonth.road === holder && dispute.direction === 'none')) return { dispute };
  if (roadMonth.road !== holder) return null;
  // The road that was charged will reclaim from the holder, wherever the car was.
  const [passed] = disputesOf(
    carMonth,
    mischarged.map((hours) => ({ ...hours, rightful: holder })),
  );
  if (!passed) return null;
  const note = `${mischarged[0]?.rightful} was liable for those hours, and pays them once the transfer is corrected.`;
  return { dispute: { ...passed, unconfirmed: true }, note };
}

/** The dispute for the holder or the responsible road when the transfer changes nobody's payment. */
function unmovedAmount(carMonth: CarMonth, { holder, responsible }: Transfer, spans: Span[]): NotedDispute | null {
  const { roadMonth, history } = carMonth;
  if (roadMonth.road !== holder && roadMonth.road !== responsible) return null;
  const periods = spans.flatMap((span) => periodsWithin(history.official, span));
  const [dispute] = disputesOf(
    carMonth,
    periods.map((period) => ({ ...period, charged: responsible, rightful: holder, unconfirmed: false })),
  );
  const note = `${roadMonth.road} pays the same for those hours with or without the transfer.`;
  return dispute ? { dispute: { ...dispute, direction: 'none' }, note } : null;
}

function remedyFor(road: string, { rule, holder }: Transfer, dispute: Dispute): string {
  const correction =
    rule !== 5
      ? rule === 15 && road === holder
        ? 'Delete the offer.'
        : 'Ask Railinc to delete the transfer.'
      : road === holder
        ? 'Delete the transfer, and report what was earned.'
        : `Ask ${holder} to delete the transfer, and report what was earned.`;
  return sentences(correction, dispute.direction !== 'none' && `If that fails: ${disputeRemedy(dispute)}`);
}

export function wrongTransferFindings<Kind extends string>(
  carMonth: CarMonth,
  transfer: Transfer,
  kind: Kind,
  cause: Contradiction,
): Finding<Kind>[] {
  const { roadMonth, history } = carMonth;
  const { rule, type, holder, responsible, start, end } = transfer;
  // Where a DDCT period or another transfer comes first, this one charges nobody. An overlap is about just those hours.
  const charged = cause.spans
    .flatMap((span) => periodsWithin(history.official, span))
    .filter((period) => period.transfer === transfer || kind === 'rule5-overlap');
  const amount = disputedAmountIn(carMonth, transfer, charged) ?? unmovedAmount(carMonth, transfer, cause.spans);
  if (!amount) return [];
  const facesResponsible = amount.dispute.direction === 'owe' || roadMonth.road === holder;
  const dispute = { ...amount.dispute, counterparty: facesResponsible ? responsible : holder };
  const until = end === Infinity ? '' : ` to ${formatReadableTime(end)}`;
  return [
    finding(history.car, {
      kind,
      subject: `${transferSubject(transfer)}.${type}`,
      ...dispute,
      unconfirmed: dispute.unconfirmed || cause.doubt !== undefined,
      deadline: reclaimDeadline(roadMonth, dispute),
      explanation: sentences(
        `${holder}'s Rule ${rule} transfer of ${carName(history.car)} to ${responsible} (type ${type}, from ${formatReadableTime(start)}${until})`,
        `${cause.reason}. That is ${formatDisputedAmount(dispute)} this month.`,
        amount.note,
        cause.doubt,
      ),
      remedy: remedyFor(roadMonth.road, transfer, dispute),
      evidence: [...transfer.evidence, ...cause.evidence],
    }),
  ];
}
