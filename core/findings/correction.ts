import { capitalized, dollars, listed, sentences } from '../common/words.ts';

/** Whose act a change was. An auditor must be able to tell what a clerk typed from what Railinc sent. */
export const ORIGIN_NAMES = {
  clerk: 'Clerk’s entry',
  setting: 'Changed setting',
  removal: 'Removed import',
  run: 'Payment run',
  import: 'Imported file',
  railinc: 'Railinc’s later data',
  date: 'Passage of time',
  unknown: 'Cause not known',
} as const;

export type Origin = keyof typeof ORIGIN_NAMES;

/** One change that altered a finding's amount, or ended it. */
export interface Cause {
  origin: Origin;
  /** Whole sentences. Files are named in full, since an import may be removed later. */
  how: string;
  /** The user's date of the change. When the cause is not known, the date on which the ledger noticed it. */
  on: string;
  /** The instant in UTC, and who typed, imported or posted it. Null when nobody acted. */
  at: string | null;
  user: string | null;
  /** The finding's amount afterward, 0 once it is gone. Null when that has no rate or cannot be told. */
  leftCents: number | null;
}

export interface Correction {
  /** The amount before the first cause. Null when it had no rate. */
  originalCents: number | null;
  /** Oldest first. */
  causes: Cause[];
}

/** `Clerk’s entry and payment run` */
export function formatOrigins({ causes }: Correction): string {
  const origins = Object.keys(ORIGIN_NAMES) as Origin[];
  const names = origins.filter((one) => causes.some(({ origin }) => origin === one)).map((one) => ORIGIN_NAMES[one]);
  return capitalized(listed(names.map((name) => (name.startsWith('Railinc') ? name : name.toLowerCase()))));
}

/** Whether someone at the road typed, set or removed something, with no file or message behind it. */
export function isByHand({ causes }: Correction): boolean {
  return causes.some(({ origin }) => origin === 'clerk' || origin === 'setting' || origin === 'removal');
}

export function formatLeft({ leftCents }: Cause): string {
  return leftCents ? `That left ${dollars(leftCents)}.` : '';
}

export function formatCause(cause: Cause): string {
  const { origin, on, user, how } = cause;
  return sentences(`${ORIGIN_NAMES[origin]}, ${on}${user ? `, by ${user}` : ''}.`, how, formatLeft(cause));
}
