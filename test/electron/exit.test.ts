import { EventEmitter } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { closeBeforeExit } from '../../electron/exit.ts';

function start() {
  const app = Object.assign(new EventEmitter(), { exit: vi.fn() });
  const [window, powerMonitor] = [new EventEmitter(), new EventEmitter()];
  const closed = Promise.withResolvers();
  const closeLedger = vi.fn(() => closed.promise);
  closeBeforeExit(app, window, powerMonitor, closeLedger);
  function finishClosing() {
    closed.resolve();
    return setImmediate();
  }
  return { app, window, powerMonitor, closeLedger, finishClosing };
}

test.each([
  ['app', 'will-quit'],
  ['window', 'query-session-end'],
  ['window', 'session-end'],
  ['powerMonitor', 'shutdown'],
])('on %s %s, the application exits only once the ledger is closed', async (source, name) => {
  const desktop = start();
  const preventDefault = vi.fn();
  desktop[source].emit(name, { preventDefault });
  expect(preventDefault).toHaveBeenCalledOnce();
  expect(desktop.closeLedger).toHaveBeenCalledOnce();
  await setImmediate();
  expect(desktop.app.exit).not.toHaveBeenCalled();
  await desktop.finishClosing();
  expect(desktop.app.exit).toHaveBeenCalledOnce();
});

test('several notices of one shutdown, with or without an event, close the ledger once', async () => {
  const { app, window, closeLedger, finishClosing } = start();
  window.emit('query-session-end', { preventDefault() {} });
  window.emit('session-end');
  await finishClosing();
  expect(closeLedger).toHaveBeenCalledOnce();
  expect(app.exit).toHaveBeenCalledOnce();
});
