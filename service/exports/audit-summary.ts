// What the first page of the audit report says.

import { sum } from '../../core/common/lists.ts';
import { counted, dollars, grouped, listed, sentences } from '../../core/common/words.ts';
import { FINDING_STATES, LIVE_STATES } from '../../core/findings/status.ts';
import { formatEarned } from '../../core/hire/earned.ts';
import type { Side } from '../../db/results/hire.ts';
import { adjustmentOf, hasClosing } from '../closings/export.ts';
import { formatAdjustment, formatStatus, rangeStatus, signatureFacts } from '../closings/export-heading.ts';
import type { Fact, Figure } from '../files/writers/document.ts';
import { knownFacts } from '../files/writers/wording.ts';
import { filterOf } from '../findings/findings.ts';
import { sumsCountingHoursOnce } from '../findings/totals.ts';
import type { CorrectedFinding } from '../findings/types.ts';
import type { HireList } from '../hire/export-tables.ts';
import { formatCorrected } from './audit-corrected.ts';
import type { ListedFindings } from './findings-tables.ts';
import type { ExportedMonth, ExportedRange } from './month.ts';

/** With a `party`, everything but the range's own month summaries is limited to that party. */
export interface Audit extends Record<Side, HireList> {
  range: ExportedRange;
  party: string | undefined;
  findings: ListedFindings;
  corrected: CorrectedFinding[];
}

type Headline = Omit<Figure, 'value'> & { cents: number };

function hireHeadline(label: string, { summary }: HireList): Headline {
  const { totalCents, totalHours, lineCount, unpricedCars, unconfirmedCents, milesUnknownCars } = summary;
  return {
    label,
    cents: totalCents,
    note: sentences(
      `${counted(totalHours, 'hour')} on ${counted(lineCount, 'line')}.`,
      formatEarned(summary),
      unconfirmedCents > 0 && `${dollars(unconfirmedCents)} is unconfirmed.`,
      unpricedCars > 0 && `Leaves out ${grouped(unpricedCars)} with no rate.`,
      milesUnknownCars > 0 && 'Leaves out unknown mileage.',
    ),
  };
}

export function headlines({ range, party, payables, receivables, findings }: Audit): Headline[] {
  const { recoverCents, oweCents, unconfirmedRecoverCents, unconfirmedOweCents, unpricedCount } = findings.reply;
  const sums = range.roadMonths.flatMap((roadMonth) =>
    sumsCountingHoursOnce(range.ledger.db, filterOf(roadMonth, { counterparty: party }), LIVE_STATES),
  );
  const claimedCents = sum(sums, (part) => (part.state === 'claimed' ? part.cents : 0));
  const unpriced = unpricedCount > 0 && 'Findings with no rate are left out.';
  const recoverNote = sentences(
    claimedCents > 0 && `${dollars(claimedCents)} is in reclaims.`,
    unconfirmedRecoverCents > 0 && `${dollars(unconfirmedRecoverCents)} is unconfirmed.`,
    unpriced,
  );
  const oweNote = sentences(
    `What ${range.road} owes, according to the findings.`,
    unconfirmedOweCents > 0 && `${dollars(unconfirmedOweCents)} is unconfirmed.`,
    unpriced,
  );
  return [
    hireHeadline('Payable', payables),
    hireHeadline('Receivable', receivables),
    { label: 'Recoverable', cents: recoverCents, note: recoverNote },
    { label: 'At risk', cents: oweCents, note: oweNote },
  ];
}

function unsettled({ closing, blockers }: ExportedMonth): string {
  return sentences(...(closing?.blockers ?? blockers).map(({ message }) => message));
}

/** Reasons and blockers are about the whole road, and may name any party. */
function closingFacts({ range: { single, months }, party }: Audit): Fact[] {
  if (single)
    return party
      ? []
      : knownFacts({
          'Reason for closing': single.closing?.reason,
          [single.closing ? 'Unsettled at closing' : 'Still to settle']: unsettled(single),
        });
  return months.flatMap((month): Fact[] => {
    const { closing } = month;
    const details = [
      closing?.reason && `Reason: “${closing.reason}”`,
      unsettled(month) && `${closing ? 'Unsettled at closing' : 'Still to settle'}: ${unsettled(month)}`,
    ];
    const signed = signatureFacts(month, !party).map(([label, text]) => `${label}: ${text}`);
    const text = sentences(closing && formatStatus(month), ...(party ? [] : details), ...signed);
    return text ? [[month.month, text]] : [];
  });
}

export function statusFacts(audit: Audit): Fact[] {
  const { range, party, findings, corrected } = audit;
  const { states, routine } = findings.reply;
  const counts = FINDING_STATES.flatMap((state) => {
    const count = states[state] - sum(routine, (line) => line.states[state]);
    return count > 0 ? `${grouped(count)} ${state}` : [];
  });
  if (routine.length > 0) counts.push(`${counted(routine.length, 'line')} of free time`);
  const atClosing = !party && range.single?.closing?.findings;
  const change = (side: Side): string => formatAdjustment(adjustmentOf(range, side));
  const notices = new Set(range.months.flatMap((month) => month.notices.map(({ message }) => message)));
  return [
    ...closingFacts(audit),
    ...knownFacts({
      'Check the settings': sentences(...notices),
      'Adjustments since':
        hasClosing(range) && `Payables: ${change('payables')}. Receivables: ${change('receivables')}.`,
      Findings: sentences(
        counts.length > 0 ? `${listed(counts)}.` : 'None.',
        atClosing &&
          `At the closing, ${dollars(atClosing.recoverCents)} was recoverable and ${dollars(atClosing.oweCents)} at risk.`,
      ),
      Corrected: formatCorrected(corrected),
    }),
  ];
}

export function statusOf(range: ExportedRange): string {
  const whose = range.single ? 'Payables and receivables' : 'A closed month’s payables and receivables';
  return sentences(
    rangeStatus(range),
    hasClosing(range) && `${whose} were frozen at the closing. Findings, reclaims and settings are current.`,
  );
}
