// An import that may correct an earlier statement is undone, put to the clerk, and then made again as they choose.
import type { CorrectionReview, ImportResult } from '../../../service/api/index.ts';
import type { ImportOptions, ProgressListener } from '../../../service/api/transport.ts';
import { tracked } from '../../client/activity.ts';
import { createStore, useStore } from '../../client/store.ts';

export type Answer = 'replace' | 'keep' | 'cancel';

export interface Question {
  review: CorrectionReview;
  answer(answer: Answer): void;
}

const asked = createStore<Question | null>(null);

export function useCorrectionQuestion(): Question | null {
  return useStore(asked);
}

function ask(review: CorrectionReview): Promise<Answer> {
  asked.get()?.answer('cancel');
  return new Promise((resolve) => {
    const answer = (given: Answer): void => {
      asked.set(null);
      resolve(given);
    };
    asked.set({ review, answer });
  });
}

/** Makes an import, asking first if it may be a correction. Null means that the clerk canceled it. */
export async function reviewedImport(
  send: (options: ImportOptions, onProgress: ProgressListener) => Promise<ImportResult>,
): Promise<ImportResult | null> {
  const result = await tracked((onProgress) => send({ review: true }, onProgress));
  const { review } = result;
  if (!review) return result;
  const answer = await ask(review);
  if (answer === 'cancel') return null;
  const options = answer === 'replace' ? { replaceFiles: review.earlier.map(({ sha256 }) => sha256) } : {};
  return tracked((onProgress) => send(options, onProgress));
}
