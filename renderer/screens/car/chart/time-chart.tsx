import './time-chart.css';
import { Maximize2, ZoomIn, ZoomOut } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { formatTime, overlap, type Span } from '../../../../core/time.ts';
import { IconButton } from '../../../components/controls.tsx';
import { useLooseFocus } from '../../../components/use-loose-focus.ts';
import { shortTime } from '../../../format/calendar.ts';
import { LaneRow, laneHeight, placement } from './lane-row.tsx';
import { type Lane, type Mark, neighbour } from './model.ts';
import { useGestures } from './use-gestures.ts';
import { framing, graduations, panned, revealing, shareOf, zoomed } from './viewport.ts';

const ZOOM_STEP = 2;
const PAN_SHARE = 0.2;

interface TimeChartProps {
  label: string;
  /** All the time that can be shown. It must keep its identity between renders, as must `chosen`. */
  bounds: Span;
  lanes: readonly Lane[];
  /** Shaded across every lane. */
  highlights: readonly Span[];
  chosen: Mark | undefined;
  onChoose(mark: Mark): void;
  legend: ReactNode;
}

/** Lanes of bars and ticks on one time axis, which zooms and pans by mouse and keyboard. */
export function TimeChart({ label, bounds, lanes, highlights, chosen, onChoose, legend }: TimeChartProps): ReactNode {
  const [view, setView] = useState(bounds);
  const plot = useRef<HTMLDivElement>(null);
  const id = useId();
  const zoom = (factor: number, anchor: number): void => setView((last) => zoomed(last, factor, anchor, bounds));
  const pan = (share: number): void => setView((last) => panned(last, share, bounds));
  const frame = (mark: Span): void => setView(framing(mark, bounds));
  const zoomAtChosen = (factor: number): void => {
    const share = chosen ? shareOf(chosen.start, view) : 0;
    zoom(factor, share > 0 && share < 1 ? share : 0.5);
  };
  useLooseFocus(plot);
  const pixels = useGestures(plot, { zoom, pan });
  useEffect(() => {
    if (chosen) setView((last) => revealing(last, chosen, bounds));
  }, [chosen, bounds]);

  function choose(mark: Mark | undefined): void {
    plot.current?.focus({ preventScroll: true });
    if (mark) onChoose(mark);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.shiftKey && (key === 'ArrowLeft' || key === 'ArrowRight'))
      pan(key === 'ArrowLeft' ? -PAN_SHARE : PAN_SHARE);
    else if (key.startsWith('Arrow')) choose(neighbour(lanes, chosen?.id, key));
    else if (key === '+' || key === '=') zoomAtChosen(ZOOM_STEP);
    else if (key === '-') zoomAtChosen(1 / ZOOM_STEP);
    else if (key === '0') setView(bounds);
    else if (key === 'Enter' && chosen) frame(chosen);
    else return;
    event.preventDefault();
  }

  const scale = graduations(view, bounds.start, pixels);
  const [from, to] = [view.start, view.end].map((at) => shortTime(formatTime(Math.round(at))));
  return (
    <section className="panel time-chart" aria-label={label}>
      <div className="panel-heading">
        <output className="chart-range" aria-label="Time shown">
          {from} – {to}
        </output>
        <p id={`${id}-keys`} className="chart-keys push">
          Scroll or <kbd>+</kbd> <kbd>−</kbd> to zoom · drag or <kbd>Shift</kbd> <kbd>←</kbd> <kbd>→</kbd> to pan ·
          arrows to choose · <kbd>Enter</kbd> to fit
        </p>
        <div>
          <IconButton icon={ZoomOut} label="Zoom out" onClick={() => zoomAtChosen(1 / ZOOM_STEP)} />
          <IconButton icon={ZoomIn} label="Zoom in" onClick={() => zoomAtChosen(ZOOM_STEP)} />
          <IconButton icon={Maximize2} label="Show the whole month (0)" onClick={() => setView(bounds)} />
        </div>
      </div>
      <div className="chart-body">
        <div className="lane-titles" aria-hidden="true">
          {lanes.map((lane) => (
            <div key={lane.title} style={{ height: laneHeight(lane) }}>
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
          <div className="plot-backdrop" aria-hidden="true">
            {scale.map(({ at, label: text, midnight }) => (
              <div
                key={at}
                className={midnight ? 'graduation graduation-day' : 'graduation'}
                style={{ left: `${shareOf(at, view) * 100}%` }}
              >
                {(1 - shareOf(at, view)) * pixels > 44 && text}
              </div>
            ))}
            {highlights.map(
              (span) =>
                overlap(span, view) && <div key={span.start} className="highlight" style={placement(span, view)} />,
            )}
          </div>
          {lanes.map((lane) => (
            <LaneRow
              key={lane.title}
              lane={lane}
              view={view}
              pixels={pixels}
              chosenId={chosen?.id}
              activeId={id}
              onChoose={choose}
              onFrame={frame}
            />
          ))}
        </div>
      </div>
      {legend}
    </section>
  );
}
