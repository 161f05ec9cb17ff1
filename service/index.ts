import { CALLS } from './api/calls.ts';
import type { ArgsOf, CallName, CallWith, PageAccess, Progress, ReplyOf } from './api/index.ts';
import { rebuild } from './imports/rebuild.ts';
import { checked, date } from './runtime/arguments.ts';
import type { Call } from './runtime/define-call.ts';
import { Refusal } from './runtime/failure.ts';
import { defaultLedgerPath } from './runtime/places.ts';
import { Task } from './runtime/task.ts';
import { Workspace } from './runtime/workspace.ts';
import { fillSample } from './sample/fill-sample.ts';

export { checkRoadMonth } from './runtime/arguments.ts';
export { toFailure } from './runtime/failure.ts';
export { defaultLedgerPath };

/** How long after a call its changes may be only in the write-ahead log, where a copy of the ledger misses them. */
const CHECKPOINT_AFTER_MS = 2000;

export interface ServiceOptions {
  ledgerPath?: string | undefined;
  /** Refuse a ledger that does not exist, instead of creating it. */
  mustExist?: boolean | undefined;
  /** Never write to the ledger, and refuse every call that would. */
  readOnly?: boolean | undefined;
  /** A date to use instead of the computer's, or the sample's. */
  today?: string | undefined;
  /** The folder that holds the sample's folders. */
  samplesPath: string;
  /** Receives warnings that fail no call, such as an unsafe folder or a wait for another program. */
  onNotice?: ((message: string) => void) | undefined;
}

export interface Service {
  /** Checks the name and the arguments. Calls run one at a time, in the order made. */
  call<Name extends CallName>(
    name: Name,
    args: ArgsOf<Name>,
    onProgress?: (progress: Progress) => void,
  ): Promise<ReplyOf<Name>>;
  /** Stops the call that is running, which leaves the ledger as it was. */
  cancel(): void;
  /** Closes the ledger once the calls already made have ended. */
  close(): Promise<void>;
}

const calls: { [Name in CallName]: Call<ArgsOf<Name>, ReplyOf<Name>> } = CALLS;

/** A shell asks this before it passes on a call from the page, and gives the way in which the page made it. */
export function hasAccess<Way extends PageAccess>(name: unknown, way: Way): name is CallWith<Way> {
  return typeof name === 'string' && Object.hasOwn(CALLS, name) && calls[name as CallName].access === way;
}

function workspaceFor(options: ServiceOptions): Workspace {
  return new Workspace({
    ledgerPath: options.ledgerPath ?? defaultLedgerPath(),
    mayCreate: !options.mustExist,
    readOnly: options.readOnly ?? false,
    today: options.today === undefined ? null : checked(date, options.today),
    samplesPath: options.samplesPath,
    onNotice: (message) => options.onNotice?.(message),
    rebuild,
    fillSample,
  });
}

/** Throws if the ledger clearly cannot be opened. It never creates or changes a ledger. */
export function checkLedger(options: ServiceOptions): void {
  workspaceFor(options).checkFile();
}

export function createService(options: ServiceOptions): Service {
  const workspace = workspaceFor(options);
  let queue: Promise<unknown> = Promise.resolve();
  let running: Task | undefined;
  let checkpointTimer: NodeJS.Timeout | undefined;

  function enqueue<Result>(work: () => Promise<Result> | Result): Promise<Result> {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  }

  /** Later calls do not put it off, so steady use cannot starve it. The queue keeps it out of any call. */
  function checkpointSoon(): void {
    checkpointTimer ??= setTimeout(() => {
      checkpointTimer = undefined;
      enqueue(() => workspace.checkpoint()).then((isDone) => isDone || checkpointSoon(), checkpointSoon);
    }, CHECKPOINT_AFTER_MS).unref();
  }

  function close(): void {
    clearTimeout(checkpointTimer);
    checkpointTimer = undefined;
    workspace.close();
  }

  return {
    call: (name, args, onProgress) =>
      enqueue(async () => {
        if (!Object.hasOwn(CALLS, name)) throw new Refusal('invalid', `There is no call named "${name}".`);
        running = new Task(onProgress, options.onNotice);
        try {
          return await calls[name].run(workspace, args, running);
        } catch (error) {
          throw workspace.explain(error);
        } finally {
          running = undefined;
          checkpointSoon();
        }
      }),
    cancel: () => running?.cancel(),
    close: () => enqueue(close),
  };
}
