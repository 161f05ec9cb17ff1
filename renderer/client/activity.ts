import type { Progress } from '../../service/api/index.ts';
import { createStore, useStore } from './store.ts';

export interface Activity {
  busy: boolean;
  /** The latest report from a call that is still running. */
  progress: Progress | null;
}

const running = new Map<symbol, Progress | null>();
const activity = createStore<Activity>({ busy: false, progress: null });

function publish(): void {
  activity.set({ busy: running.size > 0, progress: [...running.values()].findLast(Boolean) ?? null });
}

/** Runs a call so that the whole window can show its progress. */
export async function tracked<Reply>(
  run: (onProgress: (progress: Progress) => void) => Promise<Reply>,
): Promise<Reply> {
  const key = Symbol();
  running.set(key, null);
  publish();
  try {
    return await run((progress) => {
      if (running.has(key)) running.set(key, progress);
      publish();
    });
  } finally {
    running.delete(key);
    publish();
  }
}

export function useActivity(): Activity {
  return useStore(activity);
}
