// Shares a long run of jobs between this thread and a second one. A job is plain data and its work is a pure function,
// so the result is the same whichever thread takes it. Only this thread touches the ledger.
import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { WORKER_SOURCE } from './worker-source.ts';

/** Enough that the second thread is not left idle while this one is busy with a job. */
const MOST_SENT = 6;
/** Limits the memory that finished jobs take while an earlier one is awaited. */
const MOST_UNDER_WAY = 16;
/** The next file or the next stage finds the thread running, and its code already optimized. */
const KEPT_IDLE_MS = 2000;

/** `service/worker.ts` lists every work. */
export interface SharedWork<Setup, Job, Result> {
  name: string;
  /**
   * The processor time that a thread spends on optimizing this work's code. The first thread leaves every job to the
   * second until it has waited that long, because until then its help would cost more than it saves.
   */
  warmUpMs: number;
  prepare(setup: Setup): (job: Job) => Result;
}

export type ToWorker = { name: string; setup: unknown } | { job: unknown };

/** Does its jobs in the order sent. If it fails, they are left for the first thread, which meets any real fault itself. */
class SecondThread {
  static #idle: { thread: SecondThread; timer: NodeJS.Timeout } | undefined;
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #takers: ((result: unknown) => void)[] = [];
  #wake = (): void => {};
  hasStopped = false;

  static take(): SecondThread {
    const idle = SecondThread.#idle;
    SecondThread.#idle = undefined;
    clearTimeout(idle?.timer);
    return idle && !idle.thread.hasStopped ? idle.thread : new SecondThread();
  }

  constructor() {
    const { port1, port2 } = new MessageChannel();
    const options = { eval: typeof WORKER_SOURCE === 'string', execArgv: [], workerData: port2, transferList: [port2] };
    this.#port = port1.on('message', (result) => this.#take(result));
    this.#worker = new Worker(WORKER_SOURCE, options)
      .on('error', (error) => process.emitWarning(`The second thread stopped, so the work goes on with one: ${error}`))
      .on('exit', () => this.#stop());
    this.#worker.unref();
    this.#port.unref();
  }

  get hasRoom(): boolean {
    return !this.hasStopped && this.#takers.length < MOST_SENT;
  }

  #take(result: unknown): void {
    this.#takers.shift()?.(result);
    this.#wake();
  }

  #stop(): void {
    this.hasStopped = true;
    this.#port.close();
    void this.#worker.terminate();
    this.#wake();
  }

  send(message: ToWorker, take?: (result: unknown) => void): void {
    this.#port.postMessage(message);
    if (take) this.#takers.push(take);
  }

  collect(): void {
    for (let arrived = receiveMessageOnPort(this.#port); arrived; arrived = receiveMessageOnPort(this.#port))
      this.#take(arrived.message);
  }

  /** Waits for a result or a failure. Only then does the thread keep the process alive. */
  async nextEvent(): Promise<void> {
    this.#worker.ref();
    await new Promise<void>((resolve) => {
      this.#wake = resolve;
    });
    this.#worker.unref();
  }

  release(): void {
    if (this.#takers.length > 0 || SecondThread.#idle) this.#stop();
    else
      SecondThread.#idle = { thread: this, timer: setTimeout(() => SecondThread.take().#stop(), KEPT_IDLE_MS).unref() };
  }
}

interface Sharing<Setup, Job, Result> {
  /** Whether there is enough work to start a thread for. */
  isLong: boolean;
  setup(): Setup;
  /** Does this thread's jobs, where that is cheaper to have than to prepare. */
  here?: (job: Job) => Result;
}

/** Gives each job with its result, in order. `jobs` is read a little ahead. */
export async function* shareWork<Setup, Taken, Job extends Taken, Result>(
  work: SharedWork<Setup, Taken, Result>,
  jobs: AsyncGenerator<Job>,
  { isLong, setup, here = work.prepare(setup()) }: Sharing<Setup, Taken, Result>,
): AsyncGenerator<[Job, Result]> {
  if (!isLong || availableParallelism() < 2) {
    for await (const job of jobs) yield [job, here(job)];
    return;
  }
  const underWay: { job: Job; isTaken?: true; done?: { result: Result } }[] = [];
  const thread = SecondThread.take();
  let [hasMore, waitedMs] = [true, 0];
  try {
    thread.send({ name: work.name, setup: setup() });
    while (hasMore || underWay.length > 0) {
      thread.collect();
      const [first, untaken] = [underWay[0], underWay.find(({ isTaken }) => !isTaken)];
      if (untaken && thread.hasRoom) {
        untaken.isTaken = true;
        thread.send({ job: untaken.job }, (result) => {
          untaken.done = { result: result as Result };
        });
      } else if (hasMore && !untaken && underWay.length < MOST_UNDER_WAY) {
        const next = await jobs.next();
        if (next.done) hasMore = false;
        else underWay.push({ job: next.value });
      } else if (first && (first.done || thread.hasStopped)) {
        underWay.shift();
        yield [first.job, first.done ? first.done.result : here(first.job)];
      } else if (untaken && waitedMs >= work.warmUpMs) {
        Object.assign(untaken, { isTaken: true, done: { result: here(untaken.job) } });
      } else {
        const since = performance.now();
        await thread.nextEvent();
        waitedMs += performance.now() - since;
      }
    }
  } finally {
    thread.release();
    await jobs.return(undefined);
  }
}
