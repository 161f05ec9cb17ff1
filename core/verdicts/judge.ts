import type { EffectiveAnswer } from '../claims/answer.ts';
import type { Judgment, ReceivedClaim, Verdict } from '../claims/claim.ts';
import { formatDate } from '../common/time.ts';
import { dollars, sentences } from '../common/words.ts';
import type { AnswerBalance } from '../findings/agreed.ts';
import { type CarMonth, formatDisputedAmount } from '../findings/car-month.ts';
import type { CarResult } from '../findings/reconcile.ts';
import { notesOf } from '../liability/doubt.ts';
import { analysisAt } from '../liability/on-hand-analysis.ts';
import { isBlankReference } from '../records/references.ts';
import { reviewOwnerClaim } from './owner-claim.ts';
import { type DayOfSource, receivedClaims } from './received.ts';
import { reviewReclaim } from './reclaim.ts';
import type { Review } from './review.ts';
import { NO_SHARE, type Share, shareOf, type Taken } from './share.ts';

/** A claim as the ledger has it now. An answered claim whose rows are gone is as it was when it was answered. */
export interface JudgedClaim {
  claim: ReceivedClaim;
  judgment: Judgment;
  answer: EffectiveAnswer | null;
  /** What the next run pays under the answer. */
  toPayCents: number;
}

/** What the ledger knows beyond one car. */
export interface ClaimContext {
  dayOf: DayOfSource;
  /** Whether the ledger has hire lines of the payer's for the month. */
  hasPaidMonth(payer: string): boolean;
}

function amountOf({ hours, cents }: Pick<Share, 'hours' | 'cents'>): string {
  return hours > 0 ? formatDisputedAmount({ hours, cents }) : dollars(cents);
}

function alreadyClaimed({ claim, isAgreed, ...share }: Taken): string {
  const name = isBlankReference(claim.reference) ? 'the deduction' : `${claim.type} ${claim.reference}`;
  return `${claim.claimant} has already claimed ${amountOf(share)} in ${name}, received on ${formatDate(claim.received)}${isAgreed ? ', and that was agreed' : ''}.`;
}

function verdictOf(claim: ReceivedClaim, { hours, cents }: Share): Verdict {
  if (cents === 0 && hours === 0) return 'invalid';
  // A claim for a difference in rate names hours that are paid, and is still good for all that it asks.
  return cents === claim.cents && (hours === claim.hours || hours === 0) ? 'valid' : 'partly-valid';
}

function conclusion(claim: ReceivedClaim, verdict: Verdict, share: Share): string {
  if (verdict === 'invalid') return `Nothing is due on this ${claim.type}.`;
  if (verdict === 'valid') return `The ${dollars(claim.cents)} claimed is due.`;
  const isOverpriced = share.hours === claim.hours && share.hours > 0;
  return `Of the ${amountOf(claim)} claimed, ${isOverpriced ? `${dollars(share.cents)} is due at the car’s rate` : `the part due is ${amountOf(share)}`}.`;
}

function judgmentOf(claim: ReceivedClaim, review: Review, taken: readonly Taken[], isFinal: boolean): Judgment {
  const { debt, facts, refusals = [], doubts = [] } = review;
  const cited = [...claim.lines, ...review.evidence, ...doubts.flatMap(({ evidence }) => evidence)];
  const judged = (verdict: Verdict, share: Share, reason: string, unconfirmed: boolean, more = cited): Judgment => {
    const lines = new Map(more.map(({ source, line }) => [`${source}:${line}`, { source, line }]));
    return {
      verdict,
      validHours: share.hours,
      validCents: share.cents,
      validSpans: share.spans,
      reason,
      unconfirmed,
      evidence: [...lines.values()],
    };
  };
  const notes = notesOf(doubts);
  if (!debt) return judged('unproven', NO_SHARE, sentences(...facts), false);
  // Until the feeds are complete, an open period runs on to the month's end, and its hours prove nothing.
  const unseen = notes.filter(({ kind }) => kind === 'feeds-end').map(({ reason }) => reason);
  if (!isFinal && unseen.length > 0) return judged('unproven', NO_SHARE, sentences(...unseen), false);
  const share = shareOf(claim, debt, taken);
  const verdict = verdictOf(claim, share);
  const alone = shareOf(claim, debt, []);
  const rivals = alone.cents > share.cents || alone.hours > share.hours ? taken.filter(({ cents }) => cents > 0) : [];
  const isRefused = verdictOf(claim, alone) !== 'valid';
  const caveats = sentences(
    verdict !== 'invalid' && review.assumedIfValid,
    isRefused && review.assumedIfRefused,
    ...notes.map(({ reason }) => reason),
  );
  const reason = sentences(
    ...facts,
    ...(isRefused && (alone.hours < claim.hours || alone.cents === 0) ? refusals : []),
    ...rivals.map(alreadyClaimed),
    conclusion(claim, verdict, share),
    caveats,
  );
  return judged(verdict, share, reason, caveats !== '', [...cited, ...rivals.flatMap(({ claim }) => claim.lines)]);
}

/** A claim may be the answer to relief that the road took from the claimant, and then the verdict is beside the point. */
function withCounterDoubt({ history, reclaimed }: CarMonth, claim: ReceivedClaim, review: Review): Review {
  const { road, claimant, month } = claim;
  const isAsked = reclaimed.some(
    (item) =>
      item.counterparty === claimant && item.isSent && !item.isAboutStatement && item.kind !== 'wrong-deduction',
  );
  const isDeducted = history.statementLines.some(
    (line) =>
      line.type === 'reclaim' &&
      line.month === month &&
      line.payer === road &&
      (line.party ?? history.equipment.owner) === claimant &&
      line.cents < 0 &&
      !line.posted,
  );
  if (!isAsked && !isDeducted) return review;
  const doubt = `${road} has reclaimed from ${claimant} on this car, so this may be a counter-reclaim, which the ledger does not judge.`;
  return { ...review, assumedIfRefused: sentences(review.assumedIfRefused, doubt) };
}

/** As far as a statement line has since met an owner's claim, the line counts in its place. */
function agreedIn({ answer, toPay }: AnswerBalance): Taken {
  const { claim, judgment, agreedHours, agreedCents, paidHours, paidCents } = answer;
  const spans = agreedHours >= judgment.validHours ? judgment.validSpans : [];
  const [hours, cents] =
    claim.type === 'claim' ? [paidHours + toPay.hours, paidCents + toPay.cents] : [agreedHours, agreedCents];
  return { claim, isAgreed: true, hours, cents, spans };
}

/**
 * Judges the claims on one car's month in the order received. Each is judged against what was agreed in the answers to
 * the others, whenever those came, and against the valid part of the earlier ones that have no answer.
 */
export function judgeClaims({ carMonth, lines, answered }: CarResult, context: ClaimContext): JudgedClaim[] {
  const { answers, history, clocks, roadMonth } = carMonth;
  if (
    answers.length + history.facts.claimed.length === 0 &&
    !history.statementLines.some(({ type }) => type === 'reclaim')
  )
    return [];
  const claims = receivedClaims(carMonth, context.dayOf);
  const taken = answered.map(agreedIn);
  const isFinal = clocks.feed.hasReached(analysisAt(roadMonth.month));
  const answerTo = ({ id }: ReceivedClaim): Pick<JudgedClaim, 'answer' | 'toPayCents'> => {
    const balance = answered.find(({ answer }) => answer.claim.id === id);
    return { answer: balance?.answer ?? null, toPayCents: balance?.toPay.cents ?? 0 };
  };
  const judged = claims.map((claim): JudgedClaim => {
    const review =
      claim.type === 'claim'
        ? reviewOwnerClaim(carMonth, claim, lines)
        : reviewReclaim(carMonth, claim, context.hasPaidMonth(claim.claimant));
    const others = taken.filter(
      ({ claim: other }) => other.id !== claim.id && other.claimant === claim.claimant && other.type === claim.type,
    );
    const judgment = judgmentOf(claim, withCounterDoubt(carMonth, claim, review), others, isFinal);
    if (!answerTo(claim).answer)
      taken.push({
        claim,
        isAgreed: false,
        hours: judgment.validHours,
        cents: judgment.validCents,
        spans: judgment.validSpans,
      });
    return { claim, judgment, ...answerTo(claim) };
  });
  const gone = answers.filter((answer) => !claims.some(({ id }) => id === answer.claim.id));
  return [...judged, ...gone.map(({ claim, judgment }) => ({ claim, judgment, ...answerTo(claim) }))];
}
