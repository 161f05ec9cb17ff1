/** A placeholder for a responsible road that the ledger does not show. No real mark is lowercase. */
export const UNKNOWN_ROAD = 'unknown';

/** As a to-road, these put hire in the owner's account (§10.3). */
export function isDdctMark(road: string): boolean {
  return road === 'DSP7' || road === 'DVR7' || road === 'SHP7' || road === 'DSP8' || road === 'SHP8' || road === 'DEAD';
}

/** Shops, truckers, ports and storage take a car without taking its hire (§2.1). */
export function isNonPaying(road: string): boolean {
  return road === 'SHOP' || road === 'TRUK' || road === 'PORT' || road === 'STOR';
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
