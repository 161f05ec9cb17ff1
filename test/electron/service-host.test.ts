import { EventEmitter } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ServiceHost } from '../../electron/service-host.ts';

class FakeProcess extends EventEmitter {
  requests = [];
  postMessage = (request) => this.requests.push(request);
  kill = () => this.emit('exit');
  answer = (index, event) => this.emit('message', { id: this.requests[index].id, event });
}

function start() {
  const processes = [];
  const onCrash = vi.fn();
  const host = new ServiceHost(() => {
    processes.push(new FakeProcess());
    return processes.at(-1);
  }, onCrash);
  return { host, processes, onCrash };
}

test('progress and replies reach their own calls, in any order', async () => {
  const { host, processes } = start();
  const onProgress = vi.fn();
  const calls = [host.call('import', { paths: [] }, onProgress), host.call('status', {})];
  processes[0].answer(1, { progress: { done: 9 } });
  processes[0].answer(0, { progress: { done: 1 } });
  processes[0].answer(1, { reply: 'status' });
  processes[0].answer(0, { reply: 'imported' });
  expect(await Promise.all(calls)).toEqual([{ reply: 'imported' }, { reply: 'status' }]);
  expect(onProgress.mock.calls).toEqual([[{ done: 1 }]]);
});

test('a crash fails the waiting calls and is reported, and only the next call starts a new process', async () => {
  const { host, processes, onCrash } = start();
  const waiting = host.call('status', {});
  processes[0].kill();
  expect(await waiting).toMatchObject({ failure: { code: 'internal' } });
  expect(onCrash).toHaveBeenCalledOnce();
  expect(processes).toHaveLength(1);

  const next = host.call('status', {});
  processes[1].answer(0, { reply: 'status' });
  expect(await next).toEqual({ reply: 'status' });
});

test('closing asks first, ends a process that does not answer, and is no crash', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { host, processes, onCrash } = start();
  void host.call('status', {});
  const closed = host.close();
  expect(processes[0].requests.at(-1)).toEqual({ type: 'close' });
  vi.runAllTimers();
  await closed;
  expect(await host.call('status', {})).toHaveProperty('failure');
  expect(processes).toHaveLength(1);
  expect(onCrash).not.toHaveBeenCalled();
});
