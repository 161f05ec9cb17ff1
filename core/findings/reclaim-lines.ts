// A reclaim line on a statement is money that the payer has already taken back, so no finding may ask for it again.
import { groupBy, sum } from '../common/lists.ts';
import { without } from '../common/time.ts';
import { dollars, sentences } from '../common/words.ts';
import type { CountedLine } from '../records/statement-lines.ts';
import { reclaimLinesOf } from './agreed.ts';
import { type CarMonth, disputedAmountOf } from './car-month.ts';
import type { DisputedHours, Finding } from './finding.ts';
import { compareCountingOrder } from './totals.ts';

/** The runs less some hours. */
function runsWithout(runs: readonly DisputedHours[], taken: readonly DisputedHours[]): DisputedHours[] {
  return runs.flatMap((run) => without(run, taken).map((free) => ({ ...free, rate: run.rate })));
}

/** The first so many hours of the runs. */
function firstHours(runs: readonly DisputedHours[], hours: number): DisputedHours[] {
  let left = hours;
  return runs.flatMap((run) => {
    const length = Math.min(left, run.end - run.start);
    left -= length;
    return length > 0 ? [{ ...run, end: run.start + length }] : [];
  });
}

/** Takes the lines' money from the findings in turn. The hours that one gives up are gone from the others too. */
function reduced<Item extends Finding>(
  findings: readonly Item[],
  lines: readonly CountedLine[],
): Map<Item, Item | null> {
  const takenCents = -sum(lines, (line) => line.cents);
  const evidence = lines.flatMap(({ copies }) => copies);
  const results = new Map<Item, Item | null>();
  const gone: DisputedHours[] = [];
  let left = takenCents;
  const aboutStatementsFirst = (a: Item, b: Item): number =>
    Number(a.payer === undefined) - Number(b.payer === undefined);
  for (const finding of findings.toSorted((a, b) => aboutStatementsFirst(a, b) || compareCountingOrder(a, b))) {
    const noted = (note: string): Item => ({
      ...finding,
      explanation: sentences(finding.explanation, note),
      evidence: [...finding.evidence, ...evidence],
    });
    if (finding.cents === null || takenCents < 0) {
      const note = `The statements have a reclaim line of ${dollars(Math.abs(takenCents))} for this car and month, which may have settled this.`;
      results.set(finding, { ...noted(note), unconfirmed: true });
      continue;
    }
    const free = runsWithout(finding.disputed, gone);
    const shared = disputedAmountOf(runsWithout(finding.disputed, free));
    const [openHours, openCents] = [finding.hours - shared.hours, Math.max(0, finding.cents - (shared.cents ?? 0))];
    const share = Math.min(left, openCents);
    if (share === 0 && shared.hours === 0) continue;
    const shareHours = openCents === 0 ? openHours : Math.round((openHours * share) / openCents);
    left -= share;
    gone.push(...firstHours(free, shareHours));
    const cents = openCents - share;
    const note = `A reclaim line has taken back ${dollars(finding.cents - cents)} of that, which leaves ${dollars(cents)}.`;
    const rest = { cents, hours: openHours - shareHours, disputed: runsWithout(free, gone) };
    results.set(finding, cents === 0 ? null : { ...noted(note), ...rest });
  }
  return results;
}

/** The findings, less what the month's reclaim lines have taken back. A reclaim line never makes a shortage. */
export function lessReclaimLines<Item extends Finding>(findings: Item[], carMonth: CarMonth): Item[] {
  const { road } = carMonth.roadMonth;
  const { owner } = carMonth.history.equipment;
  const lines = reclaimLinesOf(carMonth);
  if (lines.length === 0) return findings;
  const results = new Map<Item, Item | null>();
  for (const same of groupBy(lines, ({ payer, party }) => `${payer}|${party ?? owner}`).values()) {
    const [{ payer, party }] = same as [CountedLine];
    if (road !== payer && road !== (party ?? owner)) continue;
    const [direction, counterparty] = road === payer ? ['recover', party ?? owner] : ['owe', payer];
    // A wrong deduction is already net of these lines.
    const asking = findings.filter(
      (one) => one.kind !== 'wrong-deduction' && one.direction === direction && one.counterparty === counterparty,
    );
    for (const [finding, result] of reduced(asking, same)) results.set(finding, result);
  }
  return findings.flatMap((finding) => (results.has(finding) ? (results.get(finding) ?? []) : finding));
}
