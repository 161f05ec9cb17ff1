// A draft of the run for a month: its hire, earlier months' adjustments, deducted reclaims, agreed claims and penalties.

import { groupBy } from '../../core/common/lists.ts';
import { formatMonth, type Month } from '../../core/common/time.ts';
import { counted, listed, sentences } from '../../core/common/words.ts';
import type { DoubtNote } from '../../core/liability/doubt.ts';
import { equipmentOf, isTrailerOrContainer } from '../../core/reference/equipment.ts';
import { type Balance, lineFor, type MonthPayment, penaltyOn } from '../../core/settlement/balance.ts';
import { compareLines, type HeldLine, PLAIN_LINE, type RunLine } from '../../core/settlement/run.ts';
import { BALANCE_KINDS } from '../../core/settlement/run-action.ts';
import { amountToPay, answersOfRoad, monthsAgreed } from '../../db/decisions/answers.ts';
import { decidedMonths, decisionsOn } from '../../db/decisions/decisions.ts';
import { keptFindings } from '../../db/decisions/kept-findings.ts';
import { isMarkedForDeduction, reclaimsOf } from '../../db/decisions/reclaims.ts';
import { holdsInForce, monthPayment, runsOfRoad } from '../../db/decisions/runs.ts';
import type { Database } from '../../db/file/database.ts';
import { type BalanceRow, balanceRows, hireAccountOf, postedMileage } from '../../db/results/balances.ts';
import { decidedFindings, findFinding, NO_CAR, type StoredFinding } from '../../db/results/findings.ts';
import { findRoadMonth, type RoadMonthName, type StoredRoadMonth } from '../../db/results/road-months.ts';
import { hireSummary } from '../hire/hire.ts';
import { monthsBefore } from '../month-close/earlier-months.ts';
import { type ReclaimState, reclaimState, withReclaimMonths } from '../results/reclaim-state.ts';
import type { Ledger } from '../runtime/ledger.ts';

const MILES_UNKNOWN = 'The month has no miles, so the mileage is left for a later run.';
const SHRUNK = 'Later data shows less to recover than the reclaim asks.';
const WAS_UNCONFIRMED = 'The finding was unconfirmed when it was claimed.';
const VERDICT_UNCONFIRMED = 'The verdict was unconfirmed when the claim was answered.';

export interface Draft {
  payment: MonthPayment;
  lines: RunLine[];
  held: HeldLine[];
  warnings: string[];
}

/** The months whose results a draft reads, oldest first. The run's own month is among them. */
export function monthsOfDraft(ledger: Ledger, { road, month }: RoadMonthName): RoadMonthName[] {
  const { db } = ledger;
  const recent = monthsBefore(ledger, month);
  const earlier = [
    ...recent.filter((one) => one === month - 1 || monthPayment(db, { road, month: one }) === 'unpaid'),
    ...runsOfRoad(db, road).flatMap((run) => (run.isVoid || !run.paysMonth ? [] : run.month)),
    ...decidedMonths(db, road),
  ].filter((one) => one < month);
  return withReclaimMonths(db, road, [...earlier, month, ...monthsAgreed(db, road)]).sort((a, b) => a.month - b.month);
}

function decisionOf(
  { db }: Ledger,
  name: RoadMonthName,
  finding: StoredFinding,
  askedCents: number,
): Balance['decisions'][number] {
  const isAccepted = finding.state === 'accepted';
  const decided = decisionsOn(db, finding.id).findLast(({ action, undone }) => action !== 'note' && !undone);
  // What a reclaim asks for is already out of the balance.
  const cents = Math.max(0, (decided?.cents ?? 0) - (finding.reclaim === null ? 0 : askedCents));
  // A wrong rate may have gone from too low to too high since. The kept copy is the finding as it was decided.
  const kept = keptFindings(db, name, [finding.car ?? NO_CAR]).find((one) => one.finding.id === finding.id);
  const sign = { owe: 1, recover: -1, none: 0 }[(kept?.finding ?? finding).direction];
  const hours =
    finding.kind === 'wrong-rate' || !finding.cents ? 0 : Math.round((finding.hours * cents) / finding.cents);
  return { action: isAccepted ? 'accept' : 'dismiss', hours: sign * hours, cents: sign * cents };
}

function balanceOf(ledger: Ledger, { road, month }: RoadMonthName, row: BalanceRow, decided: StoredFinding[]): Balance {
  const { party, car, cents, importedCents, loadedMiles, emptyMiles, mileageCents, appurtenanceCents } = row;
  const unpaid = { loadedMiles, emptyMiles, mileageCents, appurtenanceCents };
  if (row.hasPosted) {
    const paid = postedMileage(ledger.db, { road, party, car, month });
    for (const key of Object.keys(unpaid) as (keyof typeof unpaid)[]) unpaid[key] -= paid[key];
  }
  const takenBackHours =
    row.takenBackCents &&
    Math.round((Math.max(0, row.excessHours) * row.takenBackCents) / Math.max(row.excessCents, row.takenBackCents));
  const reasons = row.doubts ? (JSON.parse(row.doubts) as DoubtNote[]).map(({ reason }) => reason) : [];
  return {
    party,
    car,
    month,
    hours: row.hours + takenBackHours,
    cents,
    unpaid,
    importedCents,
    hasImportedLines: row.hasImported === 1,
    doubt: row.doubts || row.milesUnknown ? sentences(...reasons, row.milesUnknown === 1 && MILES_UNKNOWN) : null,
    decisions: decided
      .filter(({ counterparty }) => counterparty === party)
      .map((one) => decisionOf(ledger, { road, month }, one, row.askedCents)),
  };
}

function linesOfMonth(
  ledger: Ledger,
  roadMonth: StoredRoadMonth,
  payment: MonthPayment | null,
): (RunLine | HeldLine)[] {
  const decided = decidedFindings(ledger.db, roadMonth.id);
  const byCar = groupBy(
    decided.filter(({ kind }) => BALANCE_KINDS.includes(kind)),
    ({ car }) => car,
  );
  const needsRows = payment !== null && (payment !== 'elsewhere' || byCar.size > 0);
  const balances = (needsRows ? balanceRows(ledger.db, roadMonth.id) : []).flatMap(
    (row) => lineFor(balanceOf(ledger, roadMonth, row, byCar.get(row.car) ?? []), payment as MonthPayment) ?? [],
  );
  const owedBack = decided.flatMap(({ kind, state, id, car, counterparty: party, hours, cents }): RunLine[] =>
    kind === 'reclaimed-twice' && state === 'accepted' && car && party && cents
      ? [{ ...PLAIN_LINE, type: 'claim', party, car, month: roadMonth.month, hours, cents, finding: id }]
      : [],
  );
  return [...balances, ...owedBack];
}

/** Whether later data has left the finding with less to recover than its reclaim still asks. */
function hasShrunk(db: Database, road: string, item: ReclaimState['items'][number]): boolean {
  const roadMonth = findRoadMonth(db, { road, month: item.month });
  const now = roadMonth && findFinding(db, roadMonth.id, item.car, item.finding);
  return !now || now.state === 'resolved' || now.direction !== 'recover' || (now.cents ?? 0) < item.outstandingCents;
}

function deductions({ db }: Ledger, road: string): RunLine[] {
  return reclaimsOf(db, road).flatMap(({ number, counterparty: party }) => {
    const state = isMarkedForDeduction(db, number) ? reclaimState(db, number) : null;
    if (!state || state.status === 'draft') return [];
    return state.items.flatMap((item): RunLine[] => {
      const { car, month, finding, kind, hours, cents, unconfirmed, outstandingCents } = item;
      if (outstandingCents === 0) return [];
      const taken = kind === 'wrong-rate' ? 0 : Math.round((hours * outstandingCents) / cents);
      const amounts = { hours: 0 - taken, cents: -outstandingCents };
      const doubt = hasShrunk(db, road, item) ? SHRUNK : unconfirmed ? WAS_UNCONFIRMED : null;
      return [{ ...PLAIN_LINE, type: 'reclaim', party, car, month, ...amounts, reclaim: number, finding, doubt }];
    });
  });
}

/** Only `roadMonths` are up to date. Any other month's answers are paid, though its stored results may not show it yet. */
function agreedClaims({ db }: Ledger, road: string, roadMonths: readonly StoredRoadMonth[]): RunLine[] {
  return answersOfRoad(db, road).flatMap(({ number: answer, claim, judgment, account: { paidAs } }): RunLine[] => {
    const { claimant: party, car, month, reference: claimReference } = claim;
    const amount = amountToPay(db, answer);
    const roadMonth = roadMonths.find((one) => one.month === month);
    if (amount.cents === 0 || !roadMonth) return [];
    const { importedCents } = hireAccountOf(db, { roadMonth: roadMonth.id, car, party });
    const doubt = judgment.unconfirmed ? VERDICT_UNCONFIRMED : null;
    return [
      {
        ...PLAIN_LINE,
        type: 'claim',
        party,
        car,
        month,
        ...amount,
        importedCents,
        doubt,
        answer,
        claimReference,
        paidAs,
      },
    ];
  });
}

function unpaidWarning(months: readonly Month[]): string[] {
  if (months.length === 0) return [];
  const names = listed(months.map(formatMonth));
  return [
    `Nothing in the ledger has paid the hire for ${names}, and this run does not. If it was not paid elsewhere, post ${months.length === 1 ? 'its own run' : 'a run for each month'}.`,
  ];
}

/** `roadMonths` are those of `monthsOfDraft`, up to date. */
export function draftRun(ledger: Ledger, name: RoadMonthName, roadMonths: readonly StoredRoadMonth[]): Draft {
  const { db } = ledger;
  const reference = ledger.reference();
  const unpaid: Month[] = [];
  const candidates = roadMonths.flatMap((roadMonth) => {
    if (roadMonth.month > name.month) return [];
    const payment = monthPayment(db, roadMonth);
    const isLeft = payment === 'unpaid' && roadMonth.month < name.month;
    if (isLeft && hireSummary(ledger, roadMonth, 'payables', { current: true }).lineCount > 0)
      unpaid.push(roadMonth.month);
    return linesOfMonth(ledger, roadMonth, isLeft ? null : payment);
  });
  const holds = new Map(holdsInForce(db, name.road).map(({ car, month, reason }) => [`${car}|${month}`, reason]));
  const [lines, held]: [RunLine[], HeldLine[]] = [[], []];
  const today = ledger.today();
  for (const line of candidates.concat(deductions(ledger, name.road), agreedClaims(ledger, name.road, roadMonths))) {
    const { type, party, car, month, hours, cents } = line;
    const reason = holds.size > 0 ? holds.get(`${car}|${month}`) : undefined;
    if ('cause' in line) held.push(line);
    else if (reason !== undefined) held.push({ type, party, car, month, hours, cents, cause: 'clerk', reason });
    else {
      const penalty = penaltyOn(
        line,
        () => isTrailerOrContainer(car, equipmentOf(car, reference)),
        today,
        reference.settings,
      );
      lines.push(line);
      if (penalty) lines.push(penalty);
    }
  }
  const inDoubt = lines.filter(({ doubt }) => doubt !== null).length;
  return {
    payment: monthPayment(db, name),
    lines: lines.sort(compareLines),
    held: held.sort(compareLines),
    warnings: [
      ...unpaidWarning(unpaid),
      ...(inDoubt > 0
        ? [`The run pays ${counted(inDoubt, 'unconfirmed line')}. A later run adjusts any that turns out wrong.`]
        : []),
    ],
  };
}
