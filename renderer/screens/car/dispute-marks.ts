import { overlap } from '../../../core/common/time.ts';
import { sentences } from '../../../core/common/words.ts';
import { FINDING_KINDS } from '../../../core/findings/kinds.ts';
import { isLive } from '../../../core/findings/status.ts';
import type { PeriodView, TimelineReply } from '../../../service/api/index.ts';
import { findingId } from '../../format/mark-ids.ts';
import { countOf, formatCount, formatMoney } from '../../format/numbers.ts';
import { type Difference, differencesOf } from './differences.ts';
import { type CarMark, type CarMonth, hoursText, notesOf, spanOf, timesOf } from './marks.ts';

function periodsOver({ periods }: TimelineReply, { start, end }: Difference): PeriodView[] {
  return periods.filter((period) => period.start < end && period.end > start);
}

function reasons(periods: PeriodView[]): string {
  return [...new Set(periods.map(({ why }) => why))].join(' ') || 'It has no event for the car that early.';
}

export function differenceMarks(car: CarMonth): CarMark[] {
  const { official, replayed, road } = car;
  return differencesOf(car).map((difference) => {
    const { start, end, hours, ours, official: from, replayed: to } = difference;
    const [posted, earned] = [periodsOver(official, difference), periodsOver(replayed, difference)];
    const doubtful = [...posted, ...earned].some(({ unconfirmed }) => unconfirmed);
    return {
      ...spanOf(difference),
      id: `difference-${start}`,
      label: hoursText(hours),
      notes: notesOf(`${from} → ${to}`, !ours && `not ${road}’s hours`, doubtful && 'unconfirmed'),
      doubtful,
      tone: 'difference',
      detail: {
        title: `${countOf(hours, 'hour')}: ${from} officially, ${to} in the replay`,
        why: sentences(
          'Railinc’s advices and the replay of the ledger’s reports disagree on who is liable.',
          !ours &&
            `${road} neither pays nor earns these hours, and is not told of other roads’ interchanges, so the official timeline may only be incomplete.`,
        ),
        facts: [...timesOf(start, end), ['Hours', formatCount(hours)]],
        sections: [
          [`Official: ${from}`, reasons(posted)],
          [`Replayed: ${to}`, reasons(earned)],
        ],
        evidence: [...posted, ...earned].flatMap((period) => period.evidence),
      },
    };
  });
}

/** A bar for each run of a finding's hours. Its figures are the whole finding's, so only the first bar shows them. */
export function findingMarks({ findings, month }: CarMonth): CarMark[] {
  return (findings ?? []).flatMap((finding) => {
    const { kind, cents, hours, state, direction, unconfirmed, note, reclaim } = finding;
    const { title } = FINDING_KINDS[kind];
    const lights = finding.disputed.flatMap((run) => overlap(spanOf(run), month) ?? []);
    const notes = notesOf(
      state !== 'open' && (state === 'claimed' ? 'in a reclaim' : state),
      cents !== 0 &&
        `${direction === 'none' || cents === null ? '' : `${direction} `}${formatMoney(cents)}${unconfirmed ? ' unconfirmed' : ''}`,
      hours > 0 && hoursText(hours),
    );
    const detail: CarMark['detail'] = {
      title,
      finding,
      why: finding.explanation,
      facts: [['Reclaim', reclaim === null ? null : `No. ${reclaim}`]],
      sections: [
        ['What to do', isLive(finding) ? finding.remedy : ''],
        ['Note', note ?? ''],
      ],
      evidence: finding.evidence,
    };
    return (lights.length > 0 ? lights : [month]).map(
      (span, index): CarMark => ({
        ...span,
        id: index === 0 ? findingId(finding) : `${findingId(finding)}-${index}`,
        label: title,
        notes: index === 0 ? notes : ['continued'],
        tone: isLive(finding) ? 'finding' : 'plain',
        doubtful: unconfirmed,
        unplaced: lights.length === 0,
        lights,
        detail,
      }),
    );
  });
}
