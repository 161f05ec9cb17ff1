import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4;
const WHEEL_PIXELS_TO_DOUBLE = 240;

export interface ViewControls {
  zoom(factor: number, anchor: number): void;
  pan(share: number): void;
}

/** The wheel zooms about the pointer; a drag, or a sideways or shifted wheel, pans. Returns the plot's width. */
export function useGestures(plot: RefObject<HTMLElement | null>, controls: ViewControls): number {
  const [width, setWidth] = useState(0);
  const zoom = useEffectEvent(controls.zoom);
  const pan = useEffectEvent(controls.pan);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (plot.current) observer.observe(plot.current);
    return () => observer.disconnect();
  }, [plot]);

  useEffect(() => {
    const element = plot.current;
    if (!element) return;
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const box = element.getBoundingClientRect();
      if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
        pan((event.deltaX || event.deltaY) / box.width);
      else zoom(2 ** (-event.deltaY / WHEEL_PIXELS_TO_DOUBLE), (event.clientX - box.left) / box.width);
    };
    let lastX: number | null = null;
    const onMove = (event: PointerEvent): void => {
      if (lastX === null || event.buttons !== 1) return;
      if (!element.hasPointerCapture(event.pointerId) && Math.abs(event.clientX - lastX) < DRAG_PIXELS) return;
      // Once the plot holds the pointer, letting go does not click the mark beneath it.
      element.setPointerCapture(event.pointerId);
      pan((lastX - event.clientX) / element.clientWidth);
      lastX = event.clientX;
    };
    const onPress = (event: PointerEvent): void => {
      lastX = event.type === 'pointerdown' ? event.clientX : null;
    };
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: false };
    element.addEventListener('wheel', onWheel, options);
    element.addEventListener('pointerdown', onPress, options);
    element.addEventListener('pointerup', onPress, options);
    element.addEventListener('pointermove', onMove, options);
    return () => listening.abort();
  }, [plot]);

  return width;
}
