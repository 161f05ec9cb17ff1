import { sum } from '../../core/common/lists.ts';
import { counted, dollars, grouped, listed, sentences } from '../../core/common/words.ts';
import { FINDING_STATES } from '../../core/findings/status.ts';
import { allSources } from '../../db/imports/sources.ts';
import type { Side } from '../../db/results/hire.ts';
import { adjustmentsTable, printedAdjustments, SIDES } from '../closings/export.ts';
import {
  formatAdjustment,
  formatStatus,
  monthDocument,
  monthFacts,
  signatureFacts,
} from '../closings/export-heading.ts';
import {
  type Block,
  type Document,
  type Fact,
  type Figure,
  section,
  withoutBlankColumns,
} from '../files/writers/document.ts';
import { type Table, tableOf } from '../files/writers/table.ts';
import { aboutSheet, knownFacts } from '../files/writers/wording.ts';
import { checkPrintable, type Export, PDF_LIMITS } from '../files/writers/write-export.ts';
import { correctedFindings } from '../findings/corrected.ts';
import { findingEntries, findingsTable, kindsTable, listedFindings, routineTable } from '../findings/export.ts';
import type { CorrectedFinding, FindingsReply } from '../findings/types.ts';
import { partiesTable, printedParties, totaledLines } from '../hire/export.ts';
import { sourcesTable } from '../imports/export.ts';
import type { Task } from '../runtime/task.ts';
import { assumptionsTable, settingsTable } from './assumptions.ts';
import { correctedSection, correctedTable, formatCorrected, withCorrected } from './audit-corrected.ts';
import { auditedReclaims, coverageTable, doubtsTable } from './audit-tables.ts';
import type { ExportedMonth } from './month.ts';

type Headline = Omit<Figure, 'value'> & { cents: number };

function headlines(month: ExportedMonth): Headline[] {
  const hire = (label: string, side: Side): Headline => {
    const { totalCents, totalHours, lineCount, unpricedCars, unconfirmedCents, milesUnknownCars } = month[side];
    const unpriced = unpricedCars > 0 && `Leaves out ${grouped(unpricedCars)} with no rate.`;
    return {
      label,
      cents: totalCents,
      note: sentences(
        `${counted(totalHours, 'hour')} on ${counted(lineCount, 'line')}.`,
        unconfirmedCents > 0 && `${dollars(unconfirmedCents)} is unconfirmed.`,
        unpriced,
        milesUnknownCars > 0 && 'Leaves out unknown mileage.',
      ),
    };
  };
  const { recoverCents, oweCents, unconfirmedRecoverCents, unconfirmedOweCents, unpricedCount } = month.findings;
  const unpriced = unpricedCount > 0 && 'Findings with no rate are left out.';
  const recoverNote = sentences(
    month.claimedCents > 0 && `${dollars(month.claimedCents)} is in reclaims.`,
    unconfirmedRecoverCents > 0 && `${dollars(unconfirmedRecoverCents)} is unconfirmed.`,
    unpriced,
  );
  return [
    hire('Payable', 'payables'),
    hire('Receivable', 'receivables'),
    { label: 'To recover', cents: recoverCents, note: recoverNote },
    {
      label: 'At risk',
      cents: oweCents,
      note: sentences(
        `What ${month.road} owes, according to the findings.`,
        unconfirmedOweCents > 0 && `${dollars(unconfirmedOweCents)} is unconfirmed.`,
        unpriced,
      ),
    },
  ];
}

function statusFacts(month: ExportedMonth, { states, routine }: FindingsReply, corrected: CorrectedFinding[]): Fact[] {
  const { closing, blockers } = month;
  const counts = FINDING_STATES.flatMap((state) => {
    const count = states[state] - sum(routine, (line) => line.states[state]);
    return count > 0 ? `${grouped(count)} ${state}` : [];
  });
  if (routine.length > 0) counts.push(`${counted(routine.length, 'line')} of free time`);
  return knownFacts({
    'Reason for closing': closing?.reason,
    [closing ? 'Unsettled at closing' : 'Still to settle']: sentences(
      ...(closing?.blockers ?? blockers).map(({ message }) => message),
    ),
    'Check the settings': sentences(...month.notices.map(({ message }) => message)),
    'Adjustments since':
      closing &&
      `Payables: ${formatAdjustment(closing.adjustments.payables)}. Receivables: ${formatAdjustment(closing.adjustments.receivables)}.`,
    Findings: sentences(
      counts.length > 0 ? `${listed(counts)}.` : 'None.',
      closing &&
        `At the closing, ${dollars(closing.findings.recoverCents)} was to recover and ${dollars(closing.findings.oweCents)} at risk.`,
    ),
    Corrected: formatCorrected(corrected),
  });
}

function statusOf(month: ExportedMonth): string {
  return sentences(
    formatStatus(month),
    month.closing &&
      'Payables and receivables were frozen at the closing. Findings, reclaims and settings are current.',
  );
}

function filesTable({ ledger }: ExportedMonth): Table {
  return {
    ...sourcesTable(allSources(ledger.db), [
      ['added', 'whole', (source) => source.added],
      ['rejected', 'whole', (source) => source.rejected],
    ]),
    notes: ['Every file in the ledger, with the records that it added and those that could not be read.'],
  };
}

function signOff(month: ExportedMonth): Block[] {
  const signed = signatureFacts(month);
  return [
    { heading: 'Sign-off' },
    signed.length > 0 ? { facts: signed } : { signatures: ['Prepared by', 'Audited by'] },
  ];
}

async function auditDocument(
  month: ExportedMonth,
  findings: FindingsReply,
  corrected: CorrectedFinding[],
  task: Task,
): Promise<Document> {
  checkPrintable(findings.count - sum(findings.routine, ({ count }) => count), 'finding', PDF_LIMITS.entries);
  const entries = await findingEntries(month, task);
  return monthDocument(month, 'Car hire audit report', [
    { figures: headlines(month).map(({ cents, ...figure }) => ({ ...figure, value: dollars(cents) })) },
    { heading: 'Summary' },
    { facts: [['Status', statusOf(month)], ...statusFacts(month, findings, corrected)] },
    ...signOff(month),
    ...section(coverageTable(month)),
    ...section(doubtsTable(month)),
    ...SIDES.flatMap((side) => printedParties(month, side)),
    ...section(withoutBlankColumns(kindsTable(findings)), 'Nothing was found.'),
    ...(findings.routine.length > 0 ? section(withoutBlankColumns(routineTable(findings))) : []),
    ...printedAdjustments(month, SIDES),
    ...section(auditedReclaims(month), 'No reclaim covers this month.'),
    ...(entries.length > 0 ? [{ heading: 'Findings, decisions and evidence' }, ...entries] : []),
    ...correctedSection(corrected),
    ...section(assumptionsTable()),
    ...section(settingsTable(month.ledger.reference().settings)),
    ...section(filesTable(month)),
  ]);
}

function summarySheet(month: ExportedMonth): Table {
  return tableOf(
    'Summary',
    [
      ['figure', 'text', ({ label }) => label],
      ['dollars', 'money', ({ cents }) => cents],
      ['detail', 'text', ({ note }) => note ?? null, { width: 80 }],
    ],
    headlines(month),
  );
}

/** The findings export and the audit export share one PDF. */
export function auditExport(month: ExportedMonth, name: 'audit' | 'findings', task: Task): Export {
  const findings = listedFindings(month);
  const corrected = correctedFindings(month.ledger, [month.roadMonth]);
  const table = findingsTable(month, findings);
  const title = name === 'audit' ? 'Audit' : 'Findings';
  const about = aboutSheet([
    ...monthFacts(month, title, statusOf(month)),
    ...statusFacts(month, findings, corrected),
    ...signatureFacts(month),
  ]);
  const content = {
    name: `${name} report`,
    rowCount: findings.count,
    pdf: () => auditDocument(month, findings, corrected, task),
  };
  if (name === 'findings') {
    const all = withCorrected(table, corrected);
    return { ...content, rowCount: all.rowCount, csv: () => all, xlsx: () => [all, kindsTable(findings), about] };
  }
  return {
    ...content,
    xlsx: () => [
      summarySheet(month),
      about,
      ...SIDES.flatMap((side) => [partiesTable(month, side), totaledLines(month, side)]),
      kindsTable(findings),
      table,
      ...(month.closing ? [adjustmentsTable(month, SIDES)] : []),
      auditedReclaims(month),
      assumptionsTable(),
      settingsTable(month.ledger.reference().settings),
      filesTable(month),
      coverageTable(month),
      doubtsTable(month),
      correctedTable(corrected),
    ],
  };
}
