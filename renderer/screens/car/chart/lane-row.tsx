import '../../../components/chart/marks.css';
import './ticks.css';
import type { ComponentProps, ReactNode } from 'react';
import { formatTime, type Span } from '../../../../core/common/time.ts';
import { placement } from '../../../components/chart/viewport.ts';
import { shortTime } from '../../../format/calendar.ts';
import { textWidth } from '../../../format/text-width.ts';
import { type Figure, layOut, rowCount } from './lane-layout.ts';
import { isTick, type Lane, type Mark } from './model.ts';

/** Bar heights, the font size and a label's margins, as the style sheets set them. */
const BAR_HEIGHT = 20;
const MAIN_BAR_HEIGHT = 26;
const LABEL_SIZE = 11;
const LABEL_MARGINS = 6;
const GAP = 3;
const SLIVER_PIXELS = 8;

function pitchOf(lane: Lane): number {
  return (lane.main ? MAIN_BAR_HEIGHT : BAR_HEIGHT) + GAP;
}

/** What a lane and its title share. */
export function laneProps(lane: Lane, className = ''): ComponentProps<'div'> {
  return {
    className: [className, lane.main && 'lane-main', lane.ruled && 'lane-ruled'].filter(Boolean).join(' '),
    style: { height: rowCount(lane) * pitchOf(lane) + GAP + 1 },
  };
}

function describe(mark: Mark): string {
  const from = shortTime(formatTime(mark.start));
  const when = isTick(mark) ? from : `${from} to ${shortTime(formatTime(mark.end))}`;
  return [mark.label, ...mark.notes, mark.unplaced ? 'no times given' : when].join(', ');
}

function widthOf(text: string, note: string): number {
  return textWidth(text, LABEL_SIZE, 600) + (note ? textWidth(` ${note}`, LABEL_SIZE) : 0) + LABEL_MARGINS;
}

function shapeOf({ face, left, right }: Figure, view: Span): string {
  if (isTick(face)) return `tick hoverable${face.glyph === 'post' || face.glyph === 'flag' ? '' : ' tick-event'}`;
  const looks = [
    right - left < SLIVER_PIXELS && 'sliver',
    face.start < view.start && 'runs-in',
    face.end > view.end && 'runs-on',
  ];
  return ['bar', ...looks].filter(Boolean).join(' ');
}

interface LaneRowProps {
  lane: Lane;
  view: Span;
  pixels: number;
  chosenId: string | undefined;
  /** The element id that the chosen mark takes. */
  activeId: string;
  onChoose(mark: Mark): void;
  onFrame(span: Span): void;
}

export function LaneRow({ lane, view, pixels, chosenId, activeId, onChoose, onFrame }: LaneRowProps): ReactNode {
  if (lane.marks.length === 0) {
    return (
      <div {...laneProps(lane, 'lane lane-empty caption')} aria-hidden="true">
        {lane.emptyText}
      </div>
    );
  }
  const figures = new Map(layOut(lane, { view, pixels, chosenId, widthOf }).map((one) => [one.face, one]));
  const unplaced = lane.marks.filter((mark) => mark.unplaced);
  const option = (mark: Mark, shape: string): ComponentProps<'button'> => ({
    id: mark.id === chosenId ? activeId : undefined,
    role: 'option',
    tabIndex: -1,
    className: `${shape} mark-${mark.tone} ${mark.doubtful ? 'mark-doubtful' : ''}`,
    title: describe(mark),
    'aria-label': describe(mark),
    'aria-selected': mark.id === chosenId,
    onClick: () => onChoose(mark),
  });

  function draw(mark: Mark): ReactNode {
    const figure = figures.get(mark);
    // Out of view or behind a cluster, it is still there for the arrow keys and a screen reader.
    if (!figure) return <button key={mark.id} type="button" {...option(mark, '')} className="visually-hidden" />;
    const { marks, row, label } = figure;
    const { left, width } = placement(marks[0], view);
    const following = marks[(marks.findIndex(({ id }) => id === chosenId) + 1) % marks.length] ?? mark;
    return (
      <button
        key={mark.id}
        type="button"
        {...option(mark, shapeOf(figure, view))}
        aria-label={undefined}
        title={marks.map(describe).join('\n')}
        style={{ left, width: isTick(mark) ? undefined : width, top: GAP + row * pitchOf(lane) }}
        onClick={() => onChoose(following)}
        onDoubleClick={() => marks.length === 1 && onFrame(mark)}
      >
        {/* What is drawn is shortened to fit, so the whole wording is given apart from it. */}
        <span className="visually-hidden">{describe(mark)}</span>
        {marks.length > 1 && (
          <span className="cluster" aria-hidden="true">
            {marks.length}
          </span>
        )}
        {marks.length === 1 && mark.glyph && <span className={`glyph glyph-${mark.glyph}`} />}
        {label && (
          <span className={`mark-text mark-text-${label.side}`} aria-hidden="true">
            <strong>{label.text}</strong> {label.note}
          </span>
        )}
      </button>
    );
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: a list box holds groups, and no element is one
    <div {...laneProps(lane, 'lane')} role="group" aria-label={lane.title}>
      {lane.marks.filter((mark) => !mark.unplaced).map(draw)}
      {unplaced.length > 0 && (
        <div className="unplaced small inline">
          <span className="muted" aria-hidden="true">
            No times given:
          </span>
          {unplaced.map((mark) => (
            <button key={mark.id} type="button" {...option(mark, 'chip')}>
              <strong>{mark.label}</strong> {mark.notes.join(' · ')}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
