import { setImmediate } from 'node:timers/promises';
import type { Progress } from './api/index.ts';
import { Refusal } from './failure.ts';

const REPORT_EVERY_MS = 100;

/** One running call's link to its caller. */
export class Task {
  readonly #onProgress: ((progress: Progress) => void) | undefined;
  #reportedAtMs = 0;
  #isCancelled = false;

  constructor(onProgress?: (progress: Progress) => void) {
    this.#onProgress = onProgress;
  }

  cancel(): void {
    this.#isCancelled = true;
  }

  /** Reports progress, lets waiting messages in, and throws if one of them cancelled the call. */
  async step(progress: Progress): Promise<void> {
    if (performance.now() - this.#reportedAtMs >= REPORT_EVERY_MS) {
      this.#reportedAtMs = performance.now();
      this.#onProgress?.(progress);
    }
    await setImmediate();
    if (this.#isCancelled) throw new Refusal('cancelled', 'Cancelled. The ledger is as it was.');
  }
}
