// The utility process. The ledger is opened only here, so that a long call or a crash cannot take the window with it.
import type { ArgsOf, CallName } from '../service/api/index.ts';
import { type CallEvent, CLOSED_TO_PAGE, refusal } from '../service/api/transport.ts';
import { createService, hasAccess, type ServiceOptions, toFailure } from '../service/index.ts';
import type { CallRequest, ServiceAnswer, ServiceRequest } from './channels.ts';

const options: ServiceOptions = JSON.parse(process.argv[2] ?? '');
const service = createService(options);

async function answer(id: number, request: CallRequest): Promise<void> {
  const send = (event: CallEvent): void => process.parentPort.postMessage({ id, event } satisfies ServiceAnswer);
  if (request.type !== 'call' && !hasAccess(request.name, request.way)) return send(refusal(CLOSED_TO_PAGE));
  if (request.type === 'check') return send({ reply: null });
  const { name, args } = request as { name: CallName; args: ArgsOf<CallName> };
  try {
    send({ reply: await service.call(name, args, (progress) => send({ progress })) });
  } catch (error) {
    send({ failure: toFailure(error) });
  }
}

process.parentPort.on('message', ({ data: request }: { data: ServiceRequest }) => {
  if ('id' in request) void answer(request.id, request);
  else service.cancel();
  if (request.type === 'close') void service.close().finally(() => process.exit());
});
