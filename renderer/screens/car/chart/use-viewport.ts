import { useEffect, useEffectEvent, useState } from 'react';
import type { Span } from '../../../../core/common/time.ts';
import { framing, panned, revealing, zoomed } from '../../../components/chart/viewport.ts';
import type { Mark } from './model.ts';
import type { ViewControls } from './use-gestures.ts';

export interface Viewport extends ViewControls {
  /** All the time that can be shown. */
  bounds: Span;
  view: Span;
  frame(span: Span): void;
  showAll(): void;
}

/** Shows `opening` until the user moves it, and keeps each newly chosen mark in sight. */
export function useViewport(bounds: Span, opening: Span, chosen: Mark | undefined): Viewport {
  const [moved, setMoved] = useState<Span | null>(null);
  const view = moved ?? opening;
  const reveal = useEffectEvent(() => {
    const next = chosen ? revealing(view, chosen, bounds) : view;
    if (next !== view) setMoved(next);
  });
  const chosenId = chosen?.id;
  useEffect(() => void (chosenId && reveal()), [chosenId]);
  return {
    bounds,
    view,
    zoom: (factor, anchor) => setMoved((last) => zoomed(last ?? opening, factor, anchor, bounds)),
    pan: (share) => setMoved((last) => panned(last ?? opening, share, bounds)),
    frame: (span) => setMoved(framing(span, bounds)),
    showAll: () => setMoved(bounds),
  };
}
