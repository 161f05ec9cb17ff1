// A reclaim as a letter to the other road. It has no notes, remedies or user names.
import { longDate, monthTitle } from '../../core/common/american-dates.ts';
import { groupBy, sum } from '../../core/common/lists.ts';
import { formatDate, MINUTES_PER_DAY, parseTime } from '../../core/common/time.ts';
import { counted, dollars, listed, sentences } from '../../core/common/words.ts';
import { itemsOfReclaim } from '../../db/decisions/reclaims.ts';
import type { Block, Document, Fact } from '../files/writers/document.ts';
import { type Fields, type Table, tableOf, withSum } from '../files/writers/table.ts';
import { firstFew, knownFacts } from '../files/writers/wording.ts';
import { checkPrintable, PDF_LIMITS } from '../files/writers/write-export.ts';
import { annexBlocks, type Quoted } from '../letters/annex.ts';
import { happeningsOf } from '../letters/evidence.ts';
import { CLOCK_NOTE, type LetterHead, letterDocument, MOST_LISTED, monthsInWords } from '../letters/letter.ts';
import { addressee, type Correspondent, fullName, sender } from '../letters/letterhead.ts';
import type { Ledger } from '../runtime/ledger.ts';
import { freeTimeBlocks } from './letter-free-time.ts';
import { type LetterItem, letterItem } from './letter-items.ts';
import type { ReclaimDetail } from './types.ts';

const MOST_NAMED = 4;

/** All that a letter says, as plain data. The ledger keeps it when the letter is issued, so fields may only be added. */
export interface ReclaimLetter extends LetterHead {
  opening: string;
  /** How to pay and when to answer. */
  terms: string[];
  items: LetterItem[];
  annex?: Quoted[];
}

function openingOf({ kind, cents }: ReclaimDetail, from: Correspondent, items: readonly LetterItem[]): string {
  const cars = new Set(items.map(({ car }) => car));
  const which = cars.size === 1 ? `car ${items[0]?.car}` : counted(cars.size, 'car');
  const reasons = [...new Set(items.map(({ ground }) => ground.why))];
  if (items.length === 0) return 'This draft lists no cars.';
  return sentences(
    `${fullName(from)} ${kind}s ${dollars(cents)} of car hire for ${monthsInWords(items.map(({ month }) => month))} on ${which}${kind === 'claim' ? ', which we own' : ''}.`,
    reasons.length > 2 ? 'The grounds are listed below.' : `It is for ${listed(reasons, 'and for')}.`,
    'The details follow this letter.',
  );
}

function paymentOf({ title, deduct, cents }: ReclaimDetail, from: Correspondent): string {
  if (deduct) return `We will deduct ${dollars(cents)} on our next car hire statement to you. Please send no payment.`;
  const address = from.remitTo.length > 0 ? from.remitTo : from.address;
  const payee = from.name ?? from.mark;
  const lines = address[0]?.includes(payee) ? address : [payee, ...address];
  const how = `Please allow ${dollars(cents)} on your next car hire statement, citing our ${title.toLowerCase()}, or remit it to`;
  return address.length > 0 ? `${how}:\n${lines.join(', ')}` : `${how} ${payee}.`;
}

/** The letter as it would be written now. One that was marked sent keeps that date. */
export function composeLetter(ledger: Ledger, reclaim: ReclaimDetail): ReclaimLetter {
  const { road, counterparty, number, kind, title, sentOn, counterBy } = reclaim;
  const from = sender(ledger, road);
  const day = (sentOn && parseTime(`${sentOn}T00:00`)) || ledger.today();
  const answerBy = longDate(formatDate(day + ledger.reference().settings.answerWithinDays * MINUTES_PER_DAY));
  const changed = new Set(reclaim.items.flatMap(({ since, finding }) => (since === 'same' ? [] : finding)));
  const items = itemsOfReclaim(ledger.db, number).map((item) =>
    letterItem(ledger, reclaim, item, !changed.has(item.finding)),
  );
  const months = monthsInWords(items.map(({ month }) => month));
  const theirs = firstFew([...new Set(items.flatMap(({ counters }) => counters ?? []))], MOST_NAMED, 'other');
  return {
    from,
    to: addressee(ledger, counterparty),
    date: formatDate(day),
    subject: `Car hire ${title.toLowerCase()}${months && `, ${months}`}`,
    facts: knownFacts({
      Number: title,
      'Your reference': theirs,
      Amount: dollars(reclaim.cents),
      'Answer by': answerBy,
    }),
    opening: openingOf(reclaim, from, items),
    terms: [
      paymentOf(reclaim, from),
      sentences(
        `Please answer by ${answerBy}. If you dispute a car, tell us which hours and why.`,
        counterBy && kind === 'reclaim' && `Any counter-reclaim is due by ${longDate(counterBy)}.`,
      ),
    ],
    items,
  };
}

/** Each car, or each ground when there are too many cars for the first page. */
function summaryOf(items: readonly LetterItem[]): Table {
  const isByCar = items.length <= MOST_LISTED && !items.every(({ agreement }) => agreement);
  const groups = isByCar ? items.map((item) => [item]) : [...groupBy(items, ({ ground }) => ground.title).values()];
  const ground: Fields<LetterItem[]>[number] = ['ground', 'text', ([item]) => item?.ground.title ?? ''];
  const names: Fields<LetterItem[]> = isByCar
    ? [
        ['car', 'text', ([item]) => item?.car ?? ''],
        ['month', 'text', ([item]) => monthTitle(item?.month ?? '')],
        ground,
      ]
    : [ground, ['cars', 'whole', (group) => new Set(group.map(({ car }) => car)).size]];
  const fields: Fields<LetterItem[]> = [
    ...names,
    ['hours', 'whole', (group) => sum(group, ({ hours }) => hours)],
    ['amount', 'money', (group) => sum(group, ({ cents }) => cents)],
  ];
  return withSum(tableOf('Summary', fields, groups), ['hours', 'amount']);
}

function entryOf({ car, cents, ground, month, hours, reason, stretches, rates, exhibits }: LetterItem): Block {
  const times = stretches.map(
    ({ from, to, hours, rate }) => `${from} to ${to}: ${counted(hours, 'hour')}${rate && ` at ${rate}`}`,
  );
  return {
    entry: {
      title: car,
      figure: dollars(cents),
      subtitle: [ground.title, monthTitle(month), counted(hours, 'hour')].join('  ·  '),
      facts: knownFacts({ Reason: reason, Hours: times.join('\n'), Rates: rates }),
      happenings: happeningsOf(exhibits),
      quotes: [],
    },
  };
}

/** `since` is what has happened to the amount since the letter was sent. */
export function reclaimDocument(letter: ReclaimLetter, stamp?: string, since: Fact[] = []): Document {
  const { opening, terms, items, annex = [] } = letter;
  const freeTime = items.filter(({ agreement }) => agreement);
  const others = items.filter(({ agreement }) => !agreement);
  checkPrintable(others.length, 'item', PDF_LIMITS.entries);
  return letterDocument(letter, {
    stamp,
    body: [
      { paragraph: opening },
      { table: summaryOf(items) },
      ...(since.length > 0 ? [{ facts: since }] : []),
      ...terms.map((paragraph) => ({ paragraph })),
    ],
    details: [
      ...(others.length > 0 ? [{ heading: 'Reasons and evidence' }, ...others.map(entryOf)] : []),
      ...freeTimeBlocks(freeTime),
      ...(items.length > 0 ? [{ note: CLOCK_NOTE }] : []),
      ...annexBlocks(annex),
    ],
  });
}
