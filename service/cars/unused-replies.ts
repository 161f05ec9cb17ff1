import { groupBy } from '../../core/common/lists.ts';
import type { Minute } from '../../core/common/time.ts';
import { STATUS_WORDS, sentences } from '../../core/common/words.ts';
import type { CarHistory } from '../../core/history/car-history.ts';
import { compareReplied } from '../../core/history/replies/copies.ts';
import { isSameInterchange, isSettled } from '../../core/history/replies/interchanges.ts';
import { isReported } from '../../core/history/replies/movements.ts';
import { repliedAbout } from '../../core/history/replies/record.ts';
import { formatReply } from '../../core/liability/explain.ts';
import { DATA_TYPE_MEANINGS } from '../../core/records/codes.ts';
import { eventName } from '../../core/records/event-codes.ts';
import type { RepliedInterchange, RepliedMovement } from '../../core/records/event-reports.ts';
import type { SourceLine } from '../../core/records/facts.ts';

type Event = RepliedInterchange | RepliedMovement;

interface UnusedReply {
  at: Minute;
  road: string;
  title: string;
  why: string;
  evidence: SourceLine[];
}

function nameOf(event: Event): Pick<UnusedReply, 'road' | 'title'> {
  if (event.about === 'movement') return { road: event.road, title: `${event.road}'s ${eventName(event.event)}` };
  const { from, to, side } = event;
  return side === 'delivery'
    ? { road: from, title: `${from}'s delivery to ${to}` }
    : { road: to, title: `${to}'s receipt from ${from}` };
}

function whyUnused(event: Event): string {
  if (event.about === 'movement') return 'It does not place the car on a road that officially had it then';
  if (isSettled(event)) return 'The official record has another time or other roads';
  if (event.code === null) return "It is a road's report, which LCS had not yet judged";
  return `Its LCS status is ${event.code} (${DATA_TYPE_MEANINGS[event.code]}), which does not make its time official`;
}

/** The events in query replies that the timeline does not already show. */
export function unusedReplies({ facts, evidence, official }: CarHistory): UnusedReply[] {
  const used = new Set(evidence.movements.flatMap((movement) => movement.evidence));
  const shown = [...official.interchanges, ...facts.report];
  const unused = [
    ...repliedAbout(facts, 'interchange').filter((one) => !shown.some((other) => isSameInterchange(one, other))),
    ...repliedAbout(facts, 'movement').filter((one) => !used.has(one) && !isReported(one, facts.movement)),
  ];
  return [...groupBy(unused.sort(compareReplied), (one) => `${one.at}|${nameOf(one).title}`).values()].map((copies) => {
    const latest = copies.at(-1) as Event;
    const why = sentences(
      `The car is ${STATUS_WORDS[latest.status]}.`,
      formatReply(latest),
      `${whyUnused(latest)}, so it moves no hours.`,
    );
    return { at: latest.at, ...nameOf(latest), why, evidence: copies };
  });
}
