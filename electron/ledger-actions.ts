import { basename, dirname, parse } from 'node:path';
import { app, type BrowserWindow } from 'electron';
import type { ArgsOf, CallName, ReplyOf } from '../service/api/index.ts';
import type { Dialogs } from './dialogs.ts';
import { LEDGER_EXTENSION, type LedgerChoice } from './ledger-choice.ts';
import type { OpenLedger } from './open-ledger.ts';
import { sendCommand } from './window.ts';

const PROBLEMS_SHOWN = 10;
/** Electron shows a value above 1 as a bar with no end, and one below 0 as no bar. */
const PROGRESS_BAR = { busy: 2, none: -1 };

/** What the File menu does to whole ledgers. Each action ends in a dialog or in a change that the user can see. */
export class LedgerActions {
  readonly #window: BrowserWindow;
  readonly #dialogs: Dialogs;
  readonly #ledger: OpenLedger;
  readonly #onOpened: () => void;
  #isReportingCrash = false;

  constructor(window: BrowserWindow, dialogs: Dialogs, ledger: OpenLedger, onOpened: () => void) {
    this.#window = window;
    this.#dialogs = dialogs;
    this.#ledger = ledger;
    this.#onOpened = onOpened;
  }

  async create(): Promise<void> {
    const path = await this.#dialogs.pickSavePath('New ledger', `New ledger.${LEDGER_EXTENSION}`, this.#folder);
    if (path) await this.open({ path, readOnly: false }, 'new');
  }

  async choose(readOnly: boolean): Promise<boolean> {
    const path = await this.#dialogs.pickLedger(readOnly ? 'Open a ledger read-only' : 'Open a ledger', this.#folder);
    return path !== null && this.open({ path, readOnly });
  }

  async open(choice: LedgerChoice, kind: 'new' | 'existing' = 'existing'): Promise<boolean> {
    if (!(await this.mayStopImport())) return false;
    const obstacle = await this.#whileBusy(this.#ledger.switchTo(choice, kind));
    if (obstacle) await this.#dialogs.tell('error', `${basename(choice.path)} was not opened.`, obstacle);
    else if (!this.#window.isDestroyed()) this.#onOpened();
    return !obstacle;
  }

  async mayStopImport(): Promise<boolean> {
    const detail = 'If you stop it, none of its files are kept.';
    return !this.#ledger.host.isImporting || this.#dialogs.confirm('An import is running.', detail, 'Stop the import');
  }

  async backUp(): Promise<void> {
    const failed = 'No backup was made.';
    const status = await this.#call('status', {}, failed);
    if (!status) return;
    const fileName = `${parse(status.path).name} backup ${status.today}.${LEDGER_EXTENSION}`;
    const path = await this.#dialogs.pickSavePath('Back up the ledger', fileName);
    if (path && (await this.#call('backup', { path }, failed))) {
      await this.#dialogs.tell('info', `${basename(status.path)} was backed up.`, path);
    }
  }

  async restore(): Promise<void> {
    const failed = 'The backup was not restored.';
    const status = await this.#call('status', {}, failed);
    const path = status && (await this.#dialogs.pickLedger('Restore a backup'));
    if (!status || !path) return;
    const question = `Replace ${basename(status.path)} with ${basename(path)}?`;
    const detail = 'Imports and decisions made since that backup will no longer be in the ledger.';
    if (!(await this.#dialogs.confirm(question, detail, 'Restore'))) return;
    if (!(await this.#call('restore', { path }, failed))) return;
    await sendCommand(this.#window, { type: 'ledger-changed' });
    await this.#dialogs.tell('info', `${basename(status.path)} was restored.`, `From ${path}`);
  }

  async verify(): Promise<void> {
    const result = await this.#call('verify', {}, 'The ledger could not be verified.');
    if (!result) return;
    if (result.ok) return this.#dialogs.tell('info', 'The ledger is sound.', 'No problem was found.');
    const { problems } = result;
    const more = problems.length - PROBLEMS_SHOWN;
    const lines = [...problems.slice(0, PROBLEMS_SHOWN), ...(more > 0 ? [`And ${more} more.`] : [])];
    await this.#dialogs.tell('error', 'The ledger has problems.', lines.join('\n'));
  }

  /** One dialog at a time. Nothing restarts until the user answers, so a ledger that always crashes cannot loop. */
  async reportCrash(message: string, recover: () => void): Promise<void> {
    if (this.#isReportingCrash) return;
    this.#isReportingCrash = true;
    const answer = await this.#dialogs.show({
      type: 'error',
      message,
      detail: 'Everything that was saved is still in the ledger. If an import was running, import its files again.',
      buttons: ['Continue', 'Open another ledger…', 'Quit'],
      cancelId: 0,
    });
    this.#isReportingCrash = false;
    if (answer === 2) return app.quit();
    const hasMoved = answer === 1 && (await this.choose(this.#ledger.choice.readOnly));
    if (!hasMoved && !this.#window.isDestroyed()) recover();
  }

  get #folder(): string {
    return dirname(this.#ledger.choice.path);
  }

  async #whileBusy<Result>(work: Promise<Result>): Promise<Result> {
    this.#window.setProgressBar(PROGRESS_BAR.busy);
    const result = await work;
    if (!this.#window.isDestroyed()) this.#window.setProgressBar(PROGRESS_BAR.none);
    return result;
  }

  /** If the call fails, tells the user why and returns null. */
  async #call<Name extends CallName>(name: Name, args: ArgsOf<Name>, failed: string): Promise<ReplyOf<Name> | null> {
    const outcome = await this.#whileBusy(this.#ledger.host.call(name, args));
    if ('reply' in outcome) return outcome.reply as ReplyOf<Name>;
    await this.#dialogs.tell('error', failed, outcome.failure.message);
    return null;
  }
}
