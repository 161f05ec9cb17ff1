import { createStore } from './store.ts';

/** Whether the search box is open. Any screen may open it, and the shell shows it. */
export const searching = createStore(false);

export function openSearch(): void {
  searching.set(true);
}
