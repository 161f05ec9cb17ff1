import { last, runsOf, sum } from '../../../core/common/lists.ts';
import { UNKNOWN_ROAD } from '../../../core/common/marks.ts';
import { formatTime } from '../../../core/common/time.ts';
import { sentences } from '../../../core/common/words.ts';
import { reasonsOf } from '../../../core/doubts/words.ts';
import type { PeriodView, TimelineReply } from '../../../service/api/index.ts';
import { minuteAt } from '../../format/calendar.ts';
import { periodId } from '../../format/mark-ids.ts';
import { formatCount } from '../../format/numbers.ts';
import { basisOf } from '../../format/terms.ts';
import type { Tone } from './chart/model.ts';
import {
  type CarMark,
  type CarMonth,
  type Detail,
  hoursText,
  idOn,
  notesOf,
  originOf,
  partyName,
  spanOf,
  timesOf,
} from './marks.ts';

/** Periods in a row, taken as one. */
interface Run extends PeriodView {
  periods: PeriodView[];
}

function toneOf(party: string, { road, official }: CarMonth): Tone {
  if (party === UNKNOWN_ROAD) return 'unknown';
  if (party === road) return 'own';
  return party === official.owner ? 'owner' : 'other';
}

/** The hours before the car's first known event. */
function unknownMarks(lane: string, { month }: CarMonth, timeline: TimelineReply): CarMark[] {
  const first = timeline.periods[0];
  const span = { start: month.start, end: first ? minuteAt(first.start) : month.end };
  if (span.end <= span.start) return [];
  const detail: Detail = {
    title: 'Unknown time',
    origin: originOf(timeline),
    facts: [...timesOf(formatTime(span.start), formatTime(span.end)), ['Hours', formatCount(timeline.unknownHours)]],
    why: 'The ledger has no event for this car before then, so nobody is billed for these hours. Import the earlier month’s advices to fill them in.',
    evidence: [],
  };
  const id = idOn(timeline, `unknown-${lane}`);
  const notes = [hoursText(timeline.unknownHours)];
  return [{ ...span, id, label: 'Unknown', notes, tone: 'unknown', doubtful: true, detail }];
}

/** Joins the periods in a row that `keyOf` cannot tell apart. */
function joined({ periods }: TimelineReply, keyOf: (period: PeriodView) => string | null): Run[] {
  return runsOf(periods, (a, b) => a.end === b.start && keyOf(a) === keyOf(b)).map((run) => ({
    ...run[0],
    end: last(run).end,
    hours: sum(run, (period) => period.hours),
    unconfirmedHours: sum(run, (period) => period.unconfirmedHours),
    evidence: run.flatMap((period) => period.evidence),
    periods: run,
  }));
}

function doubtNote({ unconfirmed, unconfirmedHours, hours }: Run): string | false {
  return unconfirmed && (unconfirmedHours < hours ? `${hoursText(unconfirmedHours)} unconfirmed` : 'unconfirmed');
}

function runDetail(title: string, run: Run, timeline: TimelineReply): Detail {
  const loaded = sum(run.periods, ({ status, hours }) => (status === 'L' ? hours : 0));
  return {
    title: `${title}${run.unconfirmed ? ' (unconfirmed)' : ''}`,
    origin: originOf(timeline),
    facts: [
      ...timesOf(run.start, run.end),
      ['Hours', formatCount(run.hours)],
      ['Loaded', formatCount(loaded)],
      ['Empty', formatCount(run.hours - loaded)],
      ['Unconfirmed', run.unconfirmed ? formatCount(run.unconfirmedHours) : null],
    ],
    why: run.why,
    evidence: run.evidence,
  };
}

export function possessionMarks(car: CarMonth): CarMark[] {
  const { official } = car;
  const marks = joined(official, (period) => `${period.possession} ${period.unconfirmed}`).map((run): CarMark => {
    const { possession, start, unconfirmed } = run;
    const receipt = official.interchanges.findLast(({ at, to }) => at === start && to === possession);
    const told = receipt && {
      why: sentences(receipt.why, reasonsOf(run.periods.flatMap(({ doubts }) => doubts))),
      evidence: receipt.evidence,
    };
    return {
      ...spanOf(run),
      id: `possession-${start}`,
      label: possession,
      notes: notesOf(hoursText(run.hours), doubtNote(run)),
      tone: toneOf(possession, car),
      doubtful: unconfirmed,
      detail: { ...runDetail(`${possession} has the car`, run, official), ...told },
    };
  });
  return [...unknownMarks('possession', car, official), ...marks];
}

/** A change of load alone does not break a bar. */
export function liabilityMarks(car: CarMonth, timeline: TimelineReply): CarMark[] {
  const runs = joined(timeline, ({ liable, unconfirmed, why }) => `${liable} ${unconfirmed} ${why}`);
  const marks = runs.map((run): CarMark => {
    const { liable, basis, unconfirmed } = run;
    const isUnknown = liable === UNKNOWN_ROAD;
    return {
      ...spanOf(run),
      id: idOn(timeline, periodId(run)),
      parts: run.periods.map((period) => idOn(timeline, periodId(period))),
      label: partyName(liable),
      shortLabel: isUnknown ? '?' : undefined,
      notes: notesOf(hoursText(run.hours), basis !== 'possession' && basisOf(run), doubtNote(run)),
      tone: toneOf(liable, car),
      doubtful: unconfirmed || isUnknown,
      detail: runDetail(`${isUnknown ? 'An unknown road' : liable} is liable`, run, timeline),
    };
  });
  return [...unknownMarks('liability', car, timeline), ...marks];
}

export function ddctMarks(timeline: TimelineReply): CarMark[] {
  return joined(timeline, (period) => period.mark).flatMap((run): CarMark[] => {
    if (run.mark === null) return [];
    const id = idOn(timeline, `ddct-${run.start}`);
    const detail = runDetail(`DDCT period ${run.mark}`, run, timeline);
    return [
      { ...spanOf(run), id, label: run.mark, notes: ['DDCT', hoursText(run.hours)], snug: true, tone: 'ddct', detail },
    ];
  });
}
