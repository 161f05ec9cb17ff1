import type { Interchange } from '../liability/timeline.ts';
import { AGING_MINUTES } from '../matching/replayed-interchange.ts';
import { type Located, reporterOf } from '../records/event-reports.ts';
import type { Situation } from './draft.ts';

/** An advice gives an SPLC six digits. The road's own report of that interchange may have given it nine. */
export function reportedPlace({ road, history }: Situation, { at, splc }: Pick<Interchange, 'at' | 'splc'>): Located {
  const distance = (report: { at: number }): number => Math.abs(report.at - at);
  const [nearest] = history.evidence.reports
    .filter((report) => report.splc === splc && reporterOf(report) === road && distance(report) <= AGING_MINUTES)
    .sort((a, b) => distance(a) - distance(b));
  return { splc, splcSuffix: nearest?.splcSuffix };
}
