import { setImmediate } from 'node:timers/promises';
import { Refusal } from './failure.ts';
import type { Progress } from './types.ts';

const REPORT_EVERY_MS = 100;
/** A shorter wait for another program is not worth mentioning. */
const QUIET_WAIT_MS = 300;

export const CANCELED = 'Canceled. The ledger was not changed.';

/** Carries a running call's progress and notices to its caller, and lets the caller cancel it. */
export class Task {
  readonly #onProgress: ((progress: Progress) => void) | undefined;
  readonly #onNotice: ((message: string) => void) | undefined;
  #reportedAtMs = 0;
  #reportedStage: Progress['stage'] | undefined;
  #hasSaidWaiting = false;
  #isCanceled = false;

  constructor(onProgress?: (progress: Progress) => void, onNotice?: (message: string) => void) {
    this.#onProgress = onProgress;
    this.#onNotice = onNotice;
  }

  cancel(): void {
    this.#isCanceled = true;
  }

  notice(message: string): void {
    this.#onNotice?.(message);
  }

  #stopIfCanceled(): void {
    if (this.#isCanceled) throw new Refusal('cancelled', CANCELED);
  }

  /** Reports progress, and throws if the call has been canceled. */
  report(progress: Progress): void {
    if (progress.stage !== this.#reportedStage || performance.now() - this.#reportedAtMs >= REPORT_EVERY_MS) {
      this.#reportedAtMs = performance.now();
      this.#reportedStage = progress.stage;
      this.#onProgress?.(progress);
    }
    this.#stopIfCanceled();
  }

  /** Reports progress, yields so that a request to cancel can arrive, and throws if one has. */
  async step(progress: Progress): Promise<void> {
    this.report(progress);
    await setImmediate();
    this.#stopIfCanceled();
  }

  /** Tells the caller that another program's lock has delayed the call. */
  waiting(waitedMs: number): void {
    this.#stopIfCanceled();
    if (waitedMs < QUIET_WAIT_MS) return;
    if (!this.#hasSaidWaiting) this.notice('Waiting for another program to finish with the ledger.');
    this.#hasSaidWaiting = true;
    this.report({ stage: 'waiting', label: 'for another program', done: 0, total: 0 });
  }
}
