import type { Span } from '../../../core/common/time.ts';
import { isLive } from '../../../core/findings/status.ts';
import type { TimelineReply } from '../../../service/api/index.ts';
import { covering } from '../../components/chart/viewport.ts';
import { findingId, periodId } from '../../format/mark-ids.ts';
import type { Lane } from './chart/model.ts';
import { differenceMarks, findingMarks } from './dispute-marks.ts';
import type { CarMark, CarMonth } from './marks.ts';
import { ddctMarks, liabilityMarks, possessionMarks } from './period-marks.ts';
import { reliefMarks, statementMarks, transferMarks } from './record-marks.ts';
import { eventMarks, interchangeMarks, interchangesDiffer } from './tick-marks.ts';

export type CarLane = Lane<CarMark>;

/** Liability and possession fill the month whatever happens in it. */
const WHOLE_MONTH_LANES = ['Possession', 'Official liability', 'Replayed liability', 'Statement'];

/**
 * From top to bottom. The two liabilities face each other across their difference, each with its causes on the far
 * side. A lane with nothing to draw and nothing to say is left out.
 */
export function lanesOf(car: CarMonth): CarLane[] {
  const { official, replayed, findings, month } = car;
  const events = eventMarks(car);
  const relief = (timeline: TimelineReply): CarMark[] => [...transferMarks(timeline, month), ...ddctMarks(timeline)];
  const [posted, earned] = [relief(official), relief(replayed)];
  const anyRelief = posted.length + earned.length > 0;
  const lane = (title: string, marks: CarMark[], emptyText = '', look: Partial<CarLane> = {}): CarLane[] =>
    marks.length > 0 || emptyText
      ? [{ title, marks: marks.sort((a, b) => a.start - b.start), emptyText, ...look }]
      : [];
  return [
    lane(
      'Events',
      events.filter(({ glyph }) => glyph !== 'cross'),
      'No report this month',
      { ruled: true },
    ),
    lane(
      'Set aside',
      events.filter(({ glyph }) => glyph === 'cross'),
    ),
    lane('Possession', possessionMarks(car)),
    lane('Official interchanges', interchangeMarks(official, replayed), 'None this month', { ruled: true }),
    lane('Official transfers', posted, anyRelief ? 'None posted' : ''),
    lane('Official liability', liabilityMarks(car, official), '', { main: true }),
    lane('Difference', differenceMarks(car), 'None'),
    lane('Replayed liability', liabilityMarks(car, replayed), '', { main: true }),
    lane('Replayed transfers', earned, anyRelief ? 'None in the replay' : ''),
    interchangesDiffer(car)
      ? lane('Replayed interchanges', interchangeMarks(replayed, official), 'None this month')
      : [],
    lane('Relief to reclaim', reliefMarks(car), '', { ruled: true }),
    lane('Statement', statementMarks(car), 'No statement line', { ruled: true }),
    lane('Findings', findingMarks(car), findings ? 'No findings' : 'Not checked yet'),
  ].flat();
}

/** The part of the month in which anything happens. */
export function openingView(lanes: readonly CarLane[], month: Span): Span {
  const activity = lanes.flatMap(({ title, marks }) => (WHOLE_MONTH_LANES.includes(title) ? [] : marks));
  return covering(
    activity.filter((mark) => !mark.unplaced),
    month,
  );
}

/** The mark with that id. Failing that, what most needs a look: a finding, a difference, or our own first hours. */
export function chosenMark(car: CarMonth, lanes: readonly CarLane[], id: string | undefined): CarMark | undefined {
  const marks = lanes.flatMap((lane) => lane.marks);
  const withId = (wanted: string | undefined): CarMark | undefined =>
    wanted === undefined ? undefined : marks.find((mark) => mark.id === wanted || mark.parts?.includes(wanted));
  const finding = car.findings?.find(isLive);
  const { periods } = car.official;
  const period = periods.find(({ liable }) => liable === car.road) ?? periods[0];
  return (
    withId(id) ??
    withId(finding && findingId(finding)) ??
    marks.find(({ tone }) => tone === 'difference') ??
    withId(period ? periodId(period) : 'unknown-liability')
  );
}
