import { longDate, monthTitle } from '../../core/common/american-dates.ts';
import { listed } from '../../core/common/words.ts';
import type { Block, Document, Fact } from '../files/writers/document.ts';
import { type Correspondent, fullName } from './letterhead.ts';

/** What every letter has around its body. */
export interface LetterHead {
  from: Correspondent;
  to: Correspondent;
  /** `2026-04-20` */
  date: string;
  subject: string;
  /** Beside the addressee, under the date. */
  facts: Fact[];
}

/** A letter lists up to this many cars above its signature. More are listed only after it. */
export const MOST_LISTED = 10;

export const CLOCK_NOTE = 'Times are local, as reported. Car hire counts whole clock hours, so minutes are dropped.';

/** `March 2026`, or the first and last of many. */
export function monthsInWords(months: readonly string[]): string {
  const titles = [...new Set(months)].sort().map(monthTitle);
  return titles.length > 2 ? `${titles[0]} to ${titles.at(-1)}` : listed(titles);
}

/** `body` comes before the signature, and `details` after it. */
export function letterDocument(
  { from, to, date, subject, facts }: LetterHead,
  parts: { body: Block[]; details: Block[]; stamp?: string | undefined },
): Document {
  const { body, details, stamp } = parts;
  const contact = [...from.contact, ...(from.email ? [from.email] : [])];
  return {
    title: subject,
    subtitle: `${from.mark} to ${to.mark}`,
    date,
    stamp: stamp ? { text: stamp, isWarning: true } : undefined,
    letterhead: {
      from: [fullName(from), ...[from.address, contact].map((lines) => lines.join(', ')).filter(Boolean)],
      to: [fullName(to), `Attn: ${to.contact.join(', ') || 'Car Accounting'}`, ...to.address],
      facts: [['Date', longDate(date)], ...facts],
      footer: `${fullName(from)}  ·  ${longDate(date)}`,
    },
    blocks: [...body, { closing: [from.contact[0] ?? 'Car Accounting', fullName(from)] }, ...details],
  };
}
