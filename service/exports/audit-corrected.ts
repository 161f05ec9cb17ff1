// The audit report's part on the findings that were put right. Nothing here enters the report's totals.

import { groupBy } from '../../core/common/lists.ts';
import { counted, dollars, grouped, sentences } from '../../core/common/words.ts';
import { formatCause, formatOrigins, isByHand } from '../../core/findings/correction.ts';
import { formatDecision } from '../../core/findings/decision-words.ts';
import { FINDING_KINDS } from '../../core/findings/kinds.ts';
import { isRoutine } from '../../core/findings/routine.ts';
import { type Block, type Entry, withoutBlankColumns } from '../files/writers/document.ts';
import { type Cell, type Fields, type Table, tableOf } from '../files/writers/table.ts';
import { citations, knownFacts } from '../files/writers/wording.ts';
import { PDF_LIMITS } from '../files/writers/write-export.ts';
import type { CorrectedFinding } from '../findings/types.ts';

const TITLE = 'Corrected findings';
const DIRECTIONS = { recover: 'recoverable', owe: 'owed', none: 'to review' };

const isWhole = ({ state }: CorrectedFinding): boolean => state === 'resolved';
const originalOf = ({ direction, originalCents }: CorrectedFinding): number | null =>
  direction === 'none' && originalCents === 0 ? null : originalCents;

const CORRECTION: Fields<CorrectedFinding> = [
  ['corrected', 'text', (one) => (isWhole(one) ? 'wholly' : 'partly')],
  ['original_amount', 'money', originalOf],
  ['corrected_on', 'date', (one) => one.correctedOn],
  ['corrected_through', 'text', formatOrigins, { width: 26 }],
  ['corrected_by', 'text', ({ causes }) => [...new Set(causes.flatMap(({ user }) => user ?? []))].join('; ') || null],
  ['correction', 'text', ({ causes }) => causes.map(formatCause).join(' '), { width: 90 }],
  ['decisions', 'text', ({ decisions }) => decisions.map(formatDecision).join(' ') || null, { width: 60 }],
];

const IDENTITY: Fields<CorrectedFinding> = [
  ['id', 'text', (one) => one.id, { width: 40 }],
  ['month', 'text', (one) => one.month, { width: 9 }],
  ['kind', 'text', (one) => one.kind, { width: 25 }],
  ['car', 'text', (one) => one.car, { width: 15 }],
  ['counterparty', 'text', (one) => one.counterparty],
  ['direction', 'text', (one) => one.direction],
];

const DETAILS: Fields<CorrectedFinding> = [
  ['state', 'text', (one) => one.state],
  ['note', 'text', (one) => one.note, { width: 40 }],
  ['reclaim', 'whole', (one) => one.reclaim],
  ['explanation', 'text', (one) => one.explanation, { width: 90 }],
  ['evidence', 'text', (one) => citations(one.evidence), { width: 60 }],
];

/** One sentence for the report's summary, or none. */
export function formatCorrected(corrected: readonly CorrectedFinding[]): string {
  if (corrected.length === 0) return '';
  const partly = corrected.filter((one) => !isWhole(one)).length;
  const byHand = corrected.filter(isByHand).length;
  return sentences(
    `${counted(corrected.length, 'finding')} put right${partly > 0 ? `, ${grouped(partly)} of them in part` : ''}.`,
    byHand > 0 && `A clerk’s entry, a changed setting or a removed import had a part in ${grouped(byHand)}.`,
  );
}

export function correctedTable(corrected: readonly CorrectedFinding[]): Table {
  const left: Fields<CorrectedFinding> = [['amount_left', 'money', (one) => (isWhole(one) ? null : one.cents)]];
  const notes = [
    'The original amounts are in no total. What is left of a finding that was partly put right still counts.',
  ];
  return { ...tableOf(TITLE, [...IDENTITY, ...CORRECTION, ...left, ...DETAILS], corrected), notes };
}

/** A findings workbook has this sheet only when something was put right. */
export function correctedSheets(corrected: readonly CorrectedFinding[]): Table[] {
  return corrected.length > 0 ? [correctedTable(corrected)] : [];
}

/** Adds the corrections' columns to the findings table. */
export function withCorrected(findings: Table, corrected: readonly CorrectedFinding[]): Table {
  const byId = new Map(corrected.map((one) => [one.id, one]));
  const idColumn = findings.columns.findIndex(({ name }) => name === 'id');
  function* rows(): Generator<Cell[]> {
    for (const row of findings.rows()) {
      const one = byId.get(String(row[idColumn]));
      yield [...row, ...CORRECTION.map(([, , cell]) => (one ? cell(one) : null))];
    }
  }
  return { ...findings, columns: [...findings.columns, ...tableOf(TITLE, CORRECTION, []).columns], rows };
}

function byOriginTable(corrected: readonly CorrectedFinding[]): Table {
  const fields: Fields<[string, CorrectedFinding[]]> = [
    ['corrected_through', 'text', ([origins]) => origins, { width: 44 }],
    ['findings', 'whole', ([, all]) => all.length],
    ['only_in_part', 'whole', ([, all]) => all.filter((one) => !isWhole(one)).length || null],
  ];
  return withoutBlankColumns(tableOf(TITLE, fields, [...groupBy(corrected, formatOrigins)]));
}

function entryOf(one: CorrectedFinding, index: number): Entry {
  const { kind, car, counterparty, direction, originalCents, cents, reclaim } = one;
  const amount = originalCents === null ? 'no rate,' : dollars(originalCents);
  const details = [
    formatOrigins(one),
    isWhole(one) ? `Resolved ${one.correctedOn}` : `Partly corrected, with ${dollars(cents ?? 0)} left`,
    counterparty && `Counterparty ${counterparty}`,
    reclaim !== null && `In reclaim ${reclaim}`,
  ];
  return {
    title: `C${index + 1}. ${FINDING_KINDS[kind].title}${car ? `: ${car}` : ''}`,
    figure: direction === 'none' ? 'Was to review' : `Was ${amount} ${DIRECTIONS[direction]}`,
    subtitle: details.filter(Boolean).join('  ·  '),
    facts: knownFacts({
      'Last found': one.explanation,
      Decisions: one.decisions.map(formatDecision).join('\n') || 'None.',
      Corrected: one.causes.map(formatCause).join('\n'),
      Evidence: citations(one.evidence),
      Id: one.id,
    }),
    quotes: [],
  };
}

/** What a person did by hand comes first. Free time is routine, and is printed only when a person had a part in it. */
export function correctedSection(corrected: readonly CorrectedFinding[]): Block[] {
  if (corrected.length === 0) return [{ heading: TITLE }, { text: 'None.' }];
  const ordered = corrected.toSorted((a, b) => Number(isByHand(b)) - Number(isByHand(a)));
  const printed = ordered
    .filter((one) => !isRoutine(one) || isByHand(one) || one.decisions.length > 0)
    .slice(0, PDF_LIMITS.entries);
  const others = corrected.length - printed.length;
  return [
    { heading: TITLE },
    {
      text: sentences(
        formatCorrected(corrected),
        'Only what is left of a finding counts in this report’s totals.',
        others > 0 && `The workbook also lists the ${grouped(others)} not printed here.`,
      ),
    },
    { table: byOriginTable(ordered) },
    ...printed.map((one, index) => ({ entry: entryOf(one, index) })),
  ];
}
