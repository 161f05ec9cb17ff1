import './marks.css';
import type { ComponentProps, CSSProperties, ReactNode } from 'react';
import { formatTime, type Span } from '../../../../core/time.ts';
import { shortTime } from '../../../format/calendar.ts';
import { textWidth } from '../../../format/text-width.ts';
import { fitLabel } from './labels.ts';
import { isTick, type Lane, type Mark, packRows } from './model.ts';
import { shareOf } from './viewport.ts';

const ROW_PITCH = 26;
const LANE_PADDING = 4;
/** The font size, and the margins on both sides of a label, as marks.css sets them. */
const LABEL_SIZE = 11;
const LABEL_MARGINS = 6;
const SLIVER_PIXELS = 8;

export function placement(span: Span, view: Span): CSSProperties {
  const left = shareOf(span.start, view);
  return { left: `${left * 100}%`, width: `${(shareOf(span.end, view) - left) * 100}%` };
}

/** Marks with a time, each with its row, and then one more row for those without. */
function arrange({ marks }: Lane): { placed: Mark[]; rows: number[]; unplaced: Mark[]; rowCount: number } {
  const placed = marks.filter((mark) => !mark.unplaced);
  const unplaced = marks.filter((mark) => mark.unplaced);
  const rows = packRows(placed);
  return { placed, rows, unplaced, rowCount: Math.max(1, new Set(rows).size + Math.min(1, unplaced.length)) };
}

export function laneHeight(lane: Lane): number {
  return arrange(lane).rowCount * ROW_PITCH + 2 * LANE_PADDING - 1;
}

function describe(mark: Mark): string {
  const from = shortTime(formatTime(mark.start));
  const when = isTick(mark) ? from : `${from} to ${shortTime(formatTime(mark.end))}`;
  return [mark.label, mark.note, mark.unplaced ? 'no times given' : when].filter(Boolean).join(', ');
}

function labelWidth(text: string): number {
  return textWidth(text, LABEL_SIZE, 600) + LABEL_MARGINS;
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
  const { placed, rows, unplaced } = arrange(lane);
  const between = (start: number, end: number): number => (shareOf(end, view) - shareOf(start, view)) * pixels;
  const option = (mark: Mark, shape: string): ComponentProps<'button'> => ({
    id: mark.id === chosenId ? activeId : undefined,
    role: 'option',
    tabIndex: -1,
    className: `${shape} mark-${mark.tone} ${mark.doubtful ? 'mark-doubtful' : ''}`,
    title: describe(mark),
    'aria-label': describe(mark),
    'aria-selected': mark.id === chosenId,
    onClick: () => onChoose(mark),
    onDoubleClick: () => onFrame(mark),
  });

  function draw(mark: Mark, index: number): ReactNode {
    const tick = isTick(mark);
    if (mark.start > view.end || (tick ? mark.end < view.start : mark.end <= view.start)) {
      return <button key={mark.id} type="button" {...option(mark, '')} className="visually-hidden" />;
    }
    const row = rows[index] ?? 0;
    const next = placed.find((_, other) => other > index && rows[other] === row);
    const previous = placed.findLast((_, other) => other < index && rows[other] === row);
    const room = {
      inside: between(mark.start, mark.end),
      after: between(mark.end, next?.start ?? view.end),
      // The previous mark's label has first call on the gap.
      before: tick
        ? 0
        : between(previous?.end ?? view.start, mark.start) -
          (previous ? labelWidth(`${previous.label} ${previous.note}`) : 0),
    };
    const label = fitLabel(mark, room, labelWidth);
    const noted = label?.text === mark.label && labelWidth(`${mark.label} ${mark.note}`) <= room[label.side];
    const shape = tick ? 'tick' : `bar ${room.inside < SLIVER_PIXELS ? 'sliver' : ''}`;
    return (
      <button
        key={mark.id}
        type="button"
        {...option(mark, shape)}
        style={{ ...placement(mark, view), top: LANE_PADDING + row * ROW_PITCH }}
      >
        {label && (
          <span className={`mark-text mark-text-${label.side}`}>
            <strong>{label.text}</strong> {noted && mark.note}
          </span>
        )}
      </button>
    );
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: a list box holds groups, and no element is one
    <div className="lane" style={style} role="group" aria-label={lane.title}>
      {placed.map(draw)}
      {unplaced.length > 0 && (
        <div className="unplaced">
          <span aria-hidden="true">No times given</span>
          {unplaced.map((mark) => (
            <button key={mark.id} type="button" {...option(mark, 'chip')}>
              <strong>{mark.label}</strong> {mark.note}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
