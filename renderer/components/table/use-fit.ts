import { type RefObject, useLayoutEffect, useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { type Columns, dropOrder } from './columns.tsx';

interface Fit {
  /** The columns are only as wide as their contents. */
  isTight: boolean;
  /** False for each dropped column, by id. */
  visibility: Record<string, boolean>;
}

/**
 * A table that is wider than its box first tightens its columns, and then drops those that it can do without, one by
 * one. That is measured before the page is painted, so it holds for any font, figures and neighboring pane.
 */
export function useFit<Row>(box: RefObject<HTMLElement | null>, columns: Columns<Row>, isDrawn: boolean): Fit {
  const [width, setWidth] = useState(0);
  const order = useMemo(() => dropOrder(columns), [columns]);
  // With another width or other columns, it starts again from all of them.
  const layout = `${width} ${columns.map(({ header }) => header)}`;
  const [fit, setFit] = useState({ layout, steps: 0 });
  const steps = fit.layout === layout ? fit.steps : 0;

  useLayoutEffect(() => {
    const element = box.current;
    if (!isDrawn || !element) return;
    const observer = new ResizeObserver(() => flushSync(() => setWidth(element.offsetWidth)));
    // The parent is watched, since the box's own size changes with its scroll bars when a column is dropped.
    observer.observe(element.parentElement ?? element);
    return () => observer.disconnect();
  }, [box, isDrawn]);

  useLayoutEffect(() => {
    const element = box.current;
    if (element && steps <= order.length && element.scrollWidth > element.clientWidth)
      setFit({ layout, steps: steps + 1 });
  });

  return useMemo(() => {
    const dropped = order.slice(0, Math.max(0, steps - 1));
    return { isTight: steps > 0, visibility: Object.fromEntries(dropped.map((id) => [id, false])) };
  }, [order, steps]);
}
