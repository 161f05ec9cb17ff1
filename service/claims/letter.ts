// The letters that answer other roads' claims: one for each claimant.
import { z } from 'zod';
import { longDate, monthTitle } from '../../core/common/american-dates.ts';
import { carName } from '../../core/common/car.ts';
import { groupBy, sum } from '../../core/common/lists.ts';
import { formatDate, formatMonth, hoursIn, type Span } from '../../core/common/time.ts';
import { capitalized, counted, dollars, sentences } from '../../core/common/words.ts';
import { runReference } from '../../core/records/posted-lines.ts';
import type { StoredAnswer } from '../../db/decisions/answers.ts';
import { findRun } from '../../db/decisions/runs.ts';
import type { Block, Document } from '../files/writers/document.ts';
import { type Fields, tableOf, withSum } from '../files/writers/table.ts';
import { firstFew, knownFacts } from '../files/writers/wording.ts';
import { checkPrintable, PDF_LIMITS } from '../files/writers/write-export.ts';
import type { NamedExport } from '../files/writers/write-folder.ts';
import { annexBlocks, quoter } from '../letters/annex.ts';
import { type Exhibit, exhibitsOf, happeningsOf, letterTime } from '../letters/evidence.ts';
import { CLOCK_NOTE, letterDocument, MOST_LISTED, monthsInWords } from '../letters/letter.ts';
import { addressee, fullName, missingDetails, sender } from '../letters/letterhead.ts';
import type { LetterFiles } from '../letters/types.ts';
import { forTheOtherRoad, withoutConclusion } from '../letters/wording.ts';
import { writeLetters } from '../letters/write-letters.ts';
import { path } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { answerView } from './answer-view.ts';
import { selected, selection } from './answers.ts';
import { currentClaims } from './queue.ts';

const MOST_NAMED = 4;

interface Reply extends StoredAnswer {
  /** What the claimant has taken by now, which may be more than when the claim was answered. */
  deductedCents: number;
  toPayCents: number;
  counterReclaim: number | null;
  exhibits: Exhibit[];
}

function replyOf(ledger: Ledger, answer: StoredAnswer, deductedCents: number): Reply {
  const { road, claimant: other, car, month } = answer.claim;
  const { toPayCents, counterReclaim } = answerView(ledger.db, answer);
  const exhibits = exhibitsOf(ledger, { road, other, car, month }, answer.judgment.evidence);
  return { ...answer, deductedCents, toPayCents, counterReclaim, exhibits };
}

function outcomeOf({ claim, agreedCents }: Reply): string {
  return agreedCents === 0 ? 'Declined' : agreedCents < claim.cents ? 'Agreed in part' : 'Agreed';
}

/** What becomes of the money under some answers. Together the sentences account for all that is agreed. */
function settlementOf({ db }: Ledger, replies: readonly Reply[]): string {
  const total = (centsOf: (reply: Reply) => number): number => sum(replies, (reply) => Math.max(0, centsOf(reply)));
  const toPay = total(({ toPayCents }) => toPayCents);
  const deducted = total(({ deductedCents }) => deductedCents);
  const excess = total((one) => one.deductedCents + one.paidCents - one.agreedCents);
  const covered = total((one) => one.agreedCents - one.deductedCents - one.paidCents - one.toPayCents);
  const counters = [...new Set(replies.flatMap(({ counterReclaim }) => counterReclaim ?? []))];
  const paid = [...groupBy(replies, ({ run }) => run)].map(([number, own]) => {
    const run = number === null ? undefined : findRun(db, number);
    const cents = sum(own, ({ paidCents }) => paidCents);
    return run && `We paid ${dollars(cents)} on our car hire statement ${runReference(run.number, run.month)}.`;
  });
  return sentences(
    toPay > 0 && `We will pay ${dollars(toPay)} on our next car hire statement.`,
    ...paid,
    covered > 0 && `${dollars(covered)} is settled by our car hire statements, and is not paid separately.`,
    deducted > 0 && `You have already deducted ${dollars(deducted)}${excess > 0 ? '.' : ', which we accept.'}`,
    excess > 0 && `You have received ${dollars(excess)} beyond what we agree to.`,
    counters.length > 0 &&
      `We ask for it back in our counter-reclaim ${counters.join(', ')}, which is sent separately.`,
  );
}

const FIELDS: Fields<Reply> = [
  ['reference', 'text', ({ claim }) => claim.reference, { title: 'Your reference' }],
  ['car', 'text', ({ claim }) => carName(claim.car)],
  ['month', 'text', ({ claim }) => monthTitle(formatMonth(claim.month))],
  ['answer', 'text', outcomeOf],
  ['claimed', 'money', ({ claim }) => claim.cents],
  ['agreed', 'money', ({ agreedCents }) => agreedCents],
];

function entryOf(ledger: Ledger, reply: Reply): Block {
  const { claim, judgment, agreedHours, agreedCents, note, exhibits } = reply;
  const { road, claimant, reference, span } = claim;
  const isByVerdict = agreedCents === judgment.validCents && judgment.verdict !== 'unproven';
  const found = isByVerdict ? judgment.reason : withoutConclusion(judgment.reason);
  const reason = forTheOtherRoad(found, [road, claimant], [reference]) || 'Our records do not confirm these hours.';
  const amount = (hours: number, cents: number): string =>
    hours > 0 ? `${dollars(cents)} for ${counted(hours, 'hour')}` : dollars(cents);
  const times = (spans: readonly Span[]): string =>
    spans.map(({ start, end }) => `${letterTime(start)} to ${letterTime(end)}`).join('; ');
  // The valid hours are named only when they are exactly the hours agreed.
  const isTimed = isByVerdict && agreedHours > 0 && sum(judgment.validSpans, hoursIn) === agreedHours;
  const received = `${capitalized(claim.type)} ${reference && `${reference}, `}received ${longDate(formatDate(claim.received))}`;
  return {
    entry: {
      title: carName(claim.car),
      figure: agreedCents > 0 ? `${outcomeOf(reply)}: ${dollars(agreedCents)}` : outcomeOf(reply),
      subtitle: [received, `Car hire for ${monthTitle(formatMonth(claim.month))}`].join('  ·  '),
      facts: knownFacts({
        Claimed: `${amount(claim.hours, claim.cents)}${span ? `, ${times([span])}` : ''}`,
        Agreed: `${amount(agreedHours, agreedCents)}${isTimed ? `, ${times(judgment.validSpans)}` : ''}`,
        [isByVerdict ? 'Reason' : 'Our records']: reason,
        Note: note,
        Payment: settlementOf(ledger, [reply]),
      }),
      happenings: happeningsOf(exhibits),
      quotes: [],
    },
  };
}

/** It is dated the day of its latest answer. */
function answerDocument(ledger: Ledger, road: string, claimant: string, replies: Reply[], annex: Block[]): Document {
  checkPrintable(replies.length, 'answer', PDF_LIMITS.entries);
  const from = sender(ledger, road);
  const [claimed, agreed] = [sum(replies, ({ claim }) => claim.cents), sum(replies, (one) => one.agreedCents)];
  const references = [...new Set(replies.flatMap(({ claim }) => claim.reference || []))];
  const types = [...new Set(replies.map(({ claim }) => claim.type))].sort();
  const noun = types.map((type) => (replies.length > 1 && references.length !== 1 ? `${type}s` : type)).join(' and ');
  const months = monthsInWords(replies.map(({ claim }) => formatMonth(claim.month)));
  const outcome =
    agreed === 0
      ? 'We cannot agree to any of it.'
      : `We agree to ${agreed < claimed ? `${dollars(agreed)} of it` : 'all of it'}.`;
  const summary: Block = { table: withSum(tableOf('Answers', FIELDS, replies), ['claimed', 'agreed']) };
  const isShort = replies.length <= MOST_LISTED;
  const closingWords = [
    settlementOf(ledger, replies),
    agreed < claimed && 'If your records show otherwise, please send them to us and we will look again.',
  ];
  const head = {
    from,
    to: addressee(ledger, claimant),
    date: formatDate(Math.max(...replies.map(({ day }) => day))),
    subject: `Answer to your car hire ${noun}, ${months}`,
    facts: knownFacts({
      'Answer no.': firstFew(
        replies
          .map(({ number }) => number)
          .sort((a, b) => a - b)
          .map(String),
        MOST_NAMED,
        'other',
      ),
      'Your reference': firstFew(references, MOST_NAMED, 'other'),
      Claimed: dollars(claimed),
      Agreed: dollars(agreed),
    }),
  };
  return letterDocument(head, {
    body: [
      {
        paragraph: `${fullName(from)} has reviewed your ${noun} for ${dollars(claimed)} of car hire for ${months}. ${outcome} The reasons and evidence follow this letter.`,
      },
      ...(isShort ? [summary] : []),
      ...closingWords.flatMap((paragraph) => (paragraph ? [{ paragraph }] : [])),
    ],
    details: [
      ...(isShort ? [] : [{ heading: 'Summary' }, summary]),
      { heading: 'Reasons and evidence' },
      ...replies.map((reply) => entryOf(ledger, reply)),
      { note: CLOCK_NOTE },
      ...annex,
    ],
  });
}

/** `path` is a PDF for one claimant, or a folder or a zip archive for any number. */
export const exportAnswersArgs = z.strictObject({ ...selection, annex: z.boolean().optional(), path });

export async function exportAnswers(
  ledger: Ledger,
  args: z.output<typeof exportAnswersArgs>,
  task: Task,
): Promise<LetterFiles> {
  const { road } = args;
  const chosen = selected(await currentClaims(ledger, road, task), args);
  const replies = chosen.flatMap(({ claim, answer }) => (answer ? replyOf(ledger, answer, claim.deductedCents) : []));
  if (replies.length === 0) throw new Refusal('invalid', 'There is no answer to write. Answer the claims first.');
  const exhibits = replies.flatMap((reply) => reply.exhibits);
  const quote = args.annex ? await quoter(ledger, exhibits, task) : null;
  const byClaimant = groupBy(replies, ({ claim }) => claim.claimant);
  const letters = Array.from(byClaimant, ([claimant, own]): NamedExport => {
    const annex = annexBlocks(quote ? own.flatMap((reply) => reply.exhibits.map(quote)) : []);
    const pdf = (): Document => answerDocument(ledger, road, claimant, own, annex);
    const name = `${road}-answer-${Math.min(...own.map(({ number }) => number))}-${claimant}.pdf`;
    return { name, content: { name: `answer to ${claimant}`, rowCount: own.length, pdf } };
  });
  const warnings = missingDetails(ledger, road, [...byClaimant.keys()], false).map(({ warning }) => warning);
  if (replies.length < chosen.length)
    warnings.push(`The letters leave out ${counted(chosen.length - replies.length, 'unanswered claim')}.`);
  return { path: args.path, files: await writeLetters(ledger, letters, args.path, task), warnings };
}
