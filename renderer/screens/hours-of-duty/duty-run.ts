// The latest check. It lives outside the screen, so that it is still there after a look elsewhere.

import type { ReplyOf } from '../../../service/api/index.ts';
import { tracked } from '../../client/activity.ts';
import { client } from '../../client/index.ts';
import { createStore, useStore } from '../../client/store.ts';
import type { DropTarget } from '../../components/importing/window-drop.tsx';

export type DutyRun =
  { state: 'idle' | 'running' } | { state: 'done'; result: ReplyOf<'duty'> } | { state: 'failed'; error: Error };

const run = createStore<DutyRun>({ state: 'idle' });

export function useDutyRun(): DutyRun {
  return useStore(run);
}

async function check(source: File[] | Promise<File[]>): Promise<DutyRun> {
  try {
    const [file, ...others] = await source;
    if (!file || others.length > 0) throw new Error('Choose one file, with all the records in one table.');
    return { state: 'done', result: await tracked((onProgress) => client.callWithFile('duty', {}, file, onProgress)) };
  } catch (error) {
    return { state: 'failed', error: error as Error };
  }
}

export function startCheck(files: File[] | Promise<File[]>): void {
  const running: DutyRun = { state: 'running' };
  run.set(running);
  // Ignore this result if another file was chosen in the meantime.
  void check(files).then((outcome) => run.get() === running && run.set(outcome));
}

export const DUTY_DROP: DropTarget = { prompt: 'Drop to check hours of duty', take: startCheck };
