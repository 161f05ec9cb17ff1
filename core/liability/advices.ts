import { compareText, last, putInOrder, runsOf } from '../common/lists.ts';
import type { Advice, Overruled } from '../records/facts.ts';
import { compareSent } from '../records/sent.ts';
import { confirmedThrough, type OnHandAdvice } from './on-hand.ts';
import type { PostedNotice } from './posted-transfers.ts';
import type { Interchange } from './timeline.ts';

/** One interchange that arrived with differing details. */
export interface AdviceConflict {
  effective: Advice;
  superseded: Advice[];
  interchange: Interchange;
}

interface MergedAdvices {
  /** In order of time; those in one minute are not yet chained. */
  interchanges: Interchange[];
  conflicts: AdviceConflict[];
}

/** H, E and F are notices: they never replace an interchange or conflict with one (§6.4.3). */
function isNotice({ code }: Advice): boolean {
  return code === 'H' || code === 'E' || code === 'F';
}

function compareIdentity(a: Advice, b: Advice | Overruled): number {
  return a.at - b.at || compareText(a.from, b.from) || compareText(a.to, b.to);
}

function compareDetails(a: Advice, b: Advice): number {
  return compareText(a.code, b.code) || compareText(a.status, b.status) || compareText(a.splc, b.splc);
}

function copiesOf(advices: Advice[]): [Advice, ...Advice[]][] {
  putInOrder(advices, (a, b) => compareIdentity(a, b) || compareSent(a, b) || compareDetails(a, b));
  return runsOf(advices, (a, b) => compareIdentity(a, b) === 0);
}

export function interchangeOf(advice: Advice, evidence: Advice[]): Interchange {
  const { at, from, to, splc, status, code } = advice;
  return { at, from, to, splc, status, code, evidence };
}

/** The inactivated half of a TRAIN69 withdraws an earlier advice of the interchange that it names (§6.4.8). */
export function advicesInForce(advices: Advice[], overruled: readonly Overruled[]): Advice[] {
  if (overruled.length === 0) return advices;
  return advices.filter(
    (advice) => !overruled.some((one) => compareIdentity(advice, one) === 0 && compareSent(advice, one) < 0),
  );
}

/** Advices with the same car, time and two roads are one interchange. The latest message gives its details. */
export function mergeAdvices(advices: readonly Advice[]): MergedAdvices {
  const merged: MergedAdvices = { interchanges: [], conflicts: [] };
  for (const copies of copiesOf(advices.filter((advice) => !isNotice(advice)))) {
    const effective = last(copies);
    const interchange = interchangeOf(effective, copies);
    merged.interchanges.push(interchange);
    if (copies.length === 1) continue;
    const superseded = copies.filter((copy) => compareDetails(copy, effective) !== 0);
    if (superseded.length > 0) merged.conflicts.push({ effective, superseded, interchange });
  }
  return merged;
}

/** An on-hand advice can repeat a transfer of liability, and then it does not say that its road has the car. */
function repeatsTransfer(advice: Advice, posted: readonly PostedNotice[]): boolean {
  return posted.some(
    ({ notice }) => notice.responsible === advice.to && [notice.start, notice.endA, notice.endB].includes(advice.at),
  );
}

/** The earliest on-hand advice, if it comes before the car's first interchange. */
export function openingOnHand(
  advices: readonly Advice[],
  first: Interchange | undefined,
  posted: readonly PostedNotice[],
): Interchange | null {
  const early = advices.filter(
    (advice) => advice.code === 'H' && advice.at < (first?.at ?? Infinity) && !repeatsTransfer(advice, posted),
  );
  const [copies] = copiesOf(early);
  return copies ? interchangeOf(last(copies), copies) : null;
}

/** The on-hand advices in order of time. Each month's run repeats the same one while the car stays. */
export function onHandAdvices(advices: readonly Advice[]): OnHandAdvice[] {
  const onHand = advices.filter(({ code }) => code === 'H');
  putInOrder(onHand, (a, b) => a.at - b.at || compareText(a.to, b.to) || compareSent(a, b) || compareDetails(a, b));
  return runsOf(onHand, (a, b) => a.at === b.at && a.to === b.to).map((copies) => ({
    ...interchangeOf(last(copies), copies),
    through: Math.max(...copies.map(confirmedThrough)),
  }));
}
