import type { EventEmitter } from 'node:events';

type Source = Pick<EventEmitter, 'on'>;

/**
 * Closes the ledger before the application ends, however it is asked to end, so that the ledger is left as one file.
 * Each of these events is held up until then, where the system allows it.
 */
export function closeBeforeExit(
  app: Source & { exit(): void },
  window: Source,
  powerMonitor: Source,
  closeLedger: () => Promise<void>,
): void {
  let isClosing = false;

  // Not every version of Electron passes an event with each of these.
  function end(event?: { preventDefault(): void }): void {
    event?.preventDefault();
    if (isClosing) return;
    isClosing = true;
    void closeLedger().then(() => app.exit());
  }

  app.on('will-quit', end);
  // Windows emits no `will-quit` at a shutdown or logoff. It asks first, and that is the only time it can be made to wait.
  window.on('query-session-end', end);
  // The process may be ended at any moment after this, but the service has its own and may still finish.
  window.on('session-end', end);
  // Linux and macOS.
  powerMonitor.on('shutdown', end);
}
