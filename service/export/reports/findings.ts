import { reasonsOf } from '../../../core/doubt-words.ts';
import { FINDING_KINDS } from '../../../core/findings/kinds.ts';
import { capitalised, counted, dollars, fullTime, sentences } from '../../../core/words.ts';
import { decisionsOn, type FindingDecision } from '../../../db/decisions.ts';
import { findSource } from '../../../db/sources.ts';
import type { FindingsReply, FindingTotals, FindingView } from '../../api/index.ts';
import { findingsReply, findingViews } from '../../queries/findings.ts';
import type { Task } from '../../task.ts';
import type { Block, Entry } from '../writers/document.ts';
import { type Fields, streamed, type Table, tabulated } from '../writers/table.ts';
import type { ReportedMonth } from './month.ts';
import { type Quote, quoting } from './records.ts';
import { citations, knownFacts, spellSpans } from './wording.ts';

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

/** A kind that brings no money is blank: $0.00 beside a missing rate would be untrue. */
const TOTAL_FIELDS: Fields<FindingTotals> = [
  ['count', 'whole', ({ count }) => count, { title: 'Findings' }],
  ['to_recover', 'money', ({ recoverCents }) => recoverCents || null],
  ['unconfirmed', 'money', (kind) => kind.unconfirmedRecoverCents || null, { title: 'Of which unconfirmed' }],
  ['owed', 'money', ({ oweCents }) => oweCents || null],
  ['no_rate', 'whole', ({ unpricedCount }) => unpricedCount || null, { title: 'With no rate' }],
];

const ACTS = { accept: 'Accepted', dismiss: 'Dismissed', reopen: 'Reopened', note: 'Noted' };
const DIRECTIONS = { recover: 'to recover', owe: 'owed', none: 'to review' };

/** Every finding but the resolved is counted, and only the live bring money. */
export function listedFindings({ ledger, book }: ReportedMonth): FindingsReply {
  return findingsReply(ledger, book, { limit: 0 });
}

function totalNotes({ unpricedCount, unconfirmedRecoverCents, unconfirmedOweCents }: FindingTotals): string[] {
  return [
    'An hour that several findings dispute is counted once. Findings that are dismissed, recovered or only to review bring no money.',
    unconfirmedRecoverCents > 0 &&
      `${dollars(unconfirmedRecoverCents)} of what is to recover is unconfirmed, and may be less.`,
    unconfirmedOweCents > 0 && `${dollars(unconfirmedOweCents)} of what is owed is unconfirmed.`,
    unpricedCount > 0 && `The totals leave out ${counted(unpricedCount, 'finding')} with no rate.`,
  ].filter((note) => note !== false);
}

export function findingsTable({ ledger, book }: ReportedMonth, listed: FindingsReply): Table {
  return {
    ...streamed('Findings', FIELDS, listed.count, () => findingViews(ledger, book, {})),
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
    ...tabulated('Findings by kind', fields, listed.kinds),
    totals: [{ label: 'Total', cells }],
    notes: totalNotes(listed),
  };
}

function spellDecision({ action, user, at, note, undone }: FindingDecision): string {
  return sentences(
    `${ACTS[action]} by ${user}, ${fullTime(at)} UTC${undone ? ', and undone' : ''}.`,
    note && `“${note}”`,
  );
}

function figureOf({ cents, direction, state }: FindingView): string {
  if (state === 'dismissed' || state === 'recovered') return cents ? `${dollars(cents)} ${state}` : capitalised(state);
  if (direction === 'none') return 'To review';
  return cents === null ? `No rate, ${DIRECTIONS[direction]}` : `${dollars(cents)} ${DIRECTIONS[direction]}`;
}

function entryOf(finding: FindingView, number: number, decisions: FindingDecision[], quote: Quote): Entry {
  const { kind, car, counterparty, hours, deadline, state, reclaim, changed, unconfirmed } = finding;
  const standing = [
    capitalised(state),
    reclaim !== null && `In reclaim ${reclaim}`,
    changed && 'Amount changed since the decision',
    counterparty && `Counterparty ${counterparty}`,
    hours > 0 && counted(hours, 'hour'),
    unconfirmed && 'Unconfirmed',
    deadline && `Deadline ${deadline}`,
  ];
  return {
    title: `${number}. ${FINDING_KINDS[kind].title}${car ? `: ${car}` : ''}`,
    figure: figureOf(finding),
    subtitle: standing.filter(Boolean).join('  ·  '),
    facts: knownFacts({
      Found: finding.explanation,
      Hours: spellSpans(finding.disputed),
      Remedy: finding.remedy,
      Decisions: decisions.map(spellDecision).join('\n'),
      Id: finding.id,
    }),
    quotes: finding.evidence.map(quote),
  };
}

/** What is to recover, then what is owed, then what is to review, each with the largest first. */
export async function findingEntries({ ledger, book }: ReportedMonth, task: Task): Promise<Block[]> {
  const { db } = ledger;
  const directions = Object.keys(DIRECTIONS) as (keyof typeof DIRECTIONS)[];
  const findings = directions.flatMap((direction) => [...findingViews(ledger, book, { direction })]);
  const evidence = findings.flatMap((finding) => finding.evidence);
  const quote = await quoting(db, evidence, ({ source }) => findSource(db, source), task);
  return findings.map((finding, place) => ({ entry: entryOf(finding, place + 1, decisionsOn(db, finding.id), quote) }));
}
