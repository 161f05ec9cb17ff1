import { useEffect, useEffectEvent } from 'react';

/** Hears every key pressed in the window, for as long as the component is shown. */
export function useKeyDown(listener: (event: KeyboardEvent) => void): void {
  const hear = useEffectEvent(listener);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => hear(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
