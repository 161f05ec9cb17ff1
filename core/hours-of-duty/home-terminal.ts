import type { Minute } from '../common/time.ts';
import { type DutyRecord, isRelocation } from './record.ts';
import type { Tour } from './tour.ts';

/** When and where a tour left the employee. A place is null if no row names it. */
export interface Release {
  at: Minute;
  place: string | null;
  home: string | null;
}

/** The time off between two tours. */
export interface Rest extends Release {
  /** Its longest unbroken part that is not known to be away from the home terminal. */
  minutesAtHome: number;
  /** The first part that is known to be away. */
  away: { place: string; home: string } | null;
}

/** Fills in one employee's home terminal, in records that are in time order. The first one given also holds before its row. */
export function withHomes(records: readonly DutyRecord[]): DutyRecord[] {
  let home = records.find((record) => record.home)?.home ?? null;
  return records.map((record) => {
    home = record.home ?? home;
    return { ...record, home };
  });
}

/** `rows` are the tour's, with the relocations that lead to it, each of which may change the place or the home terminal. */
export function restBefore(tour: Tour, rows: readonly DutyRecord[], release: Release): Rest {
  const steps = [...rows.filter((row) => isRelocation(row) && row.start <= tour.start), tour.records[0]];
  const rest: Rest = { ...release, place: release.place ?? steps[0]?.from ?? null, minutesAtHome: 0, away: null };
  let last = release;
  let atHomeSince = release.at;
  for (const next of steps) {
    const { home } = last;
    const place = last.place ?? next.from;
    if (home && place && place !== home && next.start > last.at) {
      rest.away ??= { place, home };
      atHomeSince = next.start;
    }
    rest.minutesAtHome = Math.max(rest.minutesAtHome, next.start - atHomeSince);
    last = { at: next.start, place: next.to, home: next.home };
  }
  return rest;
}

/** A home terminal written unlike the locations would make every place away from home, and allow every seventh day. */
export function unvisitedHomeNotes(records: readonly DutyRecord[]): string[] {
  const places = new Set(records.flatMap(({ from, to }) => [from ?? [], to ?? []].flat()));
  const homes = new Set(records.flatMap(({ home }) => home ?? []));
  return [...homes]
    .filter((home) => !places.has(home))
    .map(
      (home) =>
        `No row of this employee starts or ends at the home terminal ${home}, so ` +
        (places.size > 0
          ? 'every place named is taken as away from it. Write it as the locations are written.'
          : 'every rest is taken as spent there. Fill in start_location and end_location.'),
    );
}
