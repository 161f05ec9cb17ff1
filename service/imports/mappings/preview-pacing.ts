const SLICE_MS = 25;

/**
 * Long work that moves only when it is asked to, a slice at a time. The service runs one call at a time, so any other
 * call waits for one slice at most. Work that is no longer wanted is simply never advanced again.
 */
export class PacedWork<Result> {
  readonly #result: Promise<Result>;
  #sliceEndsAtMs = 0;
  #resume = (): void => {};
  #onPause = (): void => {};

  /** The work must await `pause` often. */
  constructor(work: (pause: () => Promise<void>) => Promise<Result>) {
    const pause = async (): Promise<void> => {
      if (performance.now() < this.#sliceEndsAtMs) return;
      await new Promise<void>((resume) => {
        this.#resume = resume;
        this.#onPause();
      });
    };
    this.#result = pause().then(() => work(pause));
  }

  /** Null while there is more to do. */
  advance(): Promise<Result | null> {
    const paused = new Promise<null>((resolve) => {
      this.#onPause = () => resolve(null);
    });
    this.#sliceEndsAtMs = performance.now() + SLICE_MS;
    this.#resume();
    return Promise.race([this.#result, paused]);
  }
}
