import { carName } from '../common/car.ts';
import { sum } from '../common/lists.ts';
import { formatDate } from '../common/time.ts';
import { counted, dollars, listed, rateInDollars, sentences } from '../common/words.ts';
import { dueCentsOf, earnsNothing, type Hire, milesOf, usageOf } from '../hire/hire.ts';
import { roundingCents, type Usage } from '../hire/pricing.ts';
import { earnsMileage } from '../hire/rates.ts';
import { periodEvidence } from '../liability/explain.ts';
import type { SourceLine } from '../records/facts.ts';
import { type CountedLine, possibleCorrections } from '../records/statement-lines.ts';
import { type AgreedHire, agreedHire } from './agreed.ts';
import type { FindingRule } from './car-month.ts';
import { type CarMonth, daysAfterMonth, disputedHours, finding } from './car-month.ts';
import { type Duplicate, findDuplicates } from './duplicate-lines.ts';
import type { DeclaredKinds, Finding } from './finding.ts';
import { missingRateFindings } from './missing-rate.ts';
import { causeJunction, overpaymentCause, shortageCause } from './statement-causes.ts';

const KINDS = {
  overpaid: { title: 'Overpaid', family: 'statement', severity: 'high' },
  underpaid: { title: 'Underpaid', family: 'statement', severity: 'high' },
  'wrong-rate': { title: 'Wrong rate', family: 'statement', severity: 'high' },
  'duplicate-line': { title: 'Duplicate line', family: 'statement', severity: 'high' },
  'missing-rate': { title: 'Missing rate', family: 'statement', severity: 'high' },
} as const satisfies DeclaredKinds;
type Kind = keyof typeof KINDS;

/** One payer's statement for one car, without its duplicates, together with what is due. */
interface Comparison {
  carMonth: CarMonth;
  hire: Hire;
  lines: CountedLine[];
  usage: Usage;
  paidHours: number;
  paidCents: number;
  /** Null when a rate is missing. */
  dueCents: number | null;
  agreed: AgreedHire;
}

function compare(carMonth: CarMonth, hire: Hire, lines: CountedLine[]): Comparison {
  const usage = usageOf(hire, lines);
  const dueCents = dueCentsOf(hire, lines);
  const agreed = agreedHire(carMonth, hire.payer);
  const paidHours = sum(lines, (line) => line.hours) - agreed.concededPaid.hours;
  const paidCents = sum(lines, (line) => line.cents) - agreed.concededPaid.cents;
  return { carMonth, hire, lines, usage, paidHours, paidCents, dueCents, agreed };
}

/** A shortage that an answer agrees to stays owed until a run has paid it, as an accepted finding does. */
function withAgreed(one: Finding<Kind>, { agreed }: Comparison): Finding<Kind> {
  const { toPay, concededPaid, references } = agreed;
  if (references.length === 0) return one;
  const answer = `the answer to claim ${listed(references)}`;
  const isCovered = one.direction === 'owe' && one.cents !== null && toPay.cents >= one.cents;
  return {
    ...one,
    explanation: sentences(
      one.explanation,
      concededPaid.cents > 0 &&
        `This leaves out ${dollars(concededPaid.cents)} that ${answer} allowed beyond the official record.`,
      toPay.cents > 0 && `The next run pays ${dollars(toPay.cents)} under ${answer}.`,
    ),
    remedy: isCovered
      ? 'Post the next payment run. It pays this once, whether or not you choose "Pay it".'
      : one.remedy,
  };
}

function linesEvidence(lines: readonly CountedLine[]): SourceLine[] {
  return lines.flatMap(({ copies }) => copies);
}

type Settlement = Pick<Finding, 'counterparty' | 'direction' | 'deadline' | 'remedy'>;

/** Who must do what when the payer has paid too much (`sign` above 0) or too little. */
function settlement({ carMonth, hire }: Comparison, sign: number, cents: number | null): Settlement {
  const { roadMonth, history } = carMonth;
  const { owner } = history.equipment;
  const { adjustWithinDays, claimThresholdCents } = roadMonth.reference.settings;
  const counterparty = hire.payer === roadMonth.road ? owner : hire.payer;
  if (sign === 0) {
    return {
      counterparty,
      direction: 'none',
      deadline: null,
      remedy: 'It does not change the amount due. Have the hours corrected.',
    };
  }
  if (hire.payer === roadMonth.road) {
    const deadline = daysAfterMonth(roadMonth, adjustWithinDays);
    return sign > 0
      ? {
          counterparty,
          direction: 'recover',
          deadline,
          remedy: `Choose "Deduct it" to take it from ${owner} in the next payment run, or reclaim it.`,
        }
      : {
          counterparty,
          direction: 'owe',
          deadline,
          remedy: `Choose "Pay it" to pay ${owner} in the next payment run.`,
        };
  }
  if (sign > 0) return { counterparty, direction: 'owe', deadline: null, remedy: `Expect ${hire.payer} to deduct it.` };
  const remedy =
    cents !== null && cents <= claimThresholdCents
      ? `Ask ${hire.payer} to adjust. A shortage is claimed only when over ${dollars(claimThresholdCents)}.`
      : `Claim it from ${hire.payer}.`;
  return { counterparty, direction: 'recover', deadline: null, remedy };
}

function duplicateLine(comparison: Comparison, { copies, extra }: Duplicate): Finding<Kind>[] {
  const { carMonth, hire } = comparison;
  const [line] = extra;
  if (!line) return [];
  const cents = line.cents * extra.length;
  return [
    finding(carMonth.history.car, {
      kind: 'duplicate-line',
      subject: [hire.payer, line.hours, line.cents, line.startHour, line.endHour, line.loadedMiles, line.emptyMiles]
        .join('.')
        .replace(/\.+$/, ''),
      ...settlement(comparison, 1, cents),
      hours: line.hours * extra.length,
      cents,
      explanation:
        `${hire.payer}'s statement pays ${counted(line.hours, 'hour')} and ${dollars(line.cents)} for ` +
        `${carName(carMonth.history.car)} ${copies.length === 2 ? 'twice' : `${copies.length} times`}, and the official ` +
        `record has ${counted(hire.hours, 'hour')} in all. ${dollars(cents)} was paid too much.`,
      evidence: linesEvidence(copies),
    }),
  ];
}

const MILES_UNKNOWN = 'The car earns mileage and the ledger has no miles for it, so the amount due leaves them out.';

/** If the month has no miles, the mileage due is unknown. If only this car has none, an excess may be mileage. */
function mayDifferByMiles({ hire, usage }: Comparison, excessCents: number): boolean {
  const earnsMiles = earnsMileage(hire.rate);
  return (
    milesOf(usage) === 0 && (hire.milesUnknown || (excessCents > 0 && earnsMiles && !hire.mileage && hire.hours > 0))
  );
}

function wrongHours(comparison: Comparison, excessCents: number | null): Finding<Kind> {
  const { carMonth, hire, lines, paidHours, paidCents, dueCents } = comparison;
  const excessHours = paidHours - hire.hours;
  const hours = Math.abs(excessHours);
  const cents = excessCents === null ? null : Math.abs(excessCents);
  const cause = excessHours > 0 ? overpaymentCause(carMonth, hire.payer, hours) : shortageCause(hire, hours);
  const car = carName(carMonth.history.car);
  const lacksMiles = mayDifferByMiles(comparison, excessCents ?? 0);
  const { roadMonth, clocks } = carMonth;
  const reportBy = daysAfterMonth(roadMonth, roadMonth.reference.settings.reportWithinDays);
  const mayYetPay = lines.length === 0 && hire.payer !== roadMonth.road && !clocks.today.hasReached(reportBy + 1);
  return finding(carMonth.history.car, {
    kind: excessHours > 0 ? 'overpaid' : 'underpaid',
    subject: hire.payer,
    ...settlement(comparison, excessCents ?? excessHours, cents),
    hours,
    cents,
    disputed: cause.isExact ? disputedHours(carMonth, cause.periods, hire.payer) : [],
    cause: cause.name,
    splc: causeJunction(cause),
    unconfirmed: mayYetPay || lacksMiles,
    explanation: sentences(
      lines.length === 0
        ? `The ledger has no statement line from ${hire.payer} for ${car}.`
        : `${hire.payer} paid ${counted(paidHours, 'hour')} (${dollars(paidCents)}) for ${car}.`,
      `The official record gives it ${counted(hire.hours, 'hour')} (${dueCents === null ? 'no rate' : dollars(dueCents)}):`,
      `${counted(hours, 'hour')}${cents ? ` and ${dollars(cents)}` : ''} too ${excessHours > 0 ? 'much' : 'little'} was paid.`,
      cause.text,
      mayYetPay && `${hire.payer} has until ${formatDate(reportBy)} to report the month.`,
      lacksMiles && MILES_UNKNOWN,
    ),
    evidence: [...linesEvidence(lines), ...[...cause.periods, ...hire.periods].flatMap(periodEvidence)],
  });
}

function formatDue({ hire, usage }: Comparison): string {
  const { rate } = hire;
  const terms: [number, string, number | null | undefined][] = [
    [usage.loadedHours, 'loaded hour', rate?.loadedHourRate],
    [usage.emptyHours, 'empty hour', rate?.emptyHourRate],
    [hire.hours, 'appurtenance hour', rate?.appurtenanceHourRate],
    [usage.loadedMiles, 'loaded mile', rate?.loadedMileRate],
    [usage.emptyMiles, 'empty mile', rate?.emptyMileRate],
  ];
  const parts = terms.flatMap(([count, noun, each]) =>
    count > 0 && each != null ? [`${counted(count, noun)} at ${rateInDollars(each)}`] : [],
  );
  return parts.length > 0 ? listed(parts) : 'no hours or miles';
}

function wrongRate(comparison: Comparison, excessCents: number): Finding<Kind> {
  const { carMonth, hire, lines, paidHours, paidCents } = comparison;
  const cents = Math.abs(excessCents);
  const lacksMiles = mayDifferByMiles(comparison, excessCents);
  return finding(carMonth.history.car, {
    kind: 'wrong-rate',
    subject: hire.payer,
    ...settlement(comparison, excessCents, cents),
    hours: Math.max(0, paidHours),
    cents,
    unconfirmed: lacksMiles,
    explanation: sentences(
      `${hire.payer} paid ${dollars(paidCents)} for ${counted(paidHours, 'hour')} of ${carName(carMonth.history.car)}.`,
      `For ${formatDue(comparison)}, ${dollars(paidCents - excessCents)} is due:`,
      `${dollars(cents)} too ${excessCents > 0 ? 'much' : 'little'} was paid.`,
      lacksMiles && MILES_UNKNOWN,
    ),
    evidence: [...linesEvidence(lines), ...[hire.rate, hire.mileage].filter((row) => row !== null)],
  });
}

function differences(comparison: Comparison): Finding<Kind>[] {
  const { hire, lines, paidHours, paidCents, dueCents } = comparison;
  const excessHours = paidHours - hire.hours;
  const excessCents = dueCents === null ? null : paidCents - dueCents;
  if (excessHours === 0) {
    return excessCents !== null && Math.abs(excessCents) > roundingCents(lines)
      ? [wrongRate(comparison, excessCents)]
      : [];
  }
  // Too many hours with too little money, or the reverse, means that the rate is wrong as well.
  if (excessCents !== null && excessCents * excessHours < 0)
    return [wrongHours(comparison, 0), wrongRate(comparison, excessCents)];
  return [wrongHours(comparison, excessCents)];
}

const MAY_BE_CORRECTED =
  'Its lines come from more than one file, and the later file may be a correction of the earlier one, not a second payment.';

/** Too much seems to be paid when a corrected statement is imported beside the one that it corrects. */
function ifCorrected(one: Finding, { roadMonth }: CarMonth, hire: Hire): Partial<Finding<Kind>> {
  const isExcess = one.kind === 'overpaid' || one.direction === (hire.payer === roadMonth.road ? 'recover' : 'owe');
  if (!isExcess || possibleCorrections(hire.statementLines).length === 0) return {};
  return {
    unconfirmed: true,
    explanation: sentences(one.explanation, MAY_BE_CORRECTED),
    remedy: sentences(
      'If it is a correction, import it again to replace the earlier statement. Otherwise:',
      one.remedy,
    ),
  };
}

/** Compares statements with the official hours, in months that have statements. */
function statementFindings(carMonth: CarMonth): Finding<Kind>[] {
  const { roadMonth, history } = carMonth;
  return carMonth.hire.flatMap((hire) => {
    const isCompared =
      hire.payer === roadMonth.road
        ? roadMonth.hasPaidStatement
        : history.equipment.owner === roadMonth.road && roadMonth.hasReceivedStatement;
    if (!isCompared) return [];
    const duplicates = findDuplicates(hire.statementLines, hire);
    const lines = hire.statementLines.filter((line) => !duplicates.some(({ extra }) => extra.includes(line)));
    const comparison = compare(carMonth, hire, lines);
    return [
      ...duplicates.flatMap((duplicate) => duplicateLine(comparison, duplicate)),
      ...(earnsNothing(history, hire.rate) ? [] : differences(comparison).map((one) => withAgreed(one, comparison))),
    ].map((one) => ({ ...one, payer: hire.payer, ...ifCorrected(one, carMonth, hire) }));
  });
}

export const STATEMENT_RULE: FindingRule<typeof KINDS> = {
  kinds: KINDS,
  checksFreeCars: true,
  find: (carMonth) => [...missingRateFindings(carMonth), ...statementFindings(carMonth)],
};
