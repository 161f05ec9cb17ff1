import './time-chart.css';
import { Maximize2, ZoomIn, ZoomOut } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId, useRef } from 'react';
import { formatTime, overlap, type Span } from '../../../../core/common/time.ts';
import { isInView, shareOf } from '../../../components/chart/viewport.ts';
import { IconButton } from '../../../components/controls.tsx';
import { useInitialFocus } from '../../../components/use-initial-focus.ts';
import { shortTime } from '../../../format/calendar.ts';
import { Backdrop, Overview } from './backdrop.tsx';
import { LaneRow, laneProps } from './lane-row.tsx';
import { type Lane, type Mark, neighbor } from './model.ts';
import { useGestures } from './use-gestures.ts';
import type { Viewport } from './use-viewport.ts';

const ZOOM_STEP = 2;
const PAN_SHARE = 0.2;

interface TimeChartProps {
  label: string;
  viewport: Viewport;
  lanes: readonly Lane[];
  /** Shaded across every lane. */
  highlights: readonly Span[];
  chosen: Mark | undefined;
  onChoose(mark: Mark): void;
  legend: ReactNode;
}

/** Lanes of bars and ticks on one time axis, which zooms and pans by mouse and keyboard. */
export function TimeChart({ label, viewport, lanes, highlights, chosen, onChoose, legend }: TimeChartProps): ReactNode {
  const { view } = viewport;
  const plot = useRef<HTMLDivElement>(null);
  const id = useId();
  useInitialFocus(plot);
  const pixels = useGestures(plot, viewport);

  function zoomAtChosen(factor: number): void {
    const { start, end } = chosen && isInView(chosen, view) ? (overlap(chosen, view) ?? chosen) : view;
    viewport.zoom(factor, shareOf((start + end) / 2, view));
  }

  function choose(mark: Mark | undefined): void {
    plot.current?.focus({ preventScroll: true });
    if (mark) onChoose(mark);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.shiftKey && (key === 'ArrowLeft' || key === 'ArrowRight'))
      viewport.pan(key === 'ArrowLeft' ? -PAN_SHARE : PAN_SHARE);
    else if (key.startsWith('Arrow') || key === 'Home' || key === 'End') choose(neighbor(lanes, chosen?.id, key));
    else if (key === '+' || key === '=') zoomAtChosen(ZOOM_STEP);
    else if (key === '-') zoomAtChosen(1 / ZOOM_STEP);
    else if (key === '0') viewport.showAll();
    else if (key === 'Enter' && chosen) viewport.frame(chosen);
    else return;
    event.preventDefault();
  }

  const [from, to] = [view.start, view.end].map((at) => shortTime(formatTime(Math.round(at))));
  return (
    <section className="panel time-chart" aria-label={label}>
      <div className="panel-heading inline">
        <Overview viewport={viewport} highlights={highlights} />
        <output className="chart-range" aria-label="Time shown">
          {from} – {to}
        </output>
        <p id={`${id}-keys`} className="chart-keys caption clipped push">
          Arrows choose · <kbd>Enter</kbd> fits · scroll or <kbd>+</kbd> <kbd>−</kbd> zooms · drag or <kbd>Shift</kbd>{' '}
          <kbd>←</kbd> <kbd>→</kbd> pans · <kbd>0</kbd> whole month
        </p>
        <div>
          <IconButton icon={ZoomOut} label="Zoom out" onClick={() => zoomAtChosen(1 / ZOOM_STEP)} />
          <IconButton icon={ZoomIn} label="Zoom in" onClick={() => zoomAtChosen(ZOOM_STEP)} />
          <IconButton icon={Maximize2} label="Show the whole month (0)" onClick={viewport.showAll} />
        </div>
      </div>
      <div className="chart-body">
        <div className="lane-titles caption label" aria-hidden="true">
          {lanes.map((lane) => (
            <div key={lane.title} {...laneProps(lane)}>
              {lane.title}
            </div>
          ))}
        </div>
        <div
          ref={plot}
          className="plot"
          role="listbox"
          tabIndex={0}
          aria-label={label}
          aria-describedby={`${id}-keys`}
          aria-activedescendant={chosen && id}
          onKeyDown={onKeyDown}
        >
          <Backdrop viewport={viewport} pixels={pixels} highlights={highlights} lit={chosen?.lights ?? []} />
          {lanes.map((lane) => (
            <LaneRow
              key={lane.title}
              lane={lane}
              view={view}
              pixels={pixels}
              chosenId={chosen?.id}
              activeId={id}
              onChoose={choose}
              onFrame={viewport.frame}
            />
          ))}
        </div>
      </div>
      {legend}
    </section>
  );
}
