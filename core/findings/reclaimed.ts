// What the road has asked for in reclaims bears on a car's results: a statement line may pay it, and Railinc may post it.

import { carName } from '../common/car.ts';
import { sum } from '../common/lists.ts';
import { coveredBy, hourOf } from '../common/time.ts';
import { dollars } from '../common/words.ts';
import { periodEvidence } from '../liability/explain.ts';
import { periodsWithin } from '../liability/periods.ts';
import { isPostedBy } from '../records/posted-lines.ts';
import type { CountedLine } from '../records/statement-lines.ts';
import { overpaidCentsOf } from './agreed.ts';
import {
  type CarMonth,
  disputedAmountOf,
  type FindingRule,
  finding,
  formatDisputedAmount,
  type ReclaimedItem,
} from './car-month.ts';
import type { DeclaredKinds, Finding } from './finding.ts';

const KINDS = {
  'reclaimed-twice': { title: 'Reclaimed twice', family: 'transfer', severity: 'high' },
} as const satisfies DeclaredKinds;

/** Who is asked, on whose car, and whether for hire paid wrongly or for hours that should be another road's. */
export type Request = Pick<ReclaimedItem, 'kind' | 'counterparty' | 'isAboutStatement'> & {
  road: string;
  owner: string;
};

/** The lines, other than its own runs', of one car and month that move money between the road and the road that it asks. */
export function linesBetween(lines: readonly CountedLine[], request: Request): Moved[] {
  const { road, owner, counterparty, isAboutStatement } = request;
  return lines.flatMap((line) => {
    const isReclaim = line.type === 'reclaim';
    const payee = (isReclaim && line.party) || owner;
    if (isPostedBy(road, line) || line.cents === 0) return [];
    if (request.kind === 'wrong-deduction' && line.payer === counterparty)
      return payee === road && line.type !== 'hire' && line.cents > 0 ? [{ line, cents: line.cents }] : [];
    // A reclaim line on the road's own car is the payer's reclaim, and no payment of the road's claim.
    if (line.payer === counterparty && payee === road)
      return isReclaim && road === owner ? [] : [{ line, cents: line.cents }];
    const corrects = isReclaim || (isAboutStatement && (line.type === 'adjustment' || line.cents < 0));
    return line.payer === road && payee === counterparty && corrects ? [{ line, cents: -line.cents }] : [];
  });
}

type Moved = { line: CountedLine; cents: number };

function changesSince(now: readonly Moved[], before: readonly number[]): { added: Moved[]; gone: number[] } {
  const gone = [...before];
  const added = now.filter(({ cents }) => !gone.includes(cents) || gone.splice(gone.indexOf(cents), 1).length === 0);
  return { added, gone };
}

/** The lines that bear on an item now, and the amounts of those that there were when it was claimed. */
function linesOf({ roadMonth, history }: CarMonth, item: ReclaimedItem): { lines: Moved[]; before: number[] } {
  const ofMonth = history.statementLines.filter((line) => line.month === roadMonth.month);
  const lines = linesBetween(ofMonth, { ...item, road: roadMonth.road, owner: history.equipment.owner });
  const isCited = ({ copies }: CountedLine): boolean =>
    copies.some((copy) => item.evidence.some(({ source, line }) => source === copy.source && line === copy.line));
  // An item of an earlier release kept no amounts, but its evidence names the lines that there were.
  return { lines, before: item.lineCents ?? lines.filter(({ line }) => isCited(line)).map(({ cents }) => cents) };
}

/** What imported lines have repaid of the overpayments that reclaims ask for, by the type of line. */
export function repaidByLines(
  carMonth: CarMonth,
  credits: ReadonlyMap<ReclaimedItem, readonly number[]>,
): Record<'adjustment' | 'reclaim', number> {
  const asked = [...credits].filter(([item]) => item.isAboutStatement);
  const repaid = sum(asked, ([item, amounts]) =>
    Math.min(
      item.cents,
      sum(amounts, (cents) => cents),
    ),
  );
  const adjusted = asked.map(([item]) => {
    const { lines, before } = linesOf(carMonth, item);
    const { added } = changesSince(lines, before);
    return sum(added, ({ line, cents }) => (line.type === 'reclaim' ? 0 : cents));
  });
  const adjustment = Math.min(repaid, Math.max(0, ...adjusted));
  return { adjustment, reclaim: repaid - adjustment };
}

/** An adjustment repays a wrong deduction only with what it pays beyond the official hire. */
function beyondHire(carMonth: CarMonth, moved: readonly Moved[]): Moved[] {
  return moved.map(({ line, cents }) => ({
    line,
    cents: line.type === 'adjustment' ? Math.min(cents, overpaidCentsOf(carMonth, line.payer)) : cents,
  }));
}

/** What an item takes of each amount: those that show a payment recorded by hand, and then what it still asks. */
function sharesOf({ cents, recorded }: ReclaimedItem, amounts: readonly number[]): number[] {
  const byHand = [...recorded.byHand];
  let room = cents - recorded.cents;
  return amounts.map((amount) => {
    if (byHand.includes(amount)) return byHand.splice(byHand.indexOf(amount), 1)[0] ?? 0;
    const share = Math.min(room, amount);
    room -= share;
    return share;
  });
}

/**
 * For each item, the amounts of the statement lines that have made it good. Money on a line pays for one item only, so
 * an item leaves what it does not need to the next that asks the same road.
 */
export function creditsOf(carMonth: CarMonth): Map<ReclaimedItem, number[]> {
  const used = new Map<CountedLine, number>();
  const unused = ({ line, cents }: Moved): number => cents - (used.get(line) ?? 0);
  return new Map(
    carMonth.reclaimed.map((item, index, items) => {
      const { lines, before } = linesOf(carMonth, item);
      const changes = changesSince(lines, before);
      const { gone } = changes;
      const added = item.kind === 'wrong-deduction' ? beyondHire(carMonth, changes.added) : changes.added;
      // Where a line was reversed or replaced, only the net amount is new money.
      const isNetted = gone.length > 0 || added.some(({ cents }) => cents < 0);
      const parts = isNetted ? added.slice(-1) : added;
      const net = sum(added, unused) - sum(gone, (cents) => cents);
      const amounts = (isNetted ? [net] : added.map(unused)).map((cents) => Math.max(0, cents));
      const isLast = !items.slice(index + 1).some(({ counterparty }) => counterparty === item.counterparty);
      const shares = isLast ? amounts : sharesOf(item, amounts);
      for (const [place, { line }] of parts.entries()) used.set(line, (used.get(line) ?? 0) + (shares[place] ?? 0));
      return [item, shares.filter((cents) => cents > 0)];
    }),
  );
}

/** Once Railinc posts the relief, the owner's hire falls by those hours, so the road has been relieved of them twice. */
function reclaimedTwice({ roadMonth, history }: CarMonth, item: ReclaimedItem): Finding<keyof typeof KINDS>[] {
  const { road, span } = roadMonth;
  const { reclaim, counterparty } = item;
  if (item.isAboutStatement || !item.isSent || road === history.equipment.owner) return [];
  const relieved = periodsWithin(history.official, span).filter(({ liable }) => liable !== road);
  const hours = relieved.map(({ start, end }) => ({ start: hourOf(start), end: hourOf(end) }));
  const disputed = item.runs.flatMap((run) => coveredBy(run, hours).map((part) => ({ ...run, ...part })));
  const twice = disputedAmountOf(disputed);
  const subject = `${reclaim}.${item.finding.split('/').slice(2).join('.')}`;
  const paidBack = sum(history.statementLines, ({ posted }) =>
    posted?.finding?.endsWith(`/${subject}`) ? posted.cents : 0,
  );
  const cents = Math.min(twice.cents ?? 0, item.keptCents) - paidBack;
  if (cents <= 0) return [];
  return [
    finding(history.car, {
      kind: 'reclaimed-twice',
      subject,
      counterparty,
      direction: 'owe',
      hours: twice.hours,
      cents,
      disputed,
      explanation:
        `Reclaim ${reclaim} asked ${counterparty} for hours of ${carName(history.car)}, and Railinc's record now relieves ` +
        `${road} of ${formatDisputedAmount(twice)} of them too. ${dollars(cents)} is owed back.`,
      remedy: `If ${counterparty} has paid the reclaim, choose "Pay it" to pay it back in the next run. If not, withdraw the reclaim or write it off.`,
      evidence: relieved.filter((period) => period.possession === road).flatMap(periodEvidence),
    }),
  ];
}

export const RECLAIMED_RULE: FindingRule<typeof KINDS> = {
  kinds: KINDS,
  find: (carMonth) => carMonth.reclaimed.flatMap((item) => reclaimedTwice(carMonth, item)),
};
