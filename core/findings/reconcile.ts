import { carName } from '../car.ts';
import { carDoubts } from '../doubts/car-doubts.ts';
import { type DoubtTotal, doubtTotalsOf, type ReportTally, reportTallyOf } from '../doubts/totals.ts';
import { type ComparedHire, compareHire } from '../money/comparison.ts';
import { earnsNothing, monthHire } from '../money/hire.ts';
import { rateFor } from '../money/rates.ts';
import type { ReplayedCar } from '../replay.ts';
import { formatMonth } from '../time.ts';
import { type Book, doubtContextOf, type FindingRule } from './car-month.ts';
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

export function reconcileCar(car: ReplayedCar, book: Book): CarResult {
  const { history, replay, clocks } = car;
  const context = doubtContextOf(car, book);
  const doubts = carDoubts(context);
  const hire = monthHire(history, history.official, book.month, book.reference, doubts);
  const carMonth = { book, history, replay, clocks, hire, doubts };
  const isOwner = history.equipment.owner === book.road;
  const rate = rateFor(book.reference, history.car, book.road, book.month);
  // A road that owns a private car is paid at its payers' rates, not at its own.
  const hoursAreFree = earnsNothing(history, rate) && !(isOwner && hire.some((line) => line.rate));
  const lines = compareHire(history, hire, replay?.timeline ?? null, book.month, book.reference).filter(
    (line) => isOwner || line.payer === book.road,
  );
  return {
    lines,
    findings: (hoursAreFree ? RULES_ABOUT_MONEY : ALL_RULES)
      .flatMap((rule) => rule(carMonth))
      .map((finding) => withDoubts(finding, carMonth)),
    doubts: hoursAreFree ? [] : doubtTotalsOf(doubts, lines, book.road, isOwner),
    reports: reportTallyOf(context, book.road),
  };
}

/** Made from what the finding is about, so that it is the same after any rebuild and in any ledger. */
export function findingId(
  book: Pick<Book, 'road' | 'month'>,
  { kind, car, subject }: Pick<Finding, 'kind' | 'car' | 'subject'>,
): string {
  const about = car === null ? subject : `${carName(car).replace(' ', '')}/${subject}`;
  return `${book.road}/${formatMonth(book.month)}/${kind}/${about}`;
}
