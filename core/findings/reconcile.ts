import { carName } from '../common/car.ts';
import { formatMonth } from '../common/time.ts';
import { carDoubts } from '../doubts/car-doubts.ts';
import { type ComparedHire, compareHire } from '../hire/comparison.ts';
import { type DoubtTotal, doubtTotalsOf, type ReportTally, reportTallyOf } from '../hire/doubt-totals.ts';
import { earnsNothing, monthHire } from '../hire/hire.ts';
import { rateFor } from '../hire/rates.ts';
import type { ReplayedCar } from '../replay/replay.ts';
import { doubtContextOf, type FindingRule, type RoadMonth } from './car-month.ts';
import { chainFindings } from './chain.ts';
import { conflictFindings } from './conflicts.ts';
import type { Finding } from './finding.ts';
import { gapFindings } from './gaps.ts';
import { withDoubts } from './inherited-doubt.ts';
import { lcsDiffersFindings } from './lcs-differs.ts';
import { missingRateFindings } from './missing-rate.ts';
import { onHandFindings, silentCarFindings } from './on-hand.ts';
import { otherReceiverFindings } from './other-receiver.ts';
import { overruledFindings } from './overruled.ts';
import { postedTransferFindings } from './posted-transfers.ts';
import { rejectionFindings } from './rejections.ts';
import { reliefFindings } from './relief.ts';
import { statementFindings } from './statements.ts';

const RULES_ABOUT_HOURS: FindingRule[] = [
  conflictFindings,
  chainFindings,
  onHandFindings,
  silentCarFindings,
  rejectionFindings,
  overruledFindings,
  lcsDiffersFindings,
  otherReceiverFindings,
  gapFindings,
  postedTransferFindings,
  reliefFindings,
];
const RULES_ABOUT_MONEY: FindingRule[] = [missingRateFindings, statementFindings];
const ALL_RULES = [...RULES_ABOUT_HOURS, ...RULES_ABOUT_MONEY];

/** One car's part in one road's month. */
export interface CarResult {
  /** What the road owes for the car or, when it owns the car, what each other road owes, beside the replay. */
  lines: ComparedHire[];
  findings: Finding[];
  doubts: DoubtTotal[];
  reports: ReportTally | null;
}

export function reconcileCar(car: ReplayedCar, roadMonth: RoadMonth): CarResult {
  const { history, replay, clocks } = car;
  const context = doubtContextOf(car, roadMonth);
  const doubts = carDoubts(context);
  const hire = monthHire(history, history.official, roadMonth.month, roadMonth.reference, doubts);
  const carMonth = { roadMonth, history, replay, clocks, hire, doubts };
  const isOwner = history.equipment.owner === roadMonth.road;
  const rate = rateFor(roadMonth.reference, history.car, roadMonth.road, roadMonth.month);
  // A road that owns a private car is paid at its payers' rates, not at its own.
  const hoursAreFree = earnsNothing(history, rate) && !(isOwner && hire.some((line) => line.rate));
  const lines = compareHire(history, hire, replay?.timeline ?? null, roadMonth.month, roadMonth.reference).filter(
    (line) => isOwner || line.payer === roadMonth.road,
  );
  return {
    lines,
    findings: (hoursAreFree ? RULES_ABOUT_MONEY : ALL_RULES)
      .flatMap((rule) => rule(carMonth))
      .map((finding) => withDoubts(finding, carMonth)),
    doubts: hoursAreFree ? [] : doubtTotalsOf(doubts, lines, roadMonth.road, isOwner),
    reports: reportTallyOf(context, roadMonth.road),
  };
}

/** Made from what the finding is about, so that it is the same after any rebuild and in any ledger. */
export function findingId(
  roadMonth: Pick<RoadMonth, 'road' | 'month'>,
  { kind, car, subject }: Pick<Finding, 'kind' | 'car' | 'subject'>,
): string {
  const about = car === null ? subject : `${carName(car).replace(' ', '')}/${subject}`;
  return `${roadMonth.road}/${formatMonth(roadMonth.month)}/${kind}/${about}`;
}
