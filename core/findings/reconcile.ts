import { carName } from '../common/car.ts';
import { joined } from '../common/lists.ts';
import { formatMonth, MINUTES_PER_HOUR } from '../common/time.ts';
import { sentences } from '../common/words.ts';
import { carDoubts } from '../doubts/car-doubts.ts';
import { compareHire } from '../hire/comparison.ts';
import { type DoubtTotal, doubtTotalsOf, type ReportTally, reportTallyOf } from '../hire/doubt-totals.ts';
import { earnsNothing, monthHire } from '../hire/hire.ts';
import { rateFor } from '../hire/rates.ts';
import { type Doubt, doubtsAbout, doubtsDuring, notesOf } from '../liability/doubt.ts';
import type { ReplayedCar } from '../replay/replay.ts';
import { type AccountLine, accountLines } from './account-lines.ts';
import { type AnswerBalance, answerBalances } from './agreed.ts';
import { type CarMonth, doubtContextOf, type ReclaimedItem, type RoadMonth } from './car-month.ts';
import type { Finding } from './finding.ts';
import { junctionOf } from './junction.ts';
import { FINDING_KINDS, type FindingKind, RULES } from './kinds.ts';
import { withOtherGrounds } from './other-grounds.ts';
import { lessReclaimLines } from './reclaim-lines.ts';
import { creditsOf } from './reclaimed.ts';

const NO_CREDITS = new Map<ReclaimedItem, number[]>();

/** One car's part in one road's month. */
export interface CarResult {
  carMonth: CarMonth;
  /** What the road owes for the car or, when it owns the car, what each other road owes, beside the replay. */
  lines: AccountLine[];
  /** The amounts of the statement lines that have made good each item of a reclaim. */
  credits: Map<ReclaimedItem, number[]>;
  answered: AnswerBalance[];
  findings: Finding<FindingKind>[];
  doubts: DoubtTotal[];
  reports: ReportTally | null;
}

export function reconcileCar(
  car: ReplayedCar,
  roadMonth: RoadMonth,
  reclaimed: readonly ReclaimedItem[] = [],
  answers: CarMonth['answers'] = [],
): CarResult {
  const { history, replay, clocks } = car;
  const context = doubtContextOf(car, roadMonth);
  const doubts = carDoubts(context);
  const hire = monthHire(history, history.official, roadMonth.month, roadMonth.reference, doubts);
  const carMonth = { roadMonth, history, replay, clocks, hire, doubts, reclaimed, answers };
  const isOwner = history.equipment.owner === roadMonth.road;
  const rate = rateFor(roadMonth.reference, history.car, roadMonth.road, roadMonth.month);
  // A road that owns a private car is paid at its payers' rates, not at its own.
  const hoursAreFree = earnsNothing(history, rate) && !(isOwner && hire.some((line) => line.rate));
  const lines = compareHire(history, hire, replay?.timeline ?? null, roadMonth.month, roadMonth.reference).filter(
    (line) => isOwner || line.payer === roadMonth.road,
  );
  const found = joined(RULES, (rule): Finding<FindingKind>[] =>
    hoursAreFree && !rule.checksFreeCars ? [] : rule.find(carMonth),
  );
  const credits = reclaimed.length > 0 ? creditsOf(carMonth) : NO_CREDITS;
  return {
    carMonth,
    lines: accountLines(carMonth, lines, credits),
    credits,
    answered: answerBalances(carMonth),
    findings: withOtherGrounds(lessReclaimLines(found, carMonth)).map((finding) => ({
      ...withDoubts(finding, carMonth),
      splc: junctionOf(finding, history.facts),
    })),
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

function restingOn({ payer, disputed }: Finding, { roadMonth, history, doubts }: CarMonth): Doubt[] {
  if (payer !== undefined) return doubtsAbout(doubts, payer);
  const spans = disputed.map(({ start, end }) => ({ start: start * MINUTES_PER_HOUR, end: end * MINUTES_PER_HOUR }));
  return doubtsDuring(roadMonth.road === history.equipment.owner ? doubts : doubtsAbout(doubts, roadMonth.road), spans);
}

/** A finding is confirmed only when nothing casts doubt on the hours that it rests on. */
function withDoubts(finding: Finding<FindingKind>, carMonth: CarMonth): Finding<FindingKind> {
  const { explains } = FINDING_KINDS[finding.kind];
  const doubts = notesOf(restingOn(finding, carMonth).filter(({ kind }) => kind !== explains));
  if (doubts.length === 0) return finding;
  const explanation = sentences(finding.explanation, ...doubts.map(({ reason }) => reason));
  return { ...finding, unconfirmed: true, doubts, explanation };
}
