import type { ReactNode } from 'react';
import type { Span } from '../../../../core/common/time.ts';
import { gridlines, isInView, placement, shareOf } from '../../../components/chart/viewport.ts';
import type { Viewport } from './use-viewport.ts';

const GRIDLINE_LABEL_PIXELS = 44;

interface BackdropProps {
  viewport: Viewport;
  highlights: readonly Span[];
}

/** The scale, and the bands that run behind every lane. */
export function Backdrop(props: BackdropProps & { pixels: number; lit: readonly Span[] }): ReactNode {
  const { view, bounds } = props.viewport;
  const bands = (spans: readonly Span[], className: string): ReactNode =>
    spans
      .filter((span) => isInView(span, view))
      .map((span) => <div key={span.start} className={className} style={placement(span, view)} />);
  return (
    <div aria-hidden="true">
      {gridlines(view, bounds.start, props.pixels).map(({ at, label, midnight }) => (
        <div
          key={at}
          className={midnight ? 'gridline muted gridline-day' : 'gridline muted'}
          style={{ left: `${shareOf(at, view) * 100}%` }}
        >
          {(1 - shareOf(at, view)) * props.pixels > GRIDLINE_LABEL_PIXELS && label}
        </div>
      ))}
      {bands(props.highlights, 'highlight')}
      {bands(props.lit, 'lit')}
    </div>
  );
}

/** Where the view and the highlights lie in the whole. */
export function Overview({ viewport: { view, bounds }, highlights }: BackdropProps): ReactNode {
  return (
    <div className="overview" title="The part of the month that is shown" aria-hidden="true">
      {highlights.map((span) => (
        <span key={span.start} style={placement(span, bounds)} />
      ))}
      <span className="overview-view" style={placement(view, bounds)} />
    </div>
  );
}
