// The part of the month that the chart shows, and the scale along it.

import { formatTime, MINUTES_PER_DAY, MINUTES_PER_HOUR, type Minute, type Span } from '../../../core/common/time.ts';
import { shortDate } from '../../format/calendar.ts';

/** Interchanges can be a minute apart, and this is close enough to tell them apart. */
export const NARROWEST_MINUTES = 20;

const AROUND_A_TICK_MINUTES = 12 * MINUTES_PER_HOUR;
const LEAST_OPENING_MARGIN_MINUTES = 12 * MINUTES_PER_HOUR;

const STEPS = [
  1,
  5,
  15,
  30,
  ...[1, 3, 6, 12].map((hours) => hours * MINUTES_PER_HOUR),
  ...[1, 2, 7].map((days) => days * MINUTES_PER_DAY),
];
const LABEL_PIXELS = 52;

export function lengthOf(span: Span): number {
  return span.end - span.start;
}

export function isInView(span: Span, view: Span): boolean {
  return span.start < view.end && (span.end > view.start || span.start === view.start);
}

function limited(length: number, bounds: Span): number {
  return Math.min(lengthOf(bounds), Math.max(NARROWEST_MINUTES, length));
}

function placed(start: number, length: number, bounds: Span): Span {
  const from = Math.max(bounds.start, Math.min(bounds.end - length, start));
  return { start: from, end: from + length };
}

/** Magnifies by `factor`, keeping still the moment that is `anchor` of the way across. */
export function zoomed(view: Span, factor: number, anchor: number, bounds: Span): Span {
  const length = limited(lengthOf(view) / factor, bounds);
  return placed(view.start + anchor * (lengthOf(view) - length), length, bounds);
}

/** Moves later by a share of the view's own length. */
export function panned(view: Span, share: number, bounds: Span): Span {
  return placed(view.start + share * lengthOf(view), lengthOf(view), bounds);
}

/** A view of the span with a margin on each side. A tick is shown among the hours around it. */
export function framing(span: Span, bounds: Span): Span {
  const length = limited(lengthOf(span) * 1.25 || AROUND_A_TICK_MINUTES, bounds);
  return placed((span.start + span.end - length) / 2, length, bounds);
}

/** A view of all the spans, with room after them for a label. With none, or with little left out, it is the whole. */
export function covering(spans: readonly Span[], bounds: Span): Span {
  if (spans.length === 0) return bounds;
  const start = Math.min(...spans.map((span) => span.start));
  const end = Math.max(...spans.map((span) => span.end));
  const margin = Math.max(LEAST_OPENING_MARGIN_MINUTES, (end - start) / 10);
  const view = { start: Math.max(bounds.start, start - margin), end: Math.min(bounds.end, end + 2 * margin) };
  return lengthOf(view) > 0.8 * lengthOf(bounds) ? bounds : view;
}

/** The same view if any of the span is in it, else one as wide with the span's start in the middle. */
export function revealing(view: Span, span: Span, bounds: Span): Span {
  if (isInView(span, view)) return view;
  return placed(span.start - lengthOf(view) / 2, lengthOf(view), bounds);
}

/** How far across the view a moment is, from 0 to 1. Moments outside it stop at its edges. */
export function shareOf(at: Minute, view: Span): number {
  return Math.max(0, Math.min(1, (at - view.start) / lengthOf(view)));
}

/** Where a span lies across the view, as CSS. */
export function placement(span: Span, view: Span): { left: string; width: string } {
  const left = shareOf(span.start, view);
  return { left: `${left * 100}%`, width: `${(shareOf(span.end, view) - left) * 100}%` };
}

export interface Gridline {
  at: Minute;
  label: string;
  midnight: boolean;
}

/** Round times, counted from `origin`, as close together as their labels allow. */
export function gridlines(view: Span, origin: Minute, pixels: number): Gridline[] {
  const step = STEPS.find((minutes) => (minutes / lengthOf(view)) * pixels >= LABEL_PIXELS) ?? 14 * MINUTES_PER_DAY;
  const found: Gridline[] = [];
  for (let at = origin + Math.ceil((view.start - origin) / step) * step; at < view.end; at += step) {
    const time = formatTime(at);
    const midnight = at % MINUTES_PER_DAY === 0;
    found.push({ at, midnight, label: midnight ? shortDate(time) : time.slice(11) });
  }
  return found;
}
