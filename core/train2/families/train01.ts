import type { InterchangeReport } from '../../records/event-reports.ts';
import { GROUP_START } from '../envelope-layouts.ts';
import { always, type Family } from '../family.ts';
import { defineLayout, type Layout, type ValuesOf } from '../layout.ts';
import { reportOf } from './event-facts.ts';
import { carDetails, REPORT } from './event-fields.ts';

const TABLE = {
  ...GROUP_START,
  from: REPORT.from,
  to: REPORT.to,
  splc: REPORT.splc,
  at: REPORT.atWithoutYear,
} as const;

type Group = ValuesOf<typeof TABLE>;

/** The record has no report type, so its sender tells a delivery from a receipt (§2.1). */
function sideOf(sender: string, { from, to }: Group): InterchangeReport['side'] {
  if (sender === from) return 'delivery';
  return sender === to ? 'receipt' : null;
}

function familyOf(layout: Layout<Group>): Family {
  return always({
    layout,
    detailLayout: carDetails(0),
    facts: (position, group, car) => [reportOf(position, group, car, sideOf(position.origin, group))],
  });
}

/** Interchange reports (§2.1.6). */
export const train01 = familyOf(defineLayout('group', TABLE));

/** Interchange reports with an action code (§2.1.8). */
export const train31 = familyOf(defineLayout('group', { ...TABLE, action: REPORT.interchangeAction }));
