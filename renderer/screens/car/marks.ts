import { UNKNOWN_ROAD } from '../../../core/common/marks.ts';
import type { Span } from '../../../core/common/time.ts';
import { fullTime } from '../../../core/common/words.ts';
import type { Evidence, FindingView, TimelineReply } from '../../../service/api/index.ts';
import { minuteAt } from '../../format/calendar.ts';
import { formatCount } from '../../format/numbers.ts';
import type { Mark } from './chart/model.ts';

/** What the detail pane says about a mark. */
export interface Detail {
  title: string;
  /** Which timeline it comes from. */
  origin?: 'Official' | 'Replayed' | 'Set aside';
  why: string;
  facts: [name: string, value: string | null][];
  sections?: [title: string, text: string][];
  evidence: Evidence[];
  finding?: FindingView;
}

export interface CarMark extends Mark {
  detail: Detail;
  /** The ids of the periods that it joins. Each of them chooses it. */
  parts?: string[];
}

/** One car's month, as one road sees it. */
export interface CarMonth {
  official: TimelineReply;
  replayed: TimelineReply;
  /** Null until they have been computed. */
  findings: FindingView[] | null;
  road: string;
  month: Span;
}

export function eventId(index: number): string {
  return `event-${index}`;
}

/** Keeps the replay's ids apart from the official timeline's. */
export function idOn({ replay }: TimelineReply, id: string): string {
  return replay ? `replayed-${id}` : id;
}

export function originOf({ replay }: TimelineReply): Detail['origin'] {
  return replay ? 'Replayed' : 'Official';
}

export function partyName(party: string | null): string {
  return party === null || party === UNKNOWN_ROAD ? 'Road unknown' : party;
}

export function hoursText(hours: number): string {
  return `${formatCount(hours)} h`;
}

export function notesOf(...notes: (string | false | null)[]): string[] {
  return notes.filter((note) => typeof note === 'string');
}

export function spanOf({ start, end }: { start: string; end: string }): Span {
  return { start: minuteAt(start), end: minuteAt(end) };
}

export function timesOf(start: string, end: string | null): [string, string][] {
  return [
    ['From', fullTime(start)],
    ['To', end ? fullTime(end) : 'Open'],
  ];
}
