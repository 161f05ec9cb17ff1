import { formatTime } from '../../../core/time.ts';
import type { PeriodView } from '../../../service/api/index.ts';
import { minuteAt } from '../../format/calendar.ts';
import { formatCount, sumOf } from '../../format/numbers.ts';
import { basisOf, LOAD_NAMES } from '../../format/terms.ts';
import type { Tone } from './chart/model.ts';
import { type CarMark, type CarMonth, type Detail, periodId, spanOf, timesOf } from './marks.ts';

const UNCONFIRMED =
  'The next advice comes from another road, so the car changed hands at a time that the ledger does not know.';

function toneOf(party: string, { road, timeline }: CarMonth): Tone {
  if (party === road) return 'own';
  return party === timeline.owner ? 'owner' : 'other';
}

/** The hours before the car's first known event. */
function unknownMarks(lane: string, { timeline, month }: CarMonth): CarMark[] {
  const first = timeline.periods[0];
  const end = first ? minuteAt(first.start) : month.end;
  if (end <= month.start) return [];
  const hours = formatCount(timeline.unknownHours);
  const detail: Detail = {
    title: 'Unknown time',
    facts: [...timesOf(formatTime(month.start), formatTime(end)), ['Hours', hours]],
    why: 'The ledger has no event for this car before then, so nobody is billed for these hours. Import the earlier month’s advices to fill them in.',
    evidence: [],
  };
  return [
    {
      id: `unknown-${lane}`,
      start: month.start,
      end,
      label: 'Unknown',
      note: `${hours} h`,
      tone: 'unknown',
      doubtful: true,
      detail,
    },
  ];
}

/** Periods in a row that `keyOf` cannot tell apart. Those with no key are left out. */
function runsOf(periods: PeriodView[], keyOf: (period: PeriodView) => string | null): [PeriodView, ...PeriodView[]][] {
  const runs: [PeriodView, ...PeriodView[]][] = [];
  for (const period of periods) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    if (run && last && last.end === period.start && keyOf(last) === keyOf(period)) run.push(period);
    else if (keyOf(period) !== null) runs.push([period]);
  }
  return runs;
}

function periodDetail(title: string, period: PeriodView): Detail {
  return {
    title,
    facts: [
      ...timesOf(period.start, period.end),
      ['Hours', formatCount(period.hours)],
      ['Basis', basisOf(period)],
      ['Load', LOAD_NAMES[period.status]],
    ],
    why: period.why,
    evidence: period.evidence,
  };
}

/** The interchange that gave a road the car at the start of a period, if the month has it. */
function receiptOf(
  period: PeriodView,
  { timeline }: CarMonth,
): { why: string; evidence: PeriodView['evidence'] } | undefined {
  return timeline.interchanges.findLast(({ at, to }) => at === period.start && to === period.possession);
}

export function possessionMarks(car: CarMonth): CarMark[] {
  const runs = runsOf(car.timeline.periods, (period) => `${period.possession} ${period.unconfirmed}`);
  const marks = runs.map((run): CarMark => {
    const [first] = run;
    const { possession, start, unconfirmed } = first;
    const { end } = run.at(-1) ?? first;
    const hours = formatCount(sumOf(run, (period) => period.hours));
    const { why, evidence } = receiptOf(first, car) ?? first;
    return {
      ...spanOf({ start, end }),
      id: `possession-${start}`,
      label: possession,
      note: unconfirmed ? 'unconfirmed' : `${hours} h`,
      tone: toneOf(possession, car),
      doubtful: unconfirmed,
      detail: {
        title: `${possession} has the car${unconfirmed ? ' (unconfirmed)' : ''}`,
        facts: [...timesOf(start, end), ['Hours', hours]],
        why: unconfirmed && why !== first.why ? `${why} ${UNCONFIRMED}` : why,
        evidence,
      },
    };
  });
  return [...unknownMarks('possession', car), ...marks];
}

export function liabilityMarks(car: CarMonth): CarMark[] {
  const marks = car.timeline.periods.map((period): CarMark => {
    const { liable, basis, unconfirmed } = period;
    const notes = [
      basis !== 'possession' && basisOf(period),
      `${formatCount(period.hours)} h`,
      unconfirmed && 'unconfirmed',
    ];
    return {
      ...spanOf(period),
      id: periodId(period),
      label: liable,
      note: notes.filter(Boolean).join(' · '),
      tone: toneOf(liable, car),
      doubtful: unconfirmed,
      detail: periodDetail(`${liable} is liable${unconfirmed ? ' (unconfirmed)' : ''}`, period),
    };
  });
  return [...unknownMarks('liability', car), ...marks];
}

export function ddctMarks({ timeline }: CarMonth): CarMark[] {
  return runsOf(timeline.periods, (period) => period.mark).map((run) => {
    const [first] = run;
    const whole = { ...first, end: (run.at(-1) ?? first).end, hours: sumOf(run, (period) => period.hours) };
    return {
      ...spanOf(whole),
      id: `ddct-${whole.start}`,
      label: whole.mark ?? '',
      note: `DDCT · ${formatCount(whole.hours)} h`,
      tone: 'ddct',
      detail: periodDetail(`DDCT period ${whole.mark}`, whole),
    };
  });
}
