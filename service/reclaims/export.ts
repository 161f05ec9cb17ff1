// This export goes to the other road, so every format is made from what the letter says.

import { compareText } from '../../core/common/lists.ts';
import { capitalized, counted, dollars, sentences } from '../../core/common/words.ts';
import { FINDING_KINDS } from '../../core/findings/kinds.ts';
import { effectiveSteps } from '../../core/reclaims/reclaim-progress.ts';
import { findLetter } from '../../db/decisions/letters.ts';
import { stepsOf } from '../../db/decisions/reclaims.ts';
import type { Fact } from '../files/writers/document.ts';
import { type Fields, sumOf, type Table, tableOf } from '../files/writers/table.ts';
import { aboutSheet, citation, citations, formatSpans, knownFacts } from '../files/writers/wording.ts';
import { type Export, formatOf } from '../files/writers/write-export.ts';
import { filesTable, quoter } from '../letters/annex.ts';
import { type Exhibit, happeningsOf } from '../letters/evidence.ts';
import { missingDetails } from '../letters/letterhead.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { composeLetter, type ReclaimLetter, reclaimDocument } from './letter.ts';
import type { LetterItem } from './letter-items.ts';
import type { ReclaimDetail, ReclaimItemView } from './types.ts';

type Item = ReclaimItemView & Pick<LetterItem, 'reason' | 'exhibits'> & { number: number };

function stampOf({ status }: ReclaimDetail): string | undefined {
  return status === 'draft' || status === 'withdrawn' ? status.toUpperCase() : undefined;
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

/** Each line once, by file and line. */
function cited({ exhibits }: Item): Exhibit[] {
  const distinct = [...new Map(exhibits.map((exhibit) => [citation(exhibit), exhibit])).values()];
  return distinct.sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
}

function historyOf({ exhibits }: Item): string {
  return happeningsOf(exhibits)
    .map(({ when, what, where }) => `${when}: ${what}${where && `, at ${where}`}`)
    .join('; ');
}

/** Only a workbook quotes records, because a text file that did would be imported as a feed. */
function itemsTable(reclaim: ReclaimDetail, items: Item[], recordsOf?: (item: Item) => string): Table {
  const records: Fields<Item> = recordsOf ? [['records', 'text', recordsOf, { width: 100 }]] : [];
  const fields: Fields<Item> = [
    ['item', 'text', (item) => String(item.number)],
    ['car', 'text', (item) => item.car, { width: 15 }],
    ['month', 'text', (item) => item.month],
    ['cause', 'text', (item) => FINDING_KINDS[item.kind].title, { width: 26 }],
    ['hours', 'whole', (item) => item.hours],
    ['amount', 'money', (item) => item.cents],
    ['claimed', 'text', (item) => formatSpans(item.claimed), { width: 40, title: 'Times claimed, if known' }],
    ['reason', 'text', (item) => item.reason, { width: 80 }],
    ['evidence', 'text', (item) => citations(cited(item)), { width: 40 }],
    ...records,
    ['reclaim', 'text', () => reclaim.title],
    ['from', 'text', () => reclaim.road],
    ['to', 'text', () => reclaim.counterparty],
    ['status', 'text', () => stampOf(reclaim) ?? reclaim.status],
    ['sent', 'date', () => reclaim.sentOn],
    ['answer_due', 'date', () => reclaim.answerDue],
    ['history', 'text', historyOf, { width: 100 }],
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

/** The place among the reclaim's steps of the one that first sent it, or -1. */
export function sendingStep({ db }: Ledger, number: number): number {
  const steps = stepsOf(db, number);
  const sent = effectiveSteps(steps).find(({ status }) => status === 'sent');
  return sent ? steps.indexOf(sent) : -1;
}

export async function withAnnex(ledger: Ledger, letter: ReclaimLetter, task: Task): Promise<ReclaimLetter> {
  if (letter.annex) return letter;
  const exhibits = letter.items.flatMap((item) => item.exhibits);
  return { ...letter, annex: exhibits.map(await quoter(ledger, exhibits, task)) };
}

function recoveredSoFar({ paidCents, writtenOffCents, outstandingCents }: ReclaimDetail): Fact[] {
  if (paidCents + writtenOffCents === 0) return [];
  return knownFacts({
    Paid: dollars(paidCents),
    'Written off': writtenOffCents > 0 && dollars(writtenOffCents),
    Outstanding: dollars(outstandingCents),
  });
}

/** An issued letter prints as it was issued. Any other is written from the ledger as it is now. */
export async function reclaimExport(
  ledger: Ledger,
  reclaim: ReclaimDetail,
  to: { path: string; annex?: boolean | undefined },
  task: Task,
): Promise<Export> {
  const { number, road, counterparty, deduct, outdatedCount } = reclaim;
  const format = formatOf(to.path);
  const issued = findLetter<ReclaimLetter>(ledger.db, number, sendingStep(ledger, number));
  const plain = issued ?? composeLetter(ledger, reclaim);
  const letter = format === 'xlsx' || (format === 'pdf' && to.annex) ? await withAnnex(ledger, plain, task) : plain;
  const said = new Map(letter.items.map((item) => [item.finding, item]));
  const items = reclaim.items.map((item, index) => {
    const { reason = '', exhibits = [] } = said.get(item.finding) ?? {};
    return { ...item, reason, exhibits, number: index + 1 };
  });
  const keyOf = (exhibit: Exhibit): string => `${exhibit.car} ${citation(exhibit)}`;
  const quoted = new Map(letter.annex?.map((one) => [keyOf(one), one.records.split('\n')]));
  const recordsOf = (item: Item): string =>
    cited(item)
      .flatMap((exhibit) => quoted.get(keyOf(exhibit))?.map((record) => `${citation(exhibit)}  ${record}`) ?? [])
      .join('\n');
  const missing = issued || format !== 'pdf' ? [] : missingDetails(ledger, road, [counterparty], !deduct);
  return {
    name: 'reclaim letter',
    rowCount: items.length,
    notice: sentences(
      outdatedCount > 0 &&
        `Later data has changed or resolved ${counted(outdatedCount, 'item')}. The letter shows what was claimed.`,
      ...missing.map(({ warning }) => warning),
    ),
    csv: () => itemsTable(reclaim, items),
    xlsx: () => [itemsTable(reclaim, items, recordsOf), aboutSheet(factsOf(reclaim)), filesTable(letter.annex ?? [])],
    pdf: () => reclaimDocument(letter, stampOf(reclaim), issued ? [] : recoveredSoFar(reclaim)),
  };
}
