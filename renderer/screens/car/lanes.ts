import type { Lane } from './chart/model.ts';
import type { CarMark, CarMonth } from './marks.ts';
import { ddctMarks, liabilityMarks, possessionMarks } from './period-marks.ts';
import { findingMarks, interchangeMarks, statementMarks, transferMarks } from './record-marks.ts';

interface LaneSpec {
  title: string;
  emptyText: string | ((car: CarMonth) => string);
  sources: ((car: CarMonth) => CarMark[])[];
}

/** From top to bottom. A lane draws the marks of each of its sources. */
const LANES: LaneSpec[] = [
  { title: 'Interchanges', emptyText: 'None this month', sources: [interchangeMarks] },
  { title: 'Possession', emptyText: 'Not known', sources: [possessionMarks] },
  { title: 'Liability', emptyText: 'Not known', sources: [liabilityMarks] },
  { title: 'Transfers', emptyText: 'No transfer of liability or DDCT period', sources: [transferMarks, ddctMarks] },
  { title: 'Statement', emptyText: 'No statement line', sources: [statementMarks] },
  {
    title: 'Findings',
    emptyText: ({ findings }) => (findings ? 'No findings' : 'Not checked yet'),
    sources: [findingMarks],
  },
];

export function lanesOf(car: CarMonth): Lane<CarMark>[] {
  return LANES.map(({ title, emptyText, sources }) => ({
    title,
    emptyText: typeof emptyText === 'string' ? emptyText : emptyText(car),
    marks: sources.flatMap((marksOf) => marksOf(car)).sort((a, b) => a.start - b.start),
  }));
}
