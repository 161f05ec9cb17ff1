const DDCT_MARKS = new Set(['DSP7', 'DVR7', 'SHP7', 'DSP8', 'SHP8', 'DEAD']);
const NON_PAYING_MARKS = new Set(['SHOP', 'TRUK', 'PORT', 'STOR']);

/** A placeholder for a responsible road that the ledger does not show. No real mark is lowercase. */
export const UNKNOWN_ROAD = 'unknown';

/** As a to-road, these put hire in the owner's account (§10.3). */
export function isDdctMark(road: string): boolean {
  return DDCT_MARKS.has(road);
}

/** Shops, truckers, ports and storage take a car without taking its hire (§2.1). */
export function isNonPaying(road: string): boolean {
  return NON_PAYING_MARKS.has(road);
}

export function isRailroad(road: string): boolean {
  return road !== '' && !isDdctMark(road) && !isNonPaying(road);
}

/** Private cars' marks end in X, containers' in U and trailers' in Z. SOU is the Southern Railway's, and still on cars. */
export function isPrivateMark(mark: string): boolean {
  return /[XUZ]$/.test(mark) && mark !== 'SOU';
}

/** A `*` at the end of a pattern stands for any letters. */
export function matchesPattern(mark: string, pattern: string): boolean {
  return pattern.endsWith('*') ? mark.startsWith(pattern.slice(0, -1)) : mark === pattern;
}
