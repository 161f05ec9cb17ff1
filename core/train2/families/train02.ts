import { GROUP_START } from '../envelope-layouts.ts';
import { always, type Family } from '../family.ts';
import { defineLayout, type Layout } from '../layout.ts';
import { timeAs } from '../time-types.ts';
import { type EventValues, movementOf } from './event-facts.ts';
import { BOUNDARY_CROSSING, carDetails, REGIONS, REPORT } from './event-fields.ts';

const TABLE = { ...GROUP_START, ...REGIONS, splc: REPORT.splc, at: ['Date and hour', 6, timeAs('MMDDHH')] } as const;

/** The record names no road, so the car is on its sender's line. */
function familyOf(layout: Layout<EventValues>): Family {
  return always({
    layout,
    detailLayout: carDetails(BOUNDARY_CROSSING),
    facts: (position, group, car) => [movementOf(position, group, car, position.origin, BOUNDARY_CROSSING)],
  });
}

/** Boundary crossings (§4.2). */
export const train02 = familyOf(defineLayout('group', TABLE));

/** Corrections to boundary crossings (§4.3). */
export const train32 = familyOf(defineLayout('group', { ...TABLE, action: REPORT.action }));
