import type { CallFailure, CallName } from '../service/api/index.ts';
import type { Outcome, ProgressListener } from '../service/api/transport.ts';
import type { CallRequest, ServiceAnswer, ServiceRequest } from './channels.ts';

const CLOSING_MILLISECONDS = 5000;

const STOPPED: CallFailure = {
  code: 'internal',
  message: 'The ledger service stopped before it finished. Try again.',
};

/** The part of Electron's `UtilityProcess` that the host uses. */
export interface ServiceProcess {
  postMessage(request: ServiceRequest): void;
  on(event: 'message', listener: (answer: ServiceAnswer) => void): unknown;
  on(event: 'exit', listener: () => void): unknown;
  kill(): unknown;
}

interface WaitingCall {
  name: unknown;
  settle(outcome: Outcome): void;
  onProgress?: ProgressListener;
}

/** Relays calls to the service's process. A call starts one if none is running, so a crash cannot loop. */
export class ServiceHost {
  readonly #start: () => ServiceProcess;
  readonly #onCrash: () => void;
  readonly #waiting = new Map<number, WaitingCall>();
  #process: ServiceProcess | null = null;
  #lastId = 0;
  #closing = false;

  constructor(start: () => ServiceProcess, onCrash: () => void) {
    this.#start = start;
    this.#onCrash = onCrash;
  }

  /** A call that the shell chose. One that the page named goes through `send`, with the way in which it was made. */
  call(name: CallName, args: unknown, onProgress?: ProgressListener): Promise<Outcome> {
    return this.send({ type: 'call', name, args }, onProgress);
  }

  send(request: CallRequest, onProgress?: ProgressListener): Promise<Outcome> {
    if (this.#closing) return Promise.resolve({ failure: STOPPED });
    return new Promise((settle) => {
      const id = ++this.#lastId;
      this.#running().postMessage({ ...request, id });
      this.#waiting.set(id, { name: request.name, settle, onProgress });
    });
  }

  get isImporting(): boolean {
    return [...this.#waiting.values()].some(({ name }) => name === 'import');
  }

  cancel(): void {
    this.#process?.postMessage({ type: 'cancel' });
  }

  /** Lets the service close the ledger, and ends it if it does not: SQLite undoes an unfinished transaction. */
  async close(): Promise<void> {
    this.#closing = true;
    const running = this.#process;
    if (!running) return;
    const timer = setTimeout(() => running.kill(), CLOSING_MILLISECONDS);
    await new Promise<void>((resolve) => {
      running.on('exit', resolve);
      running.postMessage({ type: 'close' });
    });
    clearTimeout(timer);
  }

  #running(): ServiceProcess {
    if (!this.#process) {
      this.#process = this.#start();
      this.#process.on('message', (answer) => this.#received(answer));
      this.#process.on('exit', () => this.#exited());
    }
    return this.#process;
  }

  #received({ id, event }: ServiceAnswer): void {
    const call = this.#waiting.get(id);
    if ('progress' in event) {
      call?.onProgress?.(event.progress);
    } else {
      this.#waiting.delete(id);
      call?.settle(event);
    }
  }

  #exited(): void {
    this.#process = null;
    for (const call of this.#waiting.values()) call.settle({ failure: STOPPED });
    this.#waiting.clear();
    if (!this.#closing) this.#onCrash();
  }
}
