// The second thread: see runtime/threads.ts. It never opens the ledger.
import { type MessagePort, workerData } from 'node:worker_threads';
import { READ_PIECE } from './imports/feed-piece.ts';
import { SUMMARIZE_RECORDS } from './imports/record-batch.ts';
import { COMPUTE_CARS } from './results/car-batch.ts';
import type { SharedWork, ToWorker } from './runtime/threads.ts';

const WORKS: SharedWork<unknown, never, unknown>[] = [READ_PIECE, SUMMARIZE_RECORDS, COMPUTE_CARS];

const port: MessagePort = workerData;
let run: ((job: never) => unknown) | undefined;

port.on('message', (message: ToWorker) => {
  if ('name' in message) run = WORKS.find(({ name }) => name === message.name)?.prepare(message.setup);
  else if (run) port.postMessage(run(message.job as never));
  else throw new Error('The work is not listed in service/worker.ts.');
});
