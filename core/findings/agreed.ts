// What the road's answers still have to pay. The same money may have gone out by another route since it was agreed.
import type { Amount, EffectiveAnswer, HireAccount, ReclaimAccount } from '../claims/answer.ts';
import { groupBy, sum } from '../common/lists.ts';
import { dueCentsOf } from '../hire/hire.ts';
import { isPostedBy } from '../records/posted-lines.ts';
import type { CountedLine } from '../records/statement-lines.ts';
import type { CarMonth } from './car-month.ts';

export interface AnswerBalance {
  answer: EffectiveAnswer;
  /** What the next run pays. */
  toPay: Amount;
  /** The part of an owner's claim that was agreed beyond the official record. No run takes it back. */
  conceded: Amount;
  /** What the claimant of a reclaim has had beyond the agreed amount. */
  excessCents: number;
  /** Some of that was taken after the answer, and so may be for another reclaim. */
  isExcessLate: boolean;
}

const NOTHING: Amount = { hours: 0, cents: 0 };
const NO_BALANCE = { toPay: NOTHING, conceded: NOTHING, excessCents: 0, isExcessLate: false };

const within = (value: number, most: number): number => Math.max(0, Math.min(value, most));

function toPayOf({ agreedHours, agreedCents, paidHours, paidCents }: EffectiveAnswer, cents: number): Amount {
  return { hours: cents && Math.round(((agreedHours - paidHours) * cents) / (agreedCents - paidCents)), cents };
}

/**
 * An answer promises to bring what is paid up to a level, so any line that gets there meets it. What it agrees beyond
 * the official record stays due: a later rise in the record uses that part up, and a fall is adjusted as usual.
 */
function ownersClaims({ roadMonth, hire, answers }: CarMonth): AnswerBalance[] {
  const own = hire.find(({ payer }) => payer === roadMonth.road);
  const lines = own?.statementLines ?? [];
  const due = { hours: own?.hours ?? 0, cents: (own && dueCentsOf(own, lines)) ?? 0 };
  const deductedCents = -sum(lines, ({ cents }) => Math.min(0, cents));
  let paidCents = sum(lines, ({ cents, posted }) => (posted?.answer ? 0 : cents));
  const concededSoFar = { ...NOTHING };
  return answers.flatMap((answer) => {
    if (answer.account.paidAs !== 'adjustment') return [];
    const then: HireAccount = answer.account;
    const agreed = { hours: answer.agreedHours, cents: answer.agreedCents };
    const waiting = then.waiting.filter((one) => answers.some(({ number }) => number === one.answer));
    const level = (unit: keyof Amount): number => then.paid[unit] + sum(waiting, (one) => one[unit]) + agreed[unit];
    const conceded = { ...NOTHING };
    for (const unit of ['hours', 'cents'] as const) {
      const beyond = level(unit) - then.askedBack[unit] - Math.max(due[unit], then.due[unit]) - concededSoFar[unit];
      conceded[unit] = within(beyond, agreed[unit]);
      concededSoFar[unit] += conceded[unit];
    }
    // The month's own payment, when it comes, meets the claim only as far as it leaves less than the claim unpaid.
    const promisedCents = then.isMonthPaid ? level('cents') : Math.max(level('cents'), then.due.cents);
    // Taking back hire for hours that have left the record does not make the claim due again.
    const fallCents = within(then.due.cents - due.cents, deductedCents);
    paidCents += answer.paidCents;
    const cents = within(promisedCents - paidCents - fallCents, agreed.cents - answer.paidCents);
    paidCents += cents;
    return [{ ...NO_BALANCE, answer, toPay: toPayOf(answer, cents), conceded }];
  });
}

/** `lines` are one car's for one month. */
export function reclaimAccountOf(
  lines: readonly CountedLine[],
  { road, owner, claimant }: Record<'road' | 'owner' | 'claimant', string>,
): ReclaimAccount {
  const amounts = (payer: string, payee: string, type: CountedLine['type']): number[] =>
    lines.flatMap((line) =>
      line.payer === payer && (line.party ?? owner) === payee && line.type === type && !isPostedBy(road, line)
        ? line.cents
        : [],
    );
  const ours = amounts(road, claimant, 'reclaim');
  return {
    paidAs: 'reclaim',
    deductedCents: sum(ours, (cents) => Math.min(0, cents)) - sum(amounts(claimant, road, 'reclaim'), (cents) => cents),
    adjustedCents: 0 - sum(amounts(claimant, road, 'adjustment'), (cents) => cents),
    paidOutCents: sum(ours, (cents) => Math.max(0, cents)),
  };
}

/** What a road's hire and adjustment lines pay beyond the official record. */
export function overpaidCentsOf({ hire }: CarMonth, payer: string): number {
  const own = hire.find((one) => one.payer === payer);
  if (!own) return 0;
  return Math.max(0, sum(own.statementLines, ({ cents }) => cents) - (dueCentsOf(own, own.statementLines) ?? 0));
}

/** One claimant's reclaims. A line does not say which of them it is for, so later lines go to the answers in order. */
function reclaims(carMonth: CarMonth, claimant: string, answers: readonly EffectiveAnswer[]): AnswerBalance[] {
  const { roadMonth, history } = carMonth;
  const lines = history.statementLines.filter(({ month }) => month === roadMonth.month);
  const now = reclaimAccountOf(lines, { road: roadMonth.road, owner: history.equipment.owner, claimant });
  const accounts = answers.map(({ account }) => account as ReclaimAccount);
  const [first] = accounts as [ReclaimAccount];
  const answeredCents = (count: number): number => sum(answers.slice(0, count), ({ claim }) => claim.deductedCents);
  const unansweredCents = Math.min(...accounts.map((one, index) => one.deductedCents - answeredCents(index + 1)));
  const sinceCents = now.deductedCents - answeredCents(answers.length) - Math.max(0, unansweredCents);
  let deducted = Math.max(0, sinceCents);
  let adjusted = Math.max(0, now.adjustedCents - first.adjustedCents);
  let paidOut = Math.max(0, now.paidOutCents - first.paidOutCents);
  // An adjustment that makes up a shortage of hire repays no reclaim.
  let repaid =
    Math.max(0, -sinceCents) + within(first.adjustedCents - now.adjustedCents, overpaidCentsOf(carMonth, claimant));
  return answers.map((answer) => {
    const { claim, agreedCents, paidCents } = answer;
    const lateCents = within(deducted, claim.cents - claim.deductedCents);
    // An adjustment beyond the agreed amount makes a shortage, which has its own finding.
    const adjustedCents = within(adjusted, agreedCents - claim.deductedCents - lateCents);
    const openCents = agreedCents - claim.deductedCents - lateCents - adjustedCents - paidCents;
    const [paidOutCents, repaidCents] = [within(paidOut, openCents), within(repaid, -openCents)];
    deducted -= lateCents;
    adjusted -= adjustedCents;
    paidOut -= paidOutCents;
    repaid -= repaidCents;
    return {
      ...NO_BALANCE,
      answer,
      toPay: toPayOf(answer, Math.max(0, openCents - paidOutCents)),
      excessCents: Math.max(0, -openCents - repaidCents),
      isExcessLate: lateCents + adjustedCents > 0,
    };
  });
}

export function answerBalances(carMonth: CarMonth): AnswerBalance[] {
  if (carMonth.answers.length === 0) return [];
  const byClaimant = groupBy(
    carMonth.answers.filter(({ account }) => account.paidAs === 'reclaim'),
    ({ claim }) => claim.claimant,
  );
  return [
    ...ownersClaims(carMonth),
    ...[...byClaimant].flatMap(([claimant, own]) => reclaims(carMonth, claimant, own)),
  ];
}

/** The owner's claims together. `concededPaid` is paid on top of the official hire, and goes out last. */
export interface AgreedHire extends Record<'toPay' | 'conceded' | 'concededPaid', Amount> {
  references: string[];
}

const NONE_AGREED: AgreedHire = { toPay: NOTHING, conceded: NOTHING, concededPaid: NOTHING, references: [] };

export function agreedHire(carMonth: CarMonth, payer: string): AgreedHire {
  if (carMonth.answers.length === 0 || payer !== carMonth.roadMonth.road) return NONE_AGREED;
  const claims = ownersClaims(carMonth).filter(({ answer }) => answer.agreedCents > 0);
  const total = (of: (claim: AnswerBalance, unit: keyof Amount) => number): Amount => ({
    hours: sum(claims, (claim) => of(claim, 'hours')),
    cents: sum(claims, (claim) => of(claim, 'cents')),
  });
  return {
    toPay: total(({ toPay }, unit) => toPay[unit]),
    conceded: total(({ conceded }, unit) => conceded[unit]),
    concededPaid: total(({ conceded, toPay }, unit) => Math.max(0, conceded[unit] - toPay[unit])),
    references: claims.map(({ answer }) => answer.claim.reference),
  };
}

/**
 * The month's reclaim lines that took money back. The road's payment of a reclaim that it agreed to stands as if the
 * claimant had deducted it. What its own runs deduct is left out: that pays a reclaim, which keeps its finding.
 */
export function reclaimLinesOf({ history, roadMonth, answers }: CarMonth): CountedLine[] {
  const { road, month } = roadMonth;
  return history.statementLines.flatMap((line) => {
    if (line.type !== 'reclaim' || line.month !== month) return [];
    const { payer, party, cents, posted } = line;
    const paysAnswer =
      payer === road && cents > 0 && (posted ? posted.answer : answers.some(({ claim }) => claim.claimant === party));
    // Paying the owner's reclaim, which undoes relief, makes up no shortage of its hire.
    if (paysAnswer && party && party !== history.equipment.owner)
      return { ...line, payer: party, party: road, cents: -cents };
    return isPostedBy(road, line) ? [] : line;
  });
}
