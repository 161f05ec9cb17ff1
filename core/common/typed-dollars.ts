const DOLLARS = /^\$?\s*([1-9]\d{0,2}(?:,\d{3}){1,3}|\d{0,12})(?:\.(\d{0,2}))?$/;

/**
 * The cents in `1,234.5` or `$12`, read digit by digit. Null for anything that could mean another amount, as `12,50`
 * could.
 */
export function centsIn(typed: string): number | null {
  const [, whole = '', fraction = ''] = DOLLARS.exec(typed.trim()) ?? [];
  return whole || fraction ? Number(whole.replaceAll(',', '') + fraction.padEnd(2, '0')) : null;
}
