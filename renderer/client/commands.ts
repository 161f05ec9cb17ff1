import type { Transport, WindowCommand } from '../../service/api/transport.ts';
import { pickFiles } from './files.ts';

export type Command = WindowCommand<File>;
type Listener = (command: Command) => void;

const KEY_COMMANDS: Partial<Record<string, 'undo' | 'export'>> = { z: 'undo', e: 'export' };

function isTyping(): boolean {
  return Boolean(document.activeElement?.matches(':read-write'));
}

/** Shares the shell's commands among the screens' listeners. */
export function commandSource(transport: Transport<File>): (listener: Listener) => () => void {
  const listeners = new Set<Listener>();

  function tell(command: Command): void {
    // These act on the screen, which a dialog hides.
    if ((command.type === 'undo' || command.type === 'export') && document.querySelector('[role="dialog"]')) return;
    // A page that is showing only an error has no listener, but must still reload.
    const isOutdated = command.type === 'ledger-changed' || command.type === 'service-restarted';
    if (isOutdated && listeners.size === 0) location.reload();
    for (const listener of [...listeners]) listener(command);
  }

  transport.listen((command) => {
    if (command.type === 'choose') pickFiles(command.what, (files) => tell({ type: 'import', files }));
    else if (command.type === 'undo' && isTyping()) document.execCommand('undo');
    else tell(command);
  });

  // A browser has no menus to send these keys. On the desktop, a key that the page takes does not reach the menu.
  addEventListener('keydown', (event) => {
    const type = KEY_COMMANDS[event.key.toLowerCase()];
    if (!type || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey || isTyping()) return;
    event.preventDefault();
    tell({ type });
  });

  return (listener) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
}
