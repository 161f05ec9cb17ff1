import { compareText } from '../common/lists.ts';
import { isRailroad } from '../common/marks.ts';
import { contains, type Minute, type Span } from '../common/time.ts';
import type { Interchange } from '../liability/timeline.ts';
import { DDCT_ACTIONS, type DdctStep } from '../records/event-reports.ts';

/** From a car's entry into DDCT to its repair or release from the shop. An open or dismantled one has no end. */
export interface Incident extends Span {
  rule: 7 | 8;
  road: string;
  steps: DdctStep[];
}

function compareSteps(a: DdctStep, b: DdctStep): number {
  return (
    a.at - b.at ||
    DDCT_ACTIONS.indexOf(a.action) - DDCT_ACTIONS.indexOf(b.action) ||
    a.rule - b.rule ||
    compareText(a.road, b.road)
  );
}

/**
 * Railinc does not report a repair, only the record that takes the car out of the shop's mark (§10.4). An interchange
 * to SHOP during the incident also puts the car under that mark (§10.3).
 */
function endAtRelease(incident: Incident | undefined, advices: readonly Interchange[], before: Minute): void {
  if (incident?.end !== Infinity || incident.steps.at(-1)?.action === 'dismantle') return;
  const during = advices.filter(({ at }) => at > incident.start && at < before);
  const shoppedAt = during.find(({ to }) => to === 'SHOP')?.at ?? Infinity;
  const release = during.find(
    ({ at, from, to }) => isRailroad(to) && (from === 'SHP7' || from === 'SHP8' || (from === 'SHOP' && at > shoppedAt)),
  );
  if (release) incident.end = release.at;
}

/**
 * A table may lack an incident's first rows, so any step opens one. Nothing follows a dismantling. `advices` are the
 * official interchanges, in order of time.
 */
export function incidentsOf(steps: readonly DdctStep[], advices: readonly Interchange[] = []): Incident[] {
  const incidents: Incident[] = [];
  for (const step of steps.toSorted(compareSteps)) {
    let incident = incidents.at(-1);
    const previous = incident?.steps.at(-1);
    if (previous?.action === 'dismantle') break;
    if (previous?.at === step.at && previous.action === step.action) continue;
    endAtRelease(incident, advices, step.at);
    // A repair that is entered after the release belongs to the incident that the release ended.
    if (incident && incident.end < step.at && step.action === 'repaired' && previous?.action !== 'repaired') {
      incident.steps.push(step);
      continue;
    }
    if (incident?.end === Infinity && step.action === 'created') incident.end = step.at;
    if (incident?.end !== Infinity) {
      incident = { start: step.at, end: Infinity, rule: step.rule, road: step.road, steps: [] };
      incidents.push(incident);
    }
    incident.steps.push(step);
    if (step.action === 'repaired') incident.end = step.at;
  }
  endAtRelease(incidents.at(-1), advices, Infinity);
  return incidents;
}

export function incidentAt(incidents: readonly Incident[], at: Minute): Incident | undefined {
  return incidents.find((incident) => contains(incident, at));
}
