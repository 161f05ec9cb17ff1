import { type Month, monthOf } from '../common/time.ts';
import { ConsecutiveDays } from './consecutive-days.ts';
import { toursIn } from './grouping.ts';
import { type Release, restBefore, unvisitedHomeNotes, withHomes } from './home-terminal.ts';
import { excessService } from './hours.ts';
import { Months, type MonthTotals } from './months.ts';
import { byTime, type DutyRecord, isRelocation } from './record.ts';
import { missingComments, overlaps, Whereabouts } from './reporting.ts';
import { RestDue } from './rest.ts';
import { type DutyProblem, type Tour, tourOf } from './tour.ts';

export interface CheckedTour extends Tour {
  /** Its records, with the relocations that lead to it. */
  rows: DutyRecord[];
  /** Null for an employee's first tour, since nothing is known before it. */
  priorOffMinutes: number | null;
  /** Since the employee was last relieved of a duty tour, whatever deadheads and classes came between. */
  sinceServiceMinutes: number | null;
  /** Null unless the tour holds covered service. */
  consecutiveDays: number | null;
  /** The totals, through this tour, of the month in which it starts. */
  running: MonthTotals;
  problems: DutyProblem[];
}

/** Checks one employee's records, which may come in any order. */
export function checkEmployee(records: readonly DutyRecord[]): {
  tours: CheckedTour[];
  months: Map<Month, MonthTotals>;
} {
  const ordered = withHomes(records.toSorted(byTime));
  const relocations = ordered.filter(isRelocation);
  const worked = toursIn(ordered.filter((record) => !isRelocation(record)));
  // If there are no tours, each relocation becomes one, so that its problems are still found.
  const tours = worked.length > 0 ? worked : relocations.splice(0).map((relocation) => tourOf([relocation]));
  const months = new Months();
  const consecutive = new ConsecutiveDays();
  const whereabouts = new Whereabouts();
  const restDue = new RestDue();
  let release: Release | undefined;
  let latestDuty: Tour | undefined;
  const checked = tours.map((tour, index): CheckedTour => {
    const previous = tours[index - 1];
    const later = index === tours.length - 1 ? -1 : relocations.findIndex(({ start }) => start >= tour.released);
    const rows = [...relocations.splice(0, later < 0 ? relocations.length : later), ...tour.records].sort(byTime);
    const priorOffMinutes = previous ? tour.start - previous.released : null;
    const sinceServiceMinutes = latestDuty ? tour.start - latestDuty.relieved : null;
    if (tour.kind === 'duty') latestDuty = tour;
    const streak = consecutive.add(tour, release && restBefore(tour, rows, release));
    const problems = [
      ...excessService(tour),
      ...restDue.add(tour),
      ...months.add(tour),
      ...streak.problems,
      ...whereabouts.gapsIn(tour, rows),
      ...missingComments(tour, rows),
      ...overlaps(tour),
    ];
    release = { at: tour.released, place: whereabouts.placeName, home: rows.at(-1)?.home ?? null };
    const running = months.of(monthOf(tour.start));
    return { ...tour, rows, priorOffMinutes, sinceServiceMinutes, consecutiveDays: streak.days, running, problems };
  });
  checked[0]?.notes.push(...unvisitedHomeNotes(ordered));
  return { tours: checked, months: months.totals };
}
