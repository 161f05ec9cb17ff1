import { formatDate, formatTime, type Minute } from '../../core/common/time.ts';
import { counted, grouped, listed, sentences } from '../../core/common/words.ts';
import { analysisAt } from '../../core/liability/on-hand-analysis.ts';
import type { Loss } from '../../core/reference/coverage.ts';
import type { HireSummary, PartyTotal } from '../hire/types.ts';
import type { MonthInputs } from './month-inputs.ts';
import type { SourceStatus } from './types.ts';

type Status = Omit<SourceStatus, 'kind' | 'title'>;
type Coverage = Pick<Status, 'through' | 'reach'>;
type Remedy = NonNullable<Status['remedy']>;

const MOST_PARTIES_NAMED = 3;
const NONE = 'None for this month';

const covering = (reach: string): Coverage => ({ through: null, reach });
const importing = (text: string): Remedy => ({ action: 'import', text });
const settled = (coverage: Coverage, state: Status['state'] = 'complete'): Status => ({
  state,
  ...coverage,
  missing: null,
  remedy: null,
});
const lacking = (
  coverage: Coverage,
  missing: string,
  remedy: Remedy,
  state: Status['state'] = 'incomplete',
): Status => ({
  state,
  ...coverage,
  missing,
  remedy,
});

function sentThrough(end: Minute | null, isInMonth: boolean): Coverage {
  if (end === null) return covering('None imported');
  return { through: formatTime(end), reach: isInMonth ? `Through ${formatDate(end)}` : NONE };
}

/** `NS and UP`, or `5 roads` */
function named(parties: PartyTotal[]): string {
  return parties.length > MOST_PARTIES_NAMED
    ? counted(parties.length, 'road')
    : listed(parties.map(({ party }) => party).sort());
}

/** The damaged and lost messages of one sender, or null when there are none. */
function lossesOf(
  { damaged, lost }: MonthInputs,
  sender: 'railinc' | 'own',
): { missing: string; remedy: Remedy } | null {
  const count = (losses: Loss[]): number => losses.filter(({ anyCar }) => (anyCar ?? 'railinc') === sender).length;
  const missing = sentences(
    count(damaged) > 0 && `${counted(count(damaged), 'message')} damaged.`,
    count(lost) > 0 && `${counted(count(lost), 'gap')} in the messages.`,
  );
  if (!missing) return null;
  return {
    missing,
    remedy:
      count(damaged) > 0
        ? { action: 'problems', text: 'Import a whole copy' }
        : { action: 'lost', text: 'See which are missing' },
  };
}

function feeds(inputs: MonthInputs): Status {
  const coverage = sentThrough(inputs.feedsEnd, inputs.feeds !== 'none');
  const losses = lossesOf(inputs, 'railinc');
  if (inputs.feeds === 'whole') return losses ? lacking(coverage, losses.missing, losses.remedy) : settled(coverage);
  return lacking(
    coverage,
    sentences(`Needed to ${formatDate(analysisAt(inputs.month))}.`, losses?.missing),
    importing('Import the feeds'),
  );
}

function reports(inputs: MonthInputs): Status {
  const { unadvisedReports, needsReports } = inputs;
  const coverage = sentThrough(inputs.reportsEnd, inputs.reports !== 'none');
  if (unadvisedReports > 0) {
    return lacking(coverage, `${counted(unadvisedReports, 'report')} with no advice.`, {
      action: 'unconfirmed',
      text: 'Show the cars',
    });
  }
  const state = needsReports ? 'incomplete' : 'unchecked';
  const losses = lossesOf(inputs, 'own');
  if (inputs.reports === 'whole')
    return losses ? lacking(coverage, losses.missing, losses.remedy, state) : settled(coverage);
  const unchecked = inputs.reports === 'none' ? 'Advices are not checked.' : 'The rest is not checked.';
  return lacking(
    coverage,
    sentences(losses?.missing, needsReports ? 'Needed to the month’s end.' : unchecked),
    importing('Import your reports'),
    state,
  );
}

function rates({ payables, receivables }: MonthInputs): Status {
  const lines = payables.lineCount + receivables.lineCount;
  const unpriced = payables.unpricedCars + receivables.unpricedCars;
  if (lines === 0) return settled(covering('No hire to price'), 'not-needed');
  const coverage = covering(`${grouped(lines - unpriced)} of ${counted(lines, 'line')} priced`);
  if (unpriced === 0) return settled(coverage);
  return lacking(coverage, `${counted(unpriced, 'line')} with no rate.`, { action: 'rates', text: 'Add rates' });
}

function miles({ payables, receivables, totalMiles }: MonthInputs): Status {
  const unknown = payables.milesUnknownCars + receivables.milesUnknownCars;
  const coverage = covering(totalMiles > 0 ? counted(totalMiles, 'mile') : NONE);
  const payers = receivables.parties.filter(({ milesUnknownCars }) => milesUnknownCars > 0);
  const missing =
    payables.milesUnknownCars > 0 ? `Unknown on ${counted(unknown, 'line')}.` : `None from ${named(payers)}.`;
  if (unknown > 0) return lacking(coverage, missing, importing('Import miles'));
  return totalMiles > 0 ? settled(coverage) : settled(covering('No line has a mile rate'), 'not-needed');
}

function statements({ parties }: HireSummary, noun: 'owner' | 'payer'): Status {
  if (parties.length === 0) return settled(covering('No hire is due'), 'not-needed');
  const absent = parties.filter(({ statementCents }) => statementCents === null);
  const remedy = importing('Import statements');
  if (absent.length === parties.length)
    return lacking(covering(NONE), 'Payments are not checked.', remedy, 'unchecked');
  const coverage = covering(`${grouped(parties.length - absent.length)} of ${counted(parties.length, noun)}`);
  if (absent.length === 0) return settled(coverage);
  return lacking(coverage, `None ${noun === 'owner' ? 'to' : 'from'} ${named(absent)}.`, remedy, 'unchecked');
}

export function sourcesOf(inputs: MonthInputs): SourceStatus[] {
  return [
    { kind: 'feeds', title: 'Railinc’s feeds', ...feeds(inputs) },
    { kind: 'reports', title: 'Your own reports', ...reports(inputs) },
    { kind: 'rates', title: 'Rates', ...rates(inputs) },
    { kind: 'miles', title: 'Miles', ...miles(inputs) },
    { kind: 'paid', title: 'Statements paid', ...statements(inputs.payables, 'owner') },
    { kind: 'received', title: 'Statements received', ...statements(inputs.receivables, 'payer') },
  ];
}
