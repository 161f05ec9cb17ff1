// The running or latest import. It lives outside the screens, so that it continues while the clerk is on another
// screen.

import { sum } from '../../../core/common/lists.ts';
import type { ImportedFile, ImportResult, RecordCounts } from '../../../service/api/index.ts';
import { CallError, client } from '../../client/index.ts';
import { ledgerChanged } from '../../client/query-client.ts';
import { go, hrefTo } from '../../client/routing/navigation.ts';
import { createStore, useStore } from '../../client/store.ts';
import { toast } from '../toast.tsx';
import { reviewedImport } from './correction-question.ts';

export type ImportRun =
  | { state: 'idle' | 'running' | 'canceled' }
  | { state: 'done'; result: ImportResult; given: File[] }
  | { state: 'failed'; error: Error; retry?: () => void };

const run = createStore<ImportRun>({ state: 'idle' });

export function useImportRun(): ImportRun {
  return useStore(run);
}

/** Forgets the latest import's result. */
export function clearImportRun(): void {
  if (run.get().state !== 'running') run.set({ state: 'idle' });
}

/** Shows the result of importing one file. If the file was refused earlier, this replaces that row. */
export function showImported(result: ImportResult, refused?: ImportedFile): void {
  const last = run.get();
  if (last.state === 'running') return;
  if (last.state !== 'done' || !refused || !last.result.files.includes(refused)) {
    run.set({ state: 'done', result, given: [] });
    return;
  }
  const files = last.result.files.flatMap((file) => (file === refused ? result.files : [file]));
  const total = (count: keyof RecordCounts): number => sum(files, (file) => file[count]);
  const counts = { added: total('added'), repeated: total('repeated'), rejected: total('rejected') };
  const replacedFiles = [last.result, result].flatMap((one) => one.replacedFiles ?? []);
  run.set({ ...last, result: { ...counts, files, replacedFiles, importId: last.result.importId ?? result.importId } });
}

async function importAll(source: File[] | Promise<File[]>): Promise<ImportRun> {
  try {
    const files = await source;
    if (files.length === 0) return { state: 'failed', error: new Error('There were no files to import.') };
    const result = await reviewedImport((options, onProgress) => client.importFiles(files, onProgress, options));
    if (!result) return { state: 'canceled' };
    await ledgerChanged();
    return { state: 'done', result, given: files };
  } catch (error) {
    if (error instanceof CallError && error.code === 'cancelled') return { state: 'canceled' };
    return { state: 'failed', error: error as Error, retry: () => startImport(source) };
  }
}

export function startImport(files: File[] | Promise<File[]>): void {
  go(hrefTo('imports'));
  if (run.get().state === 'running') {
    toast({ text: 'An import is running. Import these files when it finishes.', failed: true });
    return;
  }
  run.set({ state: 'running' });
  void importAll(files).then(run.set);
}
