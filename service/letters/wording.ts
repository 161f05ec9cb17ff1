// Findings and verdicts are explained for our own clerk. A letter says the same to the other road.
import { withAmericanDates } from '../../core/common/american-dates.ts';

/** Said in the other road's terms, where a sentence has something that it needs. */
const REWORDED: [RegExp, string][] = [
  [/\bThe ledger has no statement line from\b/g, 'We have received no payment from'],
  [/\bThe ledger has no advice\b/g, 'We have received no advice'],
  [/, so they are not in the payables\b/g, ''],
  [/\bThe payables here count\b/g, 'We count'],
  [
    /\bThe car earns mileage and the ledger has no miles for it, so the amount due leaves them out\b/g,
    'The amount due leaves out mileage',
  ],
  [/\bNo transfer or DDCT period accounts for it: compare the interchange times\./g, ''],
  [/\bThe wrong road paid: the month's other hours\b/g, "The month's other hours"],
  [/\bThe official record\b/g, "Railinc's record"],
  [/\bthe official record\b/g, "Railinc's record"],
  // As the first sentence, it is why a claim is unproven. Later, it is a doubt about our own feeds.
  [/^The ledger lacks (?:the )?feeds that show\b/, 'Our records do not show'],
  [/^The ledger lacks the feeds of\b/, 'Our records lack'],
  [/^The ledger lacks\b/, 'Our records lack'],
  [/[^.]* also covers [^.]*, and an hour is recovered only once\./g, ''],
  [/, (?:which is below the rates table|as the car has no rate row)\b/g, ''],
  // What we paid the owner for the month is between the owner and us.
  [/\b[A-Z]+ has paid (?:\$[\d,.]+ of the \$[\d,.]+ due on the car|(?:none|only \d+) of the car's)[^.]*\./g, ''],
  [/\bTheir agreement\b/g, 'Our agreement'],
  [/\bis due on this (claim|reclaim)\b/g, 'is due on your $1'],
  [/§/g, 'TRAIN II manual §'],
];

/** Words that only our own clerk can make sense of. */
const FOR_OUR_CLERK =
  /\b(?:ledger|settings|table|import(?:ed|s)?|files?|feeds?|choose|findings?)\b|\.(?:csv|txt|xlsx)\b/i;

/** Doubts about what has reached us. The letter says only that the amount is unconfirmed. */
const ABOUT_OUR_FEEDS =
  /no whole copy|include[sd] this car|road's own report|unpaid that may be|may still (?:correct|report)/;

/** Capitals that name no road. */
const TERMS = ['LCS', 'DDCT', 'STCC', 'SPLC', 'II', 'AAR'];

/** Keeps an amount out of a sentence about a third road, since it may be what that road pays or is paid. */
function withoutThirdPartyAmounts(sentence: string, parties: readonly string[]): string {
  const marks: string[] = sentence.match(/(?<![\w/-])[A-Z]{2,4}(?![\w/-])(?! \d+\b(?! hours?| miles?))/g) ?? [];
  if (marks.every((mark) => parties.includes(mark) || TERMS.includes(mark))) return sentence;
  const [subject = ''] = sentence.split(' ', 1);
  if (marks.includes(subject) && !parties.includes(subject)) {
    if (sentence.includes(' has already claimed ')) return 'Another road has already claimed hours of this car.';
    if (/\bpaid\b/.test(sentence)) return '';
  }
  const rest = sentence.replace(/ \(\$[\d,.]+\)/g, '');
  return rest.includes('$') ? '' : rest;
}

/** `parties` are the marks of the road that writes and the road that reads. `references` name claims, not roads. */
export function forTheOtherRoad(
  explanation: string,
  parties: readonly string[],
  references: readonly string[] = [],
): string {
  const known = [...parties, ...references.flatMap((reference) => reference.split(/\W+/))];
  const reworded = REWORDED.reduce((text, [words, instead]) => text.replace(words, instead), explanation);
  const kept = reworded
    .trim()
    .split(/(?<=\.)\s+/)
    .filter((sentence) => !FOR_OUR_CLERK.test(sentence) && !ABOUT_OUR_FEEDS.test(sentence))
    .map((sentence) => withoutThirdPartyAmounts(sentence, known));
  return withAmericanDates(kept.filter(Boolean).join(' '));
}

const CONCLUSION = /\s*(?:Nothing is due on this \w+|The \$[\d,.]+ claimed is due|Of the .*? claimed, .*?)\.(?=\s|$)/;

/** A verdict's reason without what it finds due, which an answer with another amount would contradict. */
export function withoutConclusion(reason: string): string {
  return reason.replace(CONCLUSION, '');
}
