import { reclaimsInMonth } from '../../db/decisions/reclaims.ts';
import { allSources } from '../../db/imports/sources.ts';
import type { Side } from '../../db/results/hire.ts';
import { monthField, statusName } from '../closings/export-heading.ts';
import { type Fields, type Table, tableOf, withSum } from '../files/writers/table.ts';
import { findingsReply, findingViews } from '../findings/findings.ts';
import { hireSummary } from '../hire/hire.ts';
import { sourcesTable } from '../imports/export.ts';
import type { DoubtView, SourceStatus } from '../month-close/types.ts';
import { reclaimsTable } from '../reclaims/export-list.ts';
import { reclaimsReply } from '../reclaims/views.ts';
import type { Audit } from './audit-summary.ts';

export function monthsTable({ range: { ledger, months }, party }: Audit): Table {
  const rows = months.map((month) => {
    const hire = (side: Side): number => hireSummary(ledger, month.roadMonth, side, { party }).totalCents;
    const findings = findingsReply(ledger, month.roadMonth, { counterparty: party, limit: 0 });
    return { month, payable: hire('payables'), receivable: hire('receivables'), findings };
  });
  const fields: Fields<(typeof rows)[number]> = [
    ['month', 'text', ({ month }) => month.month],
    ['status', 'text', ({ month }) => statusName(month)],
    ['payable', 'money', (row) => row.payable],
    ['receivable', 'money', (row) => row.receivable],
    ['findings', 'whole', ({ findings }) => findings.count],
    ['recoverable', 'money', ({ findings }) => findings.recoverCents],
    ['at_risk', 'money', ({ findings }) => findings.oweCents],
  ];
  return withSum(tableOf('Totals by month', fields, rows), [
    'payable',
    'receivable',
    'findings',
    'recoverable',
    'at_risk',
  ]);
}

export function auditedReclaims({ range: { ledger, road, roadMonths }, party }: Audit): Table {
  const numbers = new Set(roadMonths.flatMap(({ month }) => reclaimsInMonth(ledger.db, month)));
  const { reclaims } = reclaimsReply(ledger, { road, counterparty: party });
  const views = reclaims.filter(({ number }) => numbers.has(number));
  const spansMonths = views.some(({ firstMonth, lastMonth }) => firstMonth !== lastMonth);
  const notes = spansMonths ? ['A reclaim that also covers other months is shown in full.'] : [];
  return { ...reclaimsTable(views.toReversed()), notes };
}

const SOURCE_FIELDS: Fields<SourceStatus> = [
  ['source', 'text', ({ title }) => title, { width: 24 }],
  ['in_the_ledger', 'text', ({ reach }) => reach, { width: 40 }],
  ['missing', 'text', ({ missing }) => missing ?? 'Nothing', { width: 60 }],
];

const DOUBT_FIELDS: Fields<DoubtView> = [
  ['reason', 'text', ({ title }) => title, { width: 36 }],
  ['cars', 'whole', ({ cars }) => cars],
  ['hours', 'whole', ({ hours }) => hours],
  ['amount', 'money', ({ cents }) => cents || null],
];

/** What the sources cover, and the unconfirmed hire. Both are about the whole road, so one party's report has neither. */
export function roadTables({ range, party }: Audit): Table[] {
  if (party) return [];
  const byMonth = <Row>(
    title: string,
    fields: Fields<Row>,
    rowsOf: (month: Audit['range']['months'][number]) => Row[],
  ): Table =>
    tableOf<Row & { month: string }>(
      title,
      [...monthField(range), ...fields],
      range.months.flatMap((month) => rowsOf(month).map((row) => ({ ...row, month: month.month }))),
    );
  const notes = [
    'Current payables and receivables together. An hour can have several reasons, so the rows do not add up.',
  ];
  return [
    byMonth('Sources', SOURCE_FIELDS, ({ sources }) => sources),
    { ...byMonth('Unconfirmed hire', DOUBT_FIELDS, ({ doubts }) => doubts), notes },
  ];
}

/** A file's name can tell of another party, so one party's report lists only the files that it cites. */
export function filesTable({ range: { ledger, roadMonths }, party, findings, corrected }: Audit): Table {
  const citing = party ? [...findingViews(ledger, roadMonths, findings.query), ...corrected] : [];
  const cited = new Set(citing.flatMap(({ evidence }) => evidence.map(({ source }) => source)));
  const files = allSources(ledger.db).filter(({ source }) => !party || cited.has(source));
  const which = party ? 'that these findings cite' : 'in the ledger';
  return {
    ...sourcesTable(files, [
      ['added', 'whole', (source) => source.added],
      ['rejected', 'whole', (source) => source.rejected],
    ]),
    notes: [`Every file ${which}, with the records that it added and those that could not be read.`],
  };
}
