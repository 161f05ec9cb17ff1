import { oneOf } from '../client/routing/route.ts';
import { createStore, useStore } from '../client/store.ts';

const THEMES = ['system', 'light', 'dark'] as const;
type Theme = (typeof THEMES)[number];

const STORAGE_KEY = 'theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** A browser that blocks site data throws on any access to its storage. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const theme = createStore<Theme>(
  oneOf(
    withStorage((storage) => storage.getItem(STORAGE_KEY) ?? ''),
    THEMES,
  ) ?? 'system',
);

function apply(): void {
  const system = systemIsDark.matches ? 'dark' : 'light';
  document.documentElement.dataset.theme = theme.get() === 'system' ? system : theme.get();
}

export function followTheme(): void {
  apply();
  theme.subscribe(apply);
  systemIsDark.addEventListener('change', apply);
}

export function useTheme(): Theme {
  return useStore(theme);
}

export function setTheme(name: string): void {
  theme.set(oneOf(name, THEMES) ?? 'system');
  withStorage((storage) => storage.setItem(STORAGE_KEY, name));
}
