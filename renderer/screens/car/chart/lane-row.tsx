import type { CSSProperties, ReactNode } from 'react';
import { formatTime, type Span } from '../../../../core/time.ts';
import { shortTime } from '../../../format/calendar.ts';
import { isTick, type Lane, type Mark, packRows } from './model.ts';
import { shareOf } from './viewport.ts';

const ROW_PITCH = 26;
const LANE_PADDING = 4;
/** Narrower than this, a bar or the room after a tick has no label: half a word would mislead. */
const LABEL_PIXELS = 30;

export function placement(span: Span, view: Span): CSSProperties {
  const left = shareOf(span.start, view);
  return { left: `${left * 100}%`, width: `${(shareOf(span.end, view) - left) * 100}%` };
}

export function laneHeight(lane: Lane): number {
  return (Math.max(0, ...packRows(lane.marks)) + 1) * ROW_PITCH + 2 * LANE_PADDING - 1;
}

function describe(mark: Mark): string {
  const from = shortTime(formatTime(mark.start));
  const when = isTick(mark) ? from : `${from} to ${shortTime(formatTime(mark.end))}`;
  return [mark.label, mark.note, when].filter(Boolean).join(', ');
}

interface LaneRowProps {
  lane: Lane;
  view: Span;
  pixels: number;
  chosenId: string | undefined;
  /** The element id that the chosen mark takes. */
  activeId: string;
  onChoose(mark: Mark): void;
  onFrame(mark: Mark): void;
}

export function LaneRow({ lane, view, pixels, chosenId, activeId, onChoose, onFrame }: LaneRowProps): ReactNode {
  const style = { height: laneHeight(lane) };
  if (lane.marks.length === 0) {
    return (
      <div className="lane lane-empty" style={style} aria-hidden="true">
        {lane.emptyText}
      </div>
    );
  }
  const rows = packRows(lane.marks);
  return (
    // biome-ignore lint/a11y/useSemanticElements: a list box holds groups, and no element is one
    <div className="lane" style={style} role="group" aria-label={lane.title}>
      {lane.marks.map((mark, index) => {
        const tick = isTick(mark);
        const inSight = (tick ? mark.end >= view.start : mark.end > view.start) && mark.start <= view.end;
        // A tick's label runs on until the next mark.
        const extent = { start: mark.start, end: tick ? (lane.marks[index + 1]?.start ?? view.end) : mark.end };
        const room = (shareOf(extent.end, view) - shareOf(extent.start, view)) * pixels;
        const classes = [
          tick ? 'tick' : 'bar',
          `mark-${mark.tone}`,
          mark.doubtful && 'mark-doubtful',
          room < LABEL_PIXELS && 'mark-narrow',
        ];
        const { left, width } = placement(extent, view);
        return (
          <button
            key={mark.id}
            id={mark.id === chosenId ? activeId : undefined}
            type="button"
            role="option"
            tabIndex={-1}
            className={inSight ? classes.filter(Boolean).join(' ') : 'visually-hidden'}
            style={
              inSight
                ? { left, [tick ? 'maxWidth' : 'width']: width, top: LANE_PADDING + (rows[index] ?? 0) * ROW_PITCH }
                : undefined
            }
            aria-selected={mark.id === chosenId}
            aria-label={describe(mark)}
            title={describe(mark)}
            onClick={() => onChoose(mark)}
            onDoubleClick={() => onFrame(mark)}
          >
            {room >= LABEL_PIXELS && (
              <span className="mark-text">
                <strong>{mark.label}</strong> <span>{mark.note}</span>
              </span>
            )}
          </button>
        );
      })}
    </div>
  );
}
