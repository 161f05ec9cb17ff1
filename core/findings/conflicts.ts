import { carName } from '../common/car.ts';
import { sum } from '../common/lists.ts';
import { contains, formatReadableTime, formatTime, hoursIn } from '../common/time.ts';
import { listed, STATUS_WORDS } from '../common/words.ts';
import { type Hire, monthHire } from '../hire/hire.ts';
import { type AdviceConflict, interchangeOf } from '../liability/advices.ts';
import { sideBySide } from '../liability/compare.ts';
import { nameInterchange } from '../liability/explain.ts';
import { type OfficialRecord, officialTimeline } from '../liability/official.ts';
import { noticeDetails, type PostedNotice, ruleOf } from '../liability/posted-transfers.ts';
import type { Advice, TransferNotice } from '../records/facts.ts';
import { type CarMonth, type DisputedAmount, type FindingRule, finding, formatDisputedAmount } from './car-month.ts';
import { interchangeSubject } from './chain.ts';
import type { DeclaredKinds, Finding } from './finding.ts';

const KINDS = {
  'conflicting-advice': { title: 'Conflicting advice', family: 'record', severity: 'medium' },
} as const satisfies DeclaredKinds;
type Kind = keyof typeof KINDS;

const REMEDY = 'The later message applies. If the statement was made from the earlier one, adjust it.';

/** How much the road's hire for the month would change under a different record. */
function amountOfChange({ roadMonth, history, hire }: CarMonth, otherwise: OfficialRecord): DisputedAmount {
  const timeline = officialTimeline(otherwise);
  const concerns = (payer: string | undefined): boolean =>
    payer === roadMonth.road || roadMonth.road === timeline.owner;
  const differing = sideBySide(history.official, timeline, roadMonth.span).filter(
    ({ first, second }) =>
      (first?.liable !== second?.liable || first?.status !== second?.status) &&
      (concerns(first?.liable) || concerns(second?.liable)),
  );
  const concerned = (lines: readonly Hire[]): Hire[] => lines.filter(({ payer }) => concerns(payer));
  const before = concerned(monthHire(history, timeline, roadMonth.month, roadMonth.reference));
  const after = concerned(hire);
  const centsOf = (lines: Hire[]): number => sum(lines, (line) => line.cents ?? 0);
  const isPriced = differing.length === 0 || [...before, ...after].every((line) => line.hours === 0 || line.rate);
  const cents = isPriced ? Math.abs(centsOf(after) - centsOf(before)) : null;
  return { hours: sum(differing, hoursIn), cents, disputed: [] };
}

function formatChange(amount: DisputedAmount): string {
  return amount.hours === 0 ? 'No hours change.' : `The difference affects ${formatDisputedAmount(amount)} this month.`;
}

function adviceDetails(advice: Advice, other: Advice): string {
  return listed([
    ...(advice.status === other.status ? [] : [STATUS_WORDS[advice.status]]),
    ...(advice.code === other.code ? [] : [`with code ${advice.code}`]),
    ...(advice.splc === other.splc ? [] : [`at SPLC ${advice.splc}`]),
  ]);
}

function adviceConflict(carMonth: CarMonth, { effective, superseded, interchange }: AdviceConflict): Finding<Kind>[] {
  const { roadMonth, history } = carMonth;
  const { record } = history;
  const earlier = superseded.at(-1);
  if (!earlier || ![effective.from, effective.to, record.owner].includes(roadMonth.road)) return [];
  const interchanges = record.interchanges.map((other) => (other === interchange ? interchangeOf(earlier, []) : other));
  const amount = amountOfChange(carMonth, { ...record, interchanges });
  if (amount.hours === 0 && !contains(roadMonth.span, effective.at)) return [];
  return [
    finding(history.car, {
      kind: 'conflicting-advice',
      subject: interchangeSubject(effective),
      counterparty: effective.from === roadMonth.road ? effective.to : effective.from,
      ...amount,
      explanation:
        `The interchange of ${carName(history.car)}, ${nameInterchange(effective)}, arrived ` +
        `${adviceDetails(earlier, effective)} in a message of ${formatReadableTime(earlier.sentAt)} and ` +
        `${adviceDetails(effective, earlier)} in one of ${formatReadableTime(effective.sentAt)}. ${formatChange(amount)}`,
      remedy: REMEDY,
      evidence: interchange.evidence,
    }),
  ];
}

function transferDetails(notice: TransferNotice): string {
  const end = notice.endB ?? notice.endA;
  return `to ${notice.responsible}, starting ${STATUS_WORDS[notice.statusA]}${end === null ? '' : ` and ending ${formatReadableTime(end)}`},`;
}

function transferConflict(carMonth: CarMonth, effective: PostedNotice): Finding<Kind>[] {
  const { roadMonth, history } = carMonth;
  const { record } = history;
  const { notice, copies } = effective;
  const earlier = copies.findLast((copy) => noticeDetails(copy) !== noticeDetails(notice));
  if (!earlier || ![notice.holder, notice.responsible, earlier.responsible, record.owner].includes(roadMonth.road))
    return [];
  const posted = record.posted.map((other) => (other === effective ? { notice: earlier, copies } : other));
  const amount = amountOfChange(carMonth, { ...record, posted });
  if (amount.hours === 0 && !contains(roadMonth.span, notice.start)) return [];
  return [
    finding(history.car, {
      kind: 'conflicting-advice',
      subject: `${formatTime(notice.start)}.${notice.holder}.${notice.type}`,
      counterparty: notice.holder === roadMonth.road ? notice.responsible : notice.holder,
      ...amount,
      explanation:
        `The Rule ${ruleOf(notice.type)} transfer of ${carName(history.car)} by ${notice.holder} from ` +
        `${formatReadableTime(notice.start)} was added twice with no delete in between: ${transferDetails(earlier)} in a message ` +
        `of ${formatReadableTime(earlier.sentAt)}, and ${transferDetails(notice)} in one of ${formatReadableTime(notice.sentAt)}. ` +
        formatChange(amount),
      remedy: REMEDY,
      evidence: copies,
    }),
  ];
}

function conflictFindings(carMonth: CarMonth): Finding<Kind>[] {
  const { conflicts, record } = carMonth.history;
  return [
    ...conflicts.flatMap((conflict) => adviceConflict(carMonth, conflict)),
    ...record.posted.flatMap((posted) => transferConflict(carMonth, posted)),
  ];
}

export const CONFLICT_RULE: FindingRule<typeof KINDS> = { kinds: KINDS, find: conflictFindings };
