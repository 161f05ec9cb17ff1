import { go, hrefTo } from '../client/routing/navigation.ts';
import { openSearch } from '../client/search.ts';
import { useKeyDown } from '../components/use-key-down.ts';
import { LEDGER_SCREENS } from '../screens/index.ts';

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'k') return openSearch;
  const busy = event.target instanceof Element && event.target.closest('input, textarea, select, [role="dialog"]');
  if (busy || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  if (event.key === '/') return () => document.querySelector<HTMLElement>('[aria-keyshortcuts="/"]')?.focus();
  const screen = LEDGER_SCREENS[Number(event.key) - 1];
  return screen && (() => go(hrefTo(screen.name)));
}

/** Ctrl+K finds a car, a digit opens that screen, and / reaches the screen's filter. */
export function useShortcuts(): void {
  useKeyDown((event) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
