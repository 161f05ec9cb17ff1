import type { Car } from '../common/car.ts';
import { contains, type Minute } from '../common/time.ts';
import { type AssignmentRow, termSpan } from '../records/rows.ts';
import type { Equipment } from './equipment.ts';
import type { Reference } from './reference.ts';

/** The rows that assign a car to a loading point on a road, whatever their dates, earliest first. */
export function assignmentsOf(reference: Reference, car: Car, road: string): AssignmentRow[] {
  return reference.assignments
    .covering(car)
    .filter((row) => row.road === road)
    .sort((a, b) => (a.fromDate ?? 0) - (b.fromDate ?? 0) || b.fromNumber - a.fromNumber || a.toNumber - b.toNumber);
}

/**
 * Whether a car is assigned under Rule 22. Rule 5 starts where Rule 22 stops (§5.3.20), so the two must agree. The
 * assignments table gives a road and dates, so it decides wherever it has the car on that road.
 */
export function isAssigned(
  reference: Reference,
  { car, equipment }: { car: Car; equipment: Equipment },
  road: string,
  at: Minute,
): boolean {
  const rows = assignmentsOf(reference, car, road);
  return rows.length > 0 ? rows.some((row) => contains(termSpan(row), at)) : (equipment.row?.assigned ?? false);
}
