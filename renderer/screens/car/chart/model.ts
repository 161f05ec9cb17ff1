// What the chart draws. It knows nothing of car hire: a new lane is new data.

import type { Span } from '../../../../core/common/time.ts';

export type Tone =
  'own' | 'other' | 'owner' | 'transfer' | 'ddct' | 'relief' | 'plain' | 'finding' | 'difference' | 'unknown';

/** The shape that a tick is drawn with. */
export type Glyph = 'post' | 'flag' | 'diamond' | 'dot' | 'square' | 'cross';

/** A bar, or a tick when it ends where it starts. */
export interface Mark extends Span {
  /** Unique in the chart. */
  id: string;
  label: string;
  /** Replaces a label that does not fit. */
  shortLabel?: string;
  /** Follow the label, as many as there is room for. */
  notes: string[];
  /** Drops its notes rather than move the label outside its bar. */
  snug?: boolean;
  tone: Tone;
  glyph?: Glyph;
  /** The time that is shaded across every lane while it is chosen. */
  lights?: readonly Span[];
  /** Hatched and dashed: the ledger is not sure of it. */
  doubtful?: boolean;
  /** It belongs to the span as a whole but to no time within it, so it is listed rather than drawn. */
  unplaced?: boolean;
}

export interface Lane<Item extends Mark = Mark> {
  title: string;
  /** Set in bold, with taller bars. */
  main?: boolean;
  /** Starts a group of lanes. */
  ruled?: boolean;
  /** In order of their starts. */
  marks: Item[];
  /** Shown in a lane with no marks. */
  emptyText: string;
}

export function isTick(mark: Span): boolean {
  return mark.start === mark.end;
}

/** The row of each mark, so that no bar hides another. Ticks share the first row. */
export function packRows(marks: readonly Span[]): number[] {
  const rowEnds: number[] = [];
  return marks.map((mark) => {
    if (isTick(mark)) return 0;
    const free = rowEnds.findIndex((end) => end <= mark.start);
    const row = free < 0 ? rowEnds.length : free;
    rowEnds[row] = mark.end;
    return row;
  });
}

/** Groups ticks that would hide one another. Each cluster starts at least `gapMinutes` after the one before. */
export function clusters<Item extends Span>(ticks: readonly Item[], gapMinutes: number): [Item, ...Item[]][] {
  const found: [Item, ...Item[]][] = [];
  for (const tick of ticks) {
    const cluster = found.at(-1);
    if (cluster && tick.start - cluster[0].start < gapMinutes) cluster.push(tick);
    else found.push([tick]);
  }
  return found;
}

/** The same time as the spans cover, with none overlapping or touching. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

/** How far a mark is from a moment. One that ends at the moment is farther than one that starts there. */
function distance(mark: Span, at: number): number {
  return Math.max(mark.start - at, isTick(mark) ? at - mark.end : at - mark.end + 1, 0);
}

/**
 * The mark that an arrow key, Home or End leads to: along the lane, or the nearest in time in the next lane that has
 * any.
 */
export function neighbor<Item extends Mark>(
  lanes: readonly Lane<Item>[],
  id: string | undefined,
  key: string,
): Item | undefined {
  const filled = lanes.filter((lane) => lane.marks.length > 0);
  const laneIndex = filled.findIndex((lane) => lane.marks.some((mark) => mark.id === id));
  const marks = filled[laneIndex]?.marks ?? [];
  const index = marks.findIndex((mark) => mark.id === id);
  const from = marks[index];
  if (!from) return filled[0]?.marks[0];
  if (key === 'Home') return marks[0];
  if (key === 'End') return marks.at(-1);
  if (key === 'ArrowLeft') return marks[index - 1];
  if (key === 'ArrowRight') return marks[index + 1];
  const next = filled[laneIndex + (key === 'ArrowUp' ? -1 : 1)];
  return next?.marks.toSorted((a, b) => distance(a, from.start) - distance(b, from.start))[0];
}
