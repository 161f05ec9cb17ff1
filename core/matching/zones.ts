import { MINUTES_PER_HOUR } from '../common/time.ts';

/** Standard time in minutes from UTC, by an indicator's first letter. T is Atlantic, and A is Alaska (§2.1.1). */
const STANDARD_OFFSETS: Record<string, number> = { N: -210, T: -240, E: -300, C: -360, M: -420, P: -480, A: -540 };

/**
 * The minutes to add to a time in one zone to get a location's local time; null when either zone is unknown. A location
 * whose zone is a single letter is on daylight time whenever the report is.
 */
export function zoneOffset(reported: string, place: string | null): number | null {
  const from = STANDARD_OFFSETS[reported.charAt(0)];
  const to = STANDARD_OFFSETS[place?.charAt(0) ?? ''];
  if (from === undefined || to === undefined || !place) return null;
  const daylight = place.length === 1 ? 0 : Number(place[1] === 'D') - Number(reported[1] === 'D');
  return to - from + daylight * MINUTES_PER_HOUR;
}
