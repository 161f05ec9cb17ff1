import { counted, dollars, fullTime, listed } from '../../../core/common/words.ts';
import type { Evidence } from '../../runtime/types.ts';
import type { Fact } from './document.ts';
import { type Fields, type Table, tableOf } from './table.ts';

/** `+$20.40` */
export function signedDollars(cents: number): string {
  return `${cents > 0 ? '+' : ''}${dollars(cents)}`;
}

/** `A, B and 3 other files` */
export function firstFew(names: readonly string[], most: number, others: string): string {
  return listed(names.length > most ? [...names.slice(0, most), counted(names.length - most, others)] : names);
}

export function citation({ file, line }: Evidence): string {
  return `${file}:${line}`;
}

export function citations(evidence: readonly Evidence[]): string {
  return evidence.map(citation).join('; ');
}

/** `2026-03-01 00:00 to 2026-03-02 06:00` */
export function formatSpans(spans: readonly { start: string; end: string }[]): string {
  return spans.map(({ start, end }) => `${fullTime(start)} to ${fullTime(end)}`).join('; ');
}

export function knownFacts(facts: Record<string, string | false | null | undefined>): Fact[] {
  return Object.entries(facts).flatMap(([label, value]): Fact[] => (value ? [[label, value]] : []));
}

export const ABOUT_SHEET = 'About';

/** The sheet that holds what a PDF says above its tables. */
export function aboutSheet(facts: Fact[]): Table {
  const fields: Fields<Fact> = [
    ['subject', 'text', ([label]) => label, { width: 22 }],
    ['detail', 'text', ([, value]) => value, { width: 110 }],
  ];
  return tableOf(ABOUT_SHEET, fields, facts);
}
