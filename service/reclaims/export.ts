// This export goes to the other road, so it has no notes, remedies or user names.

import { formatDate } from '../../core/common/time.ts';
import { capitalized, counted, dollars, sentences } from '../../core/common/words.ts';
import { FINDING_KINDS } from '../../core/findings/kinds.ts';
import { findSourceByHash } from '../../db/imports/sources.ts';
import { type Block, type Fact, section } from '../files/writers/document.ts';
import { type Fields, sumOf, type Table, tableOf, withColumns } from '../files/writers/table.ts';
import { aboutSheet, citations, formatSpans, knownFacts } from '../files/writers/wording.ts';
import { checkPrintable, type Export, PDF_LIMITS } from '../files/writers/write-export.ts';
import { sourcesTable } from '../imports/export.ts';
import { type Quote, quoting } from '../imports/records.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { ReclaimDetail, ReclaimItemView } from './types.ts';

type Cited = ReclaimItemView['evidence'][number];
type Item = ReclaimItemView & { number: number };

function stampOf({ status }: ReclaimDetail): string | undefined {
  return status === 'draft' || status === 'withdrawn' ? status.toUpperCase() : undefined;
}

function reasonOf(item: Item, { road }: ReclaimDetail): string {
  return sentences(
    item.explanation,
    item.cents < item.findingCents && `${dollars(item.cents)} of it is claimed here; the rest is claimed separately.`,
    item.unconfirmed && `${road}’s records do not confirm the whole of this amount.`,
  );
}

function factsOf(reclaim: ReclaimDetail): Fact[] {
  const { firstMonth, lastMonth, counteredCents } = reclaim;
  return knownFacts({
    From: reclaim.road,
    To: reclaim.counterparty,
    Number: String(reclaim.number),
    Status: stampOf(reclaim) ?? capitalized(reclaim.status),
    'Car hire of': firstMonth === lastMonth ? firstMonth : `${firstMonth} to ${lastMonth}`,
    Drafted: reclaim.draftedOn,
    Sent: reclaim.sentOn,
    'Answer due': reclaim.answerDue,
    'Counter by': reclaim.counterBy,
    'Countered with': counteredCents > 0 && dollars(counteredCents),
  });
}

function recordsOf({ evidence }: Item, quote: Quote<Cited>): string {
  return evidence
    .map(quote)
    .flatMap(({ source, text }) => text.split('\n').map((record) => `${source}  ${record}`))
    .join('\n');
}

function itemsTable(reclaim: ReclaimDetail, items: Item[], quote: Quote<Cited>): Table {
  const fields: Fields<Item> = [
    ['item', 'text', (item) => String(item.number)],
    ['car', 'text', (item) => item.car, { width: 15 }],
    ['month', 'text', (item) => item.month],
    ['cause', 'text', (item) => FINDING_KINDS[item.kind].title, { width: 26 }],
    ['hours', 'whole', (item) => item.hours],
    ['amount', 'money', (item) => item.cents],
    ['claimed', 'text', (item) => formatSpans(item.claimed), { width: 40, title: 'Times claimed, if known' }],
    ['reason', 'text', (item) => reasonOf(item, reclaim), { width: 80 }],
    ['evidence', 'text', (item) => citations(item.evidence), { width: 40 }],
    ['records', 'text', (item) => recordsOf(item, quote), { width: 100 }],
    ['reclaim', 'text', () => reclaim.title],
    ['from', 'text', () => reclaim.road],
    ['to', 'text', () => reclaim.counterparty],
    ['status', 'text', () => stampOf(reclaim) ?? reclaim.status],
    ['sent', 'date', () => reclaim.sentOn],
    ['answer_due', 'date', () => reclaim.answerDue],
  ];
  const table = tableOf([reclaim.title, stampOf(reclaim)].join(' ').trim(), fields, items);
  const totals = [
    { ...sumOf(table, ['hours', 'amount']), isSum: false },
    { label: 'Paid', cells: { amount: reclaim.paidCents } },
    ...(reclaim.writtenOffCents > 0 ? [{ label: 'Written off', cells: { amount: reclaim.writtenOffCents } }] : []),
    { label: 'Outstanding', cells: { amount: reclaim.outstandingCents } },
  ];
  return { ...table, totals };
}

function entryOf(item: Item, reclaim: ReclaimDetail, quote: Quote<Cited>): Block {
  return {
    entry: {
      title: `${item.number}. ${item.car}`,
      figure: dollars(item.cents),
      subtitle: [FINDING_KINDS[item.kind].title, item.month, counted(item.hours, 'hour')].join('  ·  '),
      facts: knownFacts({ Reason: reasonOf(item, reclaim), Hours: formatSpans(item.claimed) }),
      quotes: item.evidence.map(quote),
    },
  };
}

export async function reclaimExport(ledger: Ledger, reclaim: ReclaimDetail, task: Task): Promise<Export> {
  const { db } = ledger;
  const { title, road, counterparty, outdatedCount } = reclaim;
  const items = reclaim.items.map((item, index) => ({ ...item, number: index + 1 }));
  const evidence = items.flatMap((item) => item.evidence);
  // Look files up by hash, which still works after a file has been removed and imported again.
  const quote = await quoting(db, evidence, ({ sha256 }) => findSourceByHash(db, sha256), task);
  const table = itemsTable(reclaim, items, quote);
  // A payment run is no file, and has no checksum.
  const inFiles = evidence.filter(({ source }) => source >= 0);
  const files = sourcesTable([
    ...new Map(inFiles.map(({ file, sha256 }) => [sha256, { name: file, sha256 }])).values(),
  ]);
  const figures = Object.entries({
    Total: reclaim.cents,
    Paid: reclaim.paidCents,
    ...(reclaim.writtenOffCents > 0 && { 'Written off': reclaim.writtenOffCents }),
    Outstanding: reclaim.outstandingCents,
  });
  return {
    name: 'reclaim statement',
    rowCount: items.length,
    notice:
      outdatedCount > 0
        ? `Later data has changed or resolved ${counted(outdatedCount, 'item')}. The statement shows what was claimed.`
        : undefined,
    // A text file that quoted the records would be imported as a feed.
    csv: () =>
      withColumns(
        table,
        table.columns.map(({ name }) => name).filter((name) => name !== 'records'),
      ),
    xlsx: () => [table, aboutSheet(factsOf(reclaim)), files],
    pdf: () => {
      checkPrintable(items.length, 'item', PDF_LIMITS.entries);
      const stamp = stampOf(reclaim);
      return {
        title: `Car hire ${title.toLowerCase()}`,
        subtitle: `From ${road} to ${counterparty}`,
        date: formatDate(ledger.today()),
        stamp: stamp ? { text: stamp, isWarning: true } : undefined,
        blocks: [
          { figures: figures.map(([label, cents]) => ({ label, value: dollars(cents) })) },
          { facts: factsOf(reclaim) },
          ...section({
            ...withColumns(table, ['item', 'car', 'month', 'cause', 'claimed', 'hours', 'amount']),
            title: 'Items',
          }),
          ...(items.length > 0 ? [{ heading: 'Reasons and evidence' }] : []),
          ...items.map((item) => entryOf(item, reclaim, quote)),
          ...section(files),
        ],
      };
    },
  };
}
