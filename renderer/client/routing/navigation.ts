import { createStore, useStore } from '../store.ts';
import { formatRoute, type Params, parseRoute, type Route } from './route.ts';

const current = createStore(parseRoute(location.hash));
addEventListener('popstate', () => current.set(parseRoute(location.hash)));

interface Options {
  /** Replaces the current history entry, for typing and for moving down a list. */
  replace?: boolean;
}

export function useRoute(): Route {
  return useStore(current);
}

/** A link to a screen. It keeps the month or range that is being shown, unless it names a month. */
export function hrefTo(screen: string, params: Params = {}): string {
  const { month, from, to, allOpen } = current.get().params;
  const { month: named, ...others } = params;
  const range = named ? {} : { from, to, allOpen: screen === 'findings' ? allOpen : undefined };
  return formatRoute({ screen, params: { month: named ?? month, ...range, ...others } });
}

export function go(href: string, { replace = false }: Options = {}): void {
  history[replace || href === location.hash ? 'replaceState' : 'pushState'](null, '', href);
  current.set(parseRoute(href));
}

/** Changes some of the current screen's parameters and keeps the rest. */
export function setParams(changes: Params, options?: Options): void {
  const { screen, params } = current.get();
  go(formatRoute({ screen, params: { ...params, ...changes } }), options);
}

/** Changes which rows a list holds, or their order, and clears the chosen row. */
export function setFilters(changes: Params, options?: Options): void {
  setParams({ ...changes, chosen: undefined, row: undefined }, options);
}
