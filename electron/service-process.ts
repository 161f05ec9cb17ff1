// The utility process. The ledger is opened only here, so that a long call or a crash cannot take the window with it.
import type { ArgsOf, CallName } from '../service/api/index.ts';
import type { CallEvent } from '../service/api/transport.ts';
import { createService, type ServiceOptions, toFailure } from '../service/index.ts';
import type { ServiceAnswer, ServiceRequest } from './channels.ts';

const options: ServiceOptions = JSON.parse(process.argv[2] ?? '');
const service = createService(options);

async function answer(id: number, name: CallName, args: unknown): Promise<void> {
  const send = (event: CallEvent): void => process.parentPort.postMessage({ id, event } satisfies ServiceAnswer);
  try {
    send({ reply: await service.call(name, args as ArgsOf<CallName>, (progress) => send({ progress })) });
  } catch (error) {
    send({ failure: toFailure(error) });
  }
}

process.parentPort.on('message', ({ data: request }: { data: ServiceRequest }) => {
  if (request.type === 'call') void answer(request.id, request.name, request.args);
  else service.cancel();
  if (request.type === 'close') void service.close().finally(() => process.exit());
});
