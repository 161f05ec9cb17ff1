import { type RefObject, useEffect } from 'react';

/** Takes the focus on first render if nothing else has it, as when Enter has just replaced one list with another. */
export function useInitialFocus(element: RefObject<HTMLElement | null>, wanted = true): void {
  useEffect(() => {
    if (wanted && document.activeElement === document.body) element.current?.focus({ preventScroll: true });
  }, [element, wanted]);
}
