import { parseCar } from '../../core/common/car.ts';
import { sum } from '../../core/common/lists.ts';
import { capitalized, counted, dollars } from '../../core/common/words.ts';
import { reasonsOf } from '../../core/doubts/words.ts';
import { formatDecision } from '../../core/findings/decision-words.ts';
import { FINDING_KINDS } from '../../core/findings/kinds.ts';
import { formatStates, routineTitle } from '../../core/findings/routine.ts';
import { decisionsOn, type FindingDecision } from '../../db/decisions/decisions.ts';
import { findSource } from '../../db/imports/sources.ts';
import { monthField, type RangeHeading } from '../closings/export-heading.ts';
import { type Block, type Entry, section, withoutBlankColumns } from '../files/writers/document.ts';
import { type Fields, streamedTable, type Table, tableOf, withSum } from '../files/writers/table.ts';
import { citations, formatSpans, knownFacts } from '../files/writers/wording.ts';
import { checkPrintable, PDF_LIMITS } from '../files/writers/write-export.ts';
import { type FindingsQuery, findingsReply, findingViews } from '../findings/findings.ts';
import type { FindingsReply, FindingTotals, FindingView, RoutineLine } from '../findings/types.ts';
import { GONE, type Quote, quoting, recordsOfCar } from '../imports/records.ts';
import type { Task } from '../runtime/task.ts';

/** The findings that pass the filters. `reply` has their totals, and the findings are read as they are written. */
export interface ListedFindings {
  range: RangeHeading;
  query: FindingsQuery;
  reply: FindingsReply;
}

const FIELDS: Fields<FindingView> = [
  ['id', 'text', (finding) => finding.id, { width: 40 }],
  ['kind', 'text', (finding) => finding.kind, { width: 25 }],
  ['car', 'text', (finding) => finding.car, { width: 15 }],
  ['counterparty', 'text', (finding) => finding.counterparty],
  ['direction', 'text', (finding) => finding.direction],
  ['hours', 'whole', (finding) => finding.hours],
  ['amount', 'money', (finding) => finding.cents],
  ['unconfirmed', 'text', (finding) => (finding.unconfirmed ? 'Y' : 'N')],
  ['deadline', 'date', (finding) => finding.deadline],
  ['severity', 'text', (finding) => finding.severity],
  ['explanation', 'text', (finding) => finding.explanation, { width: 90 }],
  ['remedy', 'text', (finding) => finding.remedy, { width: 50 }],
  ['evidence', 'text', (finding) => citations(finding.evidence), { width: 60 }],
  ['state', 'text', (finding) => finding.state],
  ['note', 'text', (finding) => finding.note, { width: 40 }],
  ['reclaim', 'whole', (finding) => finding.reclaim],
  ['unconfirmed_reason', 'text', (finding) => reasonsOf(finding.doubts) || null, { width: 90 }],
];

/** A kind with no amount is left blank, because $0.00 beside a missing rate would be wrong. */
const TOTAL_FIELDS: Fields<FindingTotals> = [
  ['count', 'whole', ({ count }) => count, { title: 'Findings' }],
  ['to_recover', 'money', ({ recoverCents }) => recoverCents || null, { title: 'Recoverable' }],
  ['unconfirmed', 'money', (kind) => kind.unconfirmedRecoverCents || null, { title: 'Of which unconfirmed' }],
  ['owed', 'money', ({ oweCents }) => oweCents || null, { title: 'At risk' }],
  ['no_rate', 'whole', ({ unpricedCount }) => unpricedCount || null, { title: 'With no rate' }],
];

const DIRECTIONS = { recover: 'recoverable', owe: 'owed', none: 'to review' };

export function listedFindings(range: RangeHeading, query: FindingsQuery): ListedFindings {
  return { range, query, reply: findingsReply(range.ledger, range.roadMonths, { ...query, limit: 0 }) };
}

function totalNotes({ unpricedCount, unconfirmedRecoverCents, unconfirmedOweCents }: FindingTotals): string[] {
  return [
    'An hour that several findings dispute is counted once. Findings that are dismissed, recovered or only to review add nothing to the totals. What a reclaim has brought in is taken off them.',
    unconfirmedRecoverCents > 0 &&
      `${dollars(unconfirmedRecoverCents)} of the recoverable amount is unconfirmed, and may be less.`,
    unconfirmedOweCents > 0 && `${dollars(unconfirmedOweCents)} of the amount owed is unconfirmed.`,
    unpricedCount > 0 && `The totals leave out ${counted(unpricedCount, 'finding')} with no rate.`,
  ].filter((note) => note !== false);
}

export function findingsTable({ range, query, reply: listed }: ListedFindings): Table {
  return {
    ...streamedTable('Findings', [...FIELDS, ...monthField(range)], listed.count, () =>
      findingViews(range.ledger, range.roadMonths, query),
    ),
    totals: [
      { label: 'Total to recover', cells: { amount: listed.recoverCents } },
      { label: 'Total owed', cells: { amount: listed.oweCents } },
    ],
    notes: totalNotes(listed),
  };
}

export function kindsTable(listed: FindingsReply): Table {
  const cells = Object.fromEntries(TOTAL_FIELDS.map(([name, , cell]) => [name, cell(listed) ?? 0]));
  const fields: Fields<FindingsReply['kinds'][number]> = [
    ['kind', 'text', ({ kind }) => FINDING_KINDS[kind].title, { width: 28 }],
    ...TOTAL_FIELDS,
  ];
  return {
    ...tableOf('Findings by kind', fields, listed.kinds),
    totals: [{ label: 'Total', cells }],
    notes: totalNotes(listed),
  };
}

const ROUTINE_FIELDS: Fields<RoutineLine> = [
  ['line', 'text', routineTitle, { width: 24 }],
  ['cars', 'whole', ({ cars }) => cars],
  ['hours', 'whole', ({ hours }) => hours],
  [
    'to_recover',
    'money',
    (line) => (line.unpricedCount === line.count ? null : line.recoverCents),
    { title: 'Recoverable' },
  ],
  ['unconfirmed', 'money', (line) => line.unconfirmedRecoverCents || null, { title: 'Of which unconfirmed' }],
  ['counted_elsewhere', 'money', ({ elsewhereCents }) => elsewhereCents || null],
  ['no_rate', 'whole', ({ unpricedCount }) => unpricedCount || null, { title: 'With no rate' }],
  ['state', 'text', ({ states }) => capitalized(formatStates(states)), { width: 24 }],
];

function routineTable({ routine }: FindingsReply): Table {
  const notes = ['The findings export, as CSV or XLSX, lists each car with its evidence and notes.'];
  if (routine.some(({ elsewhereCents }) => elsewhereCents > 0))
    notes.push(
      'What is counted elsewhere is for hours that another finding also covers, and is not in the recoverable amount.',
    );
  return { ...withSum(tableOf('Free time', ROUTINE_FIELDS, routine), ['hours', 'to_recover']), notes };
}

export function printedKinds(reply: FindingsReply): Block[] {
  return [
    ...section(withoutBlankColumns(kindsTable(reply)), 'Nothing was found.'),
    ...(reply.routine.length > 0 ? section(withoutBlankColumns(routineTable(reply))) : []),
  ];
}

function figureOf({ cents, direction, state }: FindingView): string {
  if (state === 'dismissed' || state === 'recovered') return cents ? `${dollars(cents)} ${state}` : capitalized(state);
  if (direction === 'none') return 'To review';
  return cents === null ? `No rate, ${DIRECTIONS[direction]}` : `${dollars(cents)} ${DIRECTIONS[direction]}`;
}

function entryOf(finding: FindingView, number: number, decisions: FindingDecision[], quote: Quote): Entry {
  const { kind, car, counterparty, hours, deadline, state, reclaim, changed, unconfirmed } = finding;
  const details = [
    finding.month,
    capitalized(state),
    reclaim !== null && `In reclaim ${reclaim}`,
    state === 'claimed' && finding.settledCents > 0 && `${dollars(finding.settledCents)} of it is settled`,
    changed && 'Amount changed since the decision',
    counterparty && `Counterparty ${counterparty}`,
    hours > 0 && counted(hours, 'hour'),
    unconfirmed && 'Unconfirmed',
    deadline && `Deadline ${deadline}`,
  ];
  return {
    title: `${number}. ${FINDING_KINDS[kind].title}${car ? `: ${car}` : ''}`,
    figure: figureOf(finding),
    subtitle: details.filter(Boolean).join('  ·  '),
    facts: knownFacts({
      Found: finding.explanation,
      Hours: formatSpans(finding.disputed),
      Remedy: finding.remedy,
      Decisions: decisions.map(formatDecision).join('\n'),
      Id: finding.id,
    }),
    quotes: finding.evidence.map(quote),
  };
}

/** A cited line can hold other cars' records, and a table's row other parties' rates. Only the car's own are quoted. */
function quotingOnly(name: string | null, quote: Quote): Quote {
  const car = parseCar(name ?? '');
  return (evidence) => {
    const { source, text } = quote(evidence);
    if (text === GONE || evidence.source < 0) return { source, text };
    const own = car === null ? [] : recordsOfCar(text.split('\n'), car);
    return { source, text: own.join('\n') || '(Not quoted, because it is not about this car alone.)' };
  };
}

/** The audit's order: recoverable, owed, then to review, each with the largest first. Routine findings are left out. */
export function* byDirection({ range, query }: ListedFindings): Generator<FindingView> {
  for (const direction of Object.keys(DIRECTIONS) as (keyof typeof DIRECTIONS)[])
    yield* findingViews(range.ledger, range.roadMonths, { ...query, direction, routine: false });
}

export async function findingEntries(
  { range, query }: ListedFindings,
  printed: Iterable<FindingView>,
  count: number,
  task: Task,
): Promise<Block[]> {
  checkPrintable(count, 'finding', PDF_LIMITS.entries);
  const { db } = range.ledger;
  const findings = [...printed];
  const evidence = findings.flatMap((finding) => finding.evidence);
  const quote = await quoting(db, evidence, ({ source }) => findSource(db, source), task);
  const entries = findings.map((finding, index) => {
    const own = query.counterparty ? quotingOnly(finding.car, quote) : quote;
    return { entry: entryOf(finding, index + 1, decisionsOn(db, finding.id), own) };
  });
  return entries.length > 0 ? [{ heading: 'Findings, decisions and evidence' }, ...entries] : [];
}

export function countBesideRoutine({ count, routine }: FindingsReply): number {
  return count - sum(routine, (line) => line.count);
}
