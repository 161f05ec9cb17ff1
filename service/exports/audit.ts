import { dollars } from '../../core/common/words.ts';
import { adjustmentsTable, hasClosing, ofParty, printedAdjustments, SIDES } from '../closings/export.ts';
import { monthDocument, monthFacts, signatureFacts } from '../closings/export-heading.ts';
import { type Block, type Document, section, withoutBlankColumns } from '../files/writers/document.ts';
import { filtersInWords } from '../files/writers/filters.ts';
import { type Table, tableOf } from '../files/writers/table.ts';
import { aboutSheet } from '../files/writers/wording.ts';
import type { Export } from '../files/writers/write-export.ts';
import { correctedFindings } from '../findings/corrected.ts';
import { printedParties } from '../hire/export.ts';
import { hireList, partiesTable, totaledLines } from '../hire/export-tables.ts';
import type { RoadMonths } from '../runtime/arguments.ts';
import type { Task } from '../runtime/task.ts';
import { assumptionsTable, settingsTable } from './assumptions.ts';
import { correctedSection, correctedSheets, correctedTable, withCorrected } from './audit-corrected.ts';
import { type Audit, headlines, statusFacts, statusOf } from './audit-summary.ts';
import { auditedReclaims, filesTable, monthsTable, roadTables } from './audit-tables.ts';
import {
  byDirection,
  countBesideRoutine,
  findingEntries,
  findingsTable,
  kindsTable,
  listedFindings,
  printedKinds,
} from './findings-tables.ts';
import type { ExportedRange } from './month.ts';

type AuditQuery = RoadMonths & { party?: string | undefined };

function auditOf(whole: ExportedRange, { party, road, month, from, to }: AuditQuery): Audit {
  const range = ofParty(whole, party);
  const months = { road, month, from, to };
  return {
    range,
    party,
    payables: hireList(range, 'payables', { ...months, party }),
    receivables: hireList(range, 'receivables', { ...months, party }),
    findings: listedFindings(range, { ...months, counterparty: party }),
    corrected: correctedFindings(range.ledger, range.roadMonths, { counterparty: party }),
  };
}

/** A signature covers one month, so a range is signed on paper. A signer's note may be about any party. */
function signOff({ range: { single }, party }: Audit): Block[] {
  const signed = single ? signatureFacts(single, !party) : [];
  return [
    { heading: 'Sign-off' },
    signed.length > 0 ? { facts: signed } : { signatures: ['Prepared by', 'Audited by'] },
  ];
}

async function auditDocument(audit: Audit, task: Task): Promise<Document> {
  const { range, party, findings } = audit;
  const entries = await findingEntries(findings, byDirection(findings), countBesideRoutine(findings.reply), task);
  return monthDocument(range, 'Car hire audit report', [
    { figures: headlines(audit).map(({ cents, ...figure }) => ({ ...figure, value: dollars(cents) })) },
    { heading: 'Summary' },
    { facts: [['Status', statusOf(range)], ...statusFacts(audit)] },
    ...(range.single ? [] : section(withoutBlankColumns(monthsTable(audit)))),
    ...signOff(audit),
    ...roadTables(audit).flatMap((table) => section(table)),
    ...SIDES.flatMap((side) => printedParties(audit[side])),
    ...printedKinds(findings.reply),
    ...printedAdjustments(range, SIDES),
    ...section(auditedReclaims(audit), `No reclaim covers ${range.single ? 'this month' : 'these months'}.`),
    ...entries,
    ...correctedSection(audit.corrected),
    ...section(assumptionsTable(party)),
    ...section(settingsTable(range.ledger.reference().settings, party)),
    ...section(filesTable(audit)),
  ]);
}

function summarySheet(audit: Audit): Table {
  return tableOf(
    'Summary',
    [
      // Users' formulas look this row up by the label that it was released with.
      ['figure', 'text', ({ label }) => (label === 'Recoverable' ? 'To recover' : label)],
      ['dollars', 'money', ({ cents }) => cents],
      ['detail', 'text', ({ note }) => note ?? null, { width: 80 }],
    ],
    headlines(audit),
  );
}

function about(audit: Audit, title: string): Table {
  const { range, party } = audit;
  return aboutSheet([
    ...monthFacts(range, title, statusOf(range)),
    ...statusFacts(audit),
    ...(range.single ? signatureFacts(range.single, !party) : []),
  ]);
}

export function auditExport(whole: ExportedRange, args: AuditQuery, task: Task): Export {
  const audit = auditOf(whole, args);
  const { range, party, findings } = audit;
  return {
    name: 'audit report',
    rowCount: findings.reply.count,
    filters: filtersInWords(args, { party: 'Counterparty' }),
    pdf: () => auditDocument(audit, task),
    xlsx: () => [
      summarySheet(audit),
      about(audit, 'Audit'),
      ...(range.single ? [] : [monthsTable(audit)]),
      ...SIDES.flatMap((side) => [partiesTable(audit[side]), totaledLines(audit[side])]),
      kindsTable(findings.reply),
      findingsTable(findings),
      ...(hasClosing(range) ? [adjustmentsTable(range, SIDES)] : []),
      auditedReclaims(audit),
      assumptionsTable(party),
      settingsTable(range.ledger.reference().settings, party),
      filesTable(audit),
      ...roadTables(audit),
      correctedTable(audit.corrected),
    ],
  };
}

/** One month's findings with no filter are the auditor's: they have their corrections, and their PDF is the audit report. */
export function auditedFindingsExport(range: ExportedRange, args: RoadMonths, task: Task): Export {
  const audit = auditOf(range, args);
  const table = withCorrected(findingsTable(audit.findings), audit.corrected);
  return {
    name: 'findings report',
    rowCount: table.rowCount,
    csv: () => table,
    xlsx: () => [
      table,
      kindsTable(audit.findings.reply),
      about(audit, 'Findings'),
      ...correctedSheets(audit.corrected),
    ],
    pdf: () => auditDocument(audit, task),
  };
}
