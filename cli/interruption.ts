import { constants } from 'node:os';
import type { Service } from '../service/index.ts';
import { Refusal } from '../service/runtime/failure.ts';
import { CANCELED } from '../service/runtime/task.ts';

const SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** One Ctrl+C arrives twice, from the terminal and from the launcher. Only a later one is a second press. */
const SECOND_PRESS_MS = 1000;

/** A command whose launcher was killed must not keep running and hold the ledger's lock. */
export function endWithLauncher(): void {
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel?.unref();
}

/** Turns Ctrl+C into a cancel, so that the ledger is closed and the user is told what was saved. */
export class Interruption {
  readonly #service: Service;
  #signal: NodeJS.Signals | undefined;
  #hasImported = false;
  #hasCanceled = false;

  constructor(service: Service) {
    this.#service = service;
    for (const signal of SIGNALS) process.on(signal, this.#onSignal);
  }

  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.#signal = signal;
    this.#service.cancel();
    setTimeout(() => this.#stopListening(), SECOND_PRESS_MS).unref();
  };

  #stopListening(): void {
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
  }

  readonly call: Service['call'] = async (name, args, onProgress) => {
    try {
      if (this.#signal) throw new Refusal('cancelled', CANCELED);
      const reply = await this.#service.call(name, args, onProgress);
      this.#hasImported ||= name === 'import';
      return reply;
    } catch (error) {
      if (!(error instanceof Refusal && error.code === 'cancelled')) throw error;
      this.#hasCanceled = true;
      throw this.#hasImported
        ? new Refusal('cancelled', 'Canceled. The import had already finished and was kept.')
        : error;
    }
  };

  /** After printing its message, a canceled command exits by the same signal, so that a calling script stops too. */
  end(): void {
    this.#stopListening();
    const signal = this.#signal;
    if (!signal || !this.#hasCanceled) return;
    process.once('beforeExit', () => {
      if (process.platform === 'win32') process.exitCode = 128 + constants.signals[signal];
      else process.kill(process.pid, signal);
    });
  }
}
