// Each car's part in an account: what is due, what has been paid, and what is being recovered by another route.
import { groupBy, sum } from '../common/lists.ts';
import { type ComparedHire, NOTHING_DUE } from '../hire/comparison.ts';
import { dueCentsOf, earnsNothing } from '../hire/hire.ts';
import { agreedHire, reclaimLinesOf } from './agreed.ts';
import type { CarMonth, ReclaimedItem } from './car-month.ts';
import { repaidByLines } from './reclaimed.ts';

export interface AccountLine extends ComparedHire {
  side: 'payables' | 'receivables';
  /** The owner on payables, and the payer on receivables. */
  party: string;
  /** The official hire as a statement is compared with it. Null when some of it has no rate. */
  dueCents: number | null;
  /** Imported lines pay for the car and month, other than by repaying a reclaim. */
  hasImported: boolean;
  /** The part of an excess that imported reclaim lines have taken back. */
  takenBackCents: number;
  /** The part of an excess that reclaims ask for, as far as no statement line has met them. */
  askedHours: number;
  askedCents: number;
  /** What agreed claims have yet to pay, less what they concede beyond the official hire. */
  agreedHours: number;
  agreedCents: number;
  /** What has been paid of that concession. It counts as due. */
  concededCents: number;
}

const NOTHING_REPAID = { adjustment: 0, reclaim: 0 };

/** A reclaim line takes back no more than the excess, unless it repaid a reclaim of an excess that has since shrunk. */
function takenBack(carMonth: CarMonth, line: ComparedHire, dueCents: number | null, repaidCents: number): number {
  const { owner } = carMonth.history.equipment;
  const taken = -sum(reclaimLinesOf(carMonth), ({ payer, party, cents }) =>
    payer === line.payer && (party ?? owner) === owner ? cents : 0,
  );
  if (taken <= 0 || dueCents === null) return 0;
  return Math.min(taken, Math.max(repaidCents, sum(line.statementLines, ({ cents }) => cents) - dueCents));
}

/** One line for each party. Hire that a run paid to a road that turns out not to own the car stays with that road. */
export function accountLines(
  carMonth: CarMonth,
  lines: readonly ComparedHire[],
  credits: ReadonlyMap<ReclaimedItem, readonly number[]>,
): AccountLine[] {
  const { history, roadMonth, hire } = carMonth;
  const { road, month } = roadMonth;
  const { owner } = history.equipment;
  const settled = lines.map((line): AccountLine => {
    const side = line.payer === road ? 'payables' : 'receivables';
    const official = hire.find(({ payer }) => payer === line.payer);
    const isFree = earnsNothing(history, line.rate);
    const compared =
      isFree && line.statementLines.length > 0
        ? null
        : isFree && !line.isDue
          ? 0
          : official
            ? dueCentsOf(official, line.statementLines)
            : 0;
    let [askedHours, askedCents] = [0, 0];
    for (const [item, amounts] of side === 'payables' ? credits : []) {
      if (!item.isAboutStatement) continue;
      const unmet = Math.max(0, item.cents - sum(amounts, (cents) => cents));
      askedCents += unmet;
      // Hours that were paid at a wrong rate are the right hours.
      if (item.kind !== 'wrong-rate') askedHours += Math.round((item.hours * unmet) / item.cents);
    }
    const party = side === 'payables' ? owner : line.payer;
    const repaid = side === 'payables' && credits.size > 0 ? repaidByLines(carMonth, credits) : NOTHING_REPAID;
    const { toPay, conceded, concededPaid } = agreedHire(carMonth, line.payer);
    const allowedCents = compared === null ? null : compared + concededPaid.cents;
    const takenBackCents = line.statementLines.length > 0 ? takenBack(carMonth, line, allowedCents, repaid.reclaim) : 0;
    const imported = line.statementLines.filter(({ posted }) => !posted);
    const onlyRepays = repaid.adjustment > 0 && repaid.adjustment === -sum(imported, ({ cents }) => cents);
    const hasImported = imported.length > 0 && !onlyRepays;
    return Object.assign(line, {
      side,
      party,
      dueCents: compared,
      hasImported,
      takenBackCents,
      askedHours,
      askedCents,
      agreedHours: toPay.hours - conceded.hours,
      agreedCents: toPay.cents - conceded.cents,
      concededCents: concededPaid.cents,
    } as const);
  });
  if (history.statementLines.length === 0) return settled;
  const misdirected = history.statementLines.filter(
    (line) =>
      line.posted && line.payer === road && line.month === month && line.type !== 'reclaim' && line.party !== owner,
  );
  const toOthers = Array.from(
    groupBy(misdirected, ({ party }) => party ?? owner),
    ([party, statementLines]): AccountLine => ({
      ...NOTHING_DUE,
      ...{
        payer: road,
        side: 'payables',
        party,
        statementLines,
        isDue: false,
        doubts: [],
        periods: [],
        rate: null,
        mileage: null,
      },
      ...{
        loadedMiles: 0,
        emptyMiles: 0,
        replayedHours: 0,
        replayedCents: 0,
        dueCents: 0,
        hasImported: false,
        takenBackCents: 0,
        askedHours: 0,
        askedCents: 0,
        agreedHours: 0,
        agreedCents: 0,
        concededCents: 0,
      },
    }),
  );
  return [...settled, ...toOthers];
}
