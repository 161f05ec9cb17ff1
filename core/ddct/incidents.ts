import { compareText } from '../lists.ts';
import { DDCT_ACTIONS, type DdctStep } from '../reports.ts';
import { contains, type Minute, type Span } from '../time.ts';

/** From a car's entry into DDCT to its repair. One that is still open, or that ended in dismantling, has no end. */
export interface Incident extends Span {
  rule: 7 | 8;
  /** The road that reported it. */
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

/** A table may lack an incident's first rows, so any step opens one. Nothing follows a dismantling. */
export function incidentsOf(steps: readonly DdctStep[]): Incident[] {
  const incidents: Incident[] = [];
  for (const step of steps.toSorted(compareSteps)) {
    let incident = incidents.at(-1);
    const previous = incident?.steps.at(-1);
    if (previous?.action === 'dismantle') break;
    if (previous?.at === step.at && previous.action === step.action) continue;
    if (incident?.end === Infinity && step.action === 'created') incident.end = step.at;
    if (incident?.end !== Infinity) {
      incident = { start: step.at, end: Infinity, rule: step.rule, road: step.road, steps: [] };
      incidents.push(incident);
    }
    incident.steps.push(step);
    if (step.action === 'repaired') incident.end = step.at;
  }
  return incidents;
}

export function incidentAt(incidents: readonly Incident[], at: Minute): Incident | undefined {
  return incidents.find((incident) => contains(incident, at));
}
