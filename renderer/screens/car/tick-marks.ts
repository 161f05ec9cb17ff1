import { capitalized, fullTime } from '../../../core/common/words.ts';
import type { EventView, InterchangeView, TimelineReply } from '../../../service/api/index.ts';
import { LOAD_NAMES } from '../../format/terms.ts';
import type { Glyph } from './chart/model.ts';
import { type CarMark, type CarMonth, eventId, idOn, notesOf, originOf, spanOf } from './marks.ts';

function twinIn({ interchanges }: TimelineReply, { at, from, to }: InterchangeView): InterchangeView | undefined {
  return interchanges.find((other) => other.at === at && other.from === from && other.to === to);
}

/** Whether either timeline has an interchange that the other lacks, or gives a different time. */
export function interchangesDiffer({ official, replayed }: CarMonth): boolean {
  return (
    official.interchanges.some((one) => !twinIn(replayed, one)) ||
    replayed.interchanges.some((one) => !twinIn(official, one))
  );
}

export function interchangeMarks(timeline: TimelineReply, other: TimelineReply): CarMark[] {
  return timeline.interchanges.map((interchange, index) => {
    const { at, from, to, splc, status, code, section, why, evidence } = interchange;
    const twin = twinIn(other, interchange);
    const otherWord =
      twin?.step === 'official' ? 'The ledger has no report of it, so the replay follows this advice.' : twin?.why;
    return {
      ...spanOf({ start: at, end: at }),
      id: idOn(timeline, `interchange-${index}`),
      label: `${from} → ${to}`,
      shortLabel: `→ ${to}`,
      notes: notesOf(`code ${code}`, !twin && (timeline.replay ? 'not official' : 'not in the replay')),
      tone: 'plain',
      glyph: twin ? 'post' : 'flag',
      detail: {
        title: `Interchange from ${from} to ${to}`,
        origin: originOf(timeline),
        facts: [
          ['At', fullTime(at)],
          ['SPLC', splc || null],
          ['Load', LOAD_NAMES[status]],
          ['Data type', code],
          ['Manual', section ? `§${section}` : null],
        ],
        why,
        sections: [
          [
            other.replay ? 'In the replay' : 'In the official timeline',
            otherWord ?? 'There is no such interchange at this time.',
          ],
        ],
        evidence: [...evidence, ...(twin?.evidence ?? [])],
      },
    };
  });
}

export function glyphOf({ kind, setAside }: EventView): Glyph {
  if (setAside) return 'cross';
  if (kind === 'movement') return 'dot';
  return kind === 'report' ? 'diamond' : 'square';
}

/** Our own road's name is left off its events. */
export function eventMarks({ replayed, road }: CarMonth): CarMark[] {
  return replayed.events.map((event, index) => ({
    ...spanOf({ start: event.at, end: event.at }),
    id: eventId(index),
    label: capitalized(event.title.replace(`${road}'s `, '')),
    notes: event.setAside ? [`set aside: ${event.setAside.replaceAll('-', ' ')}`] : [],
    tone: 'plain',
    glyph: glyphOf(event),
    detail: {
      title: capitalized(event.title),
      origin: event.setAside ? 'Set aside' : undefined,
      facts: [
        ['At', fullTime(event.at)],
        ['Road', event.road],
      ],
      why: event.why,
      evidence: event.evidence,
    },
  }));
}
