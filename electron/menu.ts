import type { MenuItemConstructorOptions as Item } from 'electron';
import type { ShellCommand, ViewMenu } from '../service/api/transport.ts';
import type { LedgerActions } from './ledger-actions.ts';
import { type LedgerChoice, withMode } from './ledger-choice.ts';

const SEPARATOR: Item = { type: 'separator' };
const THEMES = { system: 'Use System Setting', light: 'Light', dark: 'Dark' };
const LAST_DIGIT = 9;

export interface MenuState {
  isMac: boolean;
  readOnly: boolean;
  recent: readonly LedgerChoice[];
  /** Null until the page has listed its screens. */
  view: ViewMenu | null;
}

export interface MenuActions {
  ledger: Pick<LedgerActions, 'create' | 'choose' | 'open' | 'backUp' | 'restore' | 'verify'>;
  send(command: ShellCommand): void;
  clearRecent(): void;
  /** 0 goes back to the actual size. */
  zoom(steps: number): void;
  showKeys(): void;
  showAbout(): void;
}

function item(label: string, click: () => unknown, accelerator?: string, enabled = true): Item {
  return { label, click: () => void click(), accelerator, enabled };
}

/** An ampersand marks a label's access key unless it is doubled. */
function literal(text: string): string {
  return text.replaceAll('&', '&&');
}

function fileMenu({ isMac, readOnly, recent }: MenuState, { ledger, send, clearRecent }: MenuActions): Item[] {
  const recentItems = recent.map((choice) => item(literal(withMode(choice.path, choice)), () => ledger.open(choice)));
  return [
    item('&New Ledger…', () => ledger.create(), 'CmdOrCtrl+N'),
    item('&Open Ledger…', () => ledger.choose(false), 'CmdOrCtrl+O'),
    item('Open Read-On&ly…', () => ledger.choose(true), 'CmdOrCtrl+Shift+O'),
    {
      label: 'Open &Recent',
      enabled: recent.length > 0,
      submenu: [...recentItems, SEPARATOR, item('Clear List', clearRecent)],
    },
    SEPARATOR,
    item('&Import Files…', () => send({ type: 'choose', what: 'files' }), 'CmdOrCtrl+I', !readOnly),
    item('Import &Folder…', () => send({ type: 'choose', what: 'folder' }), 'CmdOrCtrl+Shift+I', !readOnly),
    item('&Export…', () => send({ type: 'export' }), 'CmdOrCtrl+E'),
    SEPARATOR,
    item('&Back Up…', () => ledger.backUp()),
    item('Re&store a Backup…', () => ledger.restore(), undefined, !readOnly),
    item('&Verify Ledger', () => ledger.verify()),
    SEPARATOR,
    { role: isMac ? 'close' : 'quit' },
  ];
}

function editMenu({ send }: MenuActions): Item[] {
  return [
    item('&Undo', () => send({ type: 'undo' }), 'CmdOrCtrl+Z'),
    { role: 'redo' },
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    SEPARATOR,
    item('&Search…', () => send({ type: 'find-car' }), 'CmdOrCtrl+K'),
  ];
}

/** The tools, or else the other screens, which have the digit keys. */
function screenItems({ view }: MenuState, { send }: MenuActions, tools: boolean): Item[] {
  const screens = (view?.screens ?? []).filter(({ tool = false }) => tool === tools);
  return screens.map(({ name, title }, index) =>
    item(
      literal(title),
      () => send({ type: 'go', screen: name }),
      !tools && index < LAST_DIGIT ? `CmdOrCtrl+${index + 1}` : undefined,
    ),
  );
}

function viewMenu({ view }: MenuState, { send, zoom }: MenuActions, screens: Item[]): Item[] {
  const themes = Object.entries(THEMES).map(
    ([theme, label]): Item => ({
      ...item(label, () => send({ type: 'theme', theme })),
      type: 'radio',
      checked: theme === view?.theme,
    }),
  );
  return [
    ...screens,
    SEPARATOR,
    item('Zoom &In', () => zoom(1), 'CmdOrCtrl+='),
    item('Zoom &Out', () => zoom(-1), 'CmdOrCtrl+-'),
    item('&Actual Size', () => zoom(0), 'CmdOrCtrl+0'),
    SEPARATOR,
    { label: '&Theme', enabled: view !== null, submenu: themes },
    { role: 'togglefullscreen' },
  ];
}

/** The menu bar. Nothing in it leads to a network. */
export function menuTemplate(state: MenuState, actions: MenuActions): Item[] {
  const onMac = (role: Item['role']): Item[] => (state.isMac ? [{ role }] : []);
  const tools = screenItems(state, actions, true);
  const help = [item('&Keyboard Shortcuts', actions.showKeys, 'F1'), item('&About Car Hire Ledger', actions.showAbout)];
  return [
    ...onMac('appMenu'),
    { label: '&File', submenu: fileMenu(state, actions) },
    { label: '&Edit', submenu: editMenu(actions) },
    { label: '&View', submenu: viewMenu(state, actions, screenItems(state, actions, false)) },
    { label: '&Tools', enabled: tools.length > 0, submenu: tools },
    ...onMac('windowMenu'),
    { label: '&Help', role: 'help', submenu: help },
  ];
}
