import { useEffect, useEffectEvent } from 'react';

/** Handles every key pressed in the window, for as long as the component is shown. */
export function useKeyDown(listener: (event: KeyboardEvent) => void): void {
  const handle = useEffectEvent(listener);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => handle(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
