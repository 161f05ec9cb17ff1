// A statement's reference, such as an invoice number, often comes back from a spreadsheet written another way.

const NO_REFERENCE = /^[\s\-\u2010-\u2015]*$/;
const WHOLE_NUMBER = /^'?0*(\d+?)(?:\.0+)?$/;
const SCIENTIFIC = /^(\d)(?:[.,](\d+))?E\+?(\d+)$/;
/** A spreadsheet keeps this many digits of a number, and makes the rest zeros. */
const SPREADSHEET_DIGITS = 15;

export function isBlankReference(reference: string): boolean {
  return NO_REFERENCE.test(reference);
}

/** The reference without what a spreadsheet or a typist may change: its case, and a number's zeros and commas. */
export function normalizedReference(reference: string): string {
  const text = reference.trim().toUpperCase();
  return WHOLE_NUMBER.exec(/^\d{1,3}(,\d{3})+$/.test(text) ? text.replaceAll(',', '') : text)?.[1] ?? text;
}

/** Whether `shown` is what a spreadsheet makes of `whole`: rounded in scientific notation, or cut to 15 digits. */
function isShortened(shown: string, whole: string): boolean {
  if (!Number.isFinite(Number(whole)) || !/^\d/.test(whole)) return false;
  const scientific = SCIENTIFIC.exec(shown);
  if (!scientific) return shown === whole.slice(0, SPREADSHEET_DIGITS).padEnd(whole.length, '0');
  const digits = Math.min(1 + (scientific[2]?.length ?? 0), SPREADSHEET_DIGITS);
  // Trailing zeros are left out of the notation, so 2E+15 stands for 2.00000E+15 and not for all that rounds to it.
  return [Math.max(digits, 3), Math.max(digits, 6)].some(
    (kept) => Number(Number(whole).toPrecision(kept)) === Number(shown.replace(',', '.')),
  );
}

/** Whether two references may be the same one. A blank or a dash may stand for any. */
export function mayBeSameReference(first: string, second: string): boolean {
  if (first === second || isBlankReference(first) || isBlankReference(second)) return true;
  const [a, b] = [normalizedReference(first), normalizedReference(second)];
  return a === b || isShortened(a, b) || isShortened(b, a);
}
