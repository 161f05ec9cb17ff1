import { mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Minute } from '../core/time.ts';
import { isDerivationCurrent } from '../db/derived.ts';
import { explainLedgerError, openDatabase } from '../db/open.ts';
import { isWriteProtected, WorkingCopy } from '../db/working-copy.ts';
import { Refusal } from './failure.ts';
import { importFiles } from './importing/import-files.ts';
import { rebuild } from './importing/rebuild.ts';
import { Ledger } from './ledger.ts';
import { dataFolder } from './places.ts';
import type { Task } from './task.ts';

const SAMPLE_LEDGER_NAME = 'synthetic-sample.carhire';

export interface WorkspaceOptions {
  ledgerPath: string;
  mayCreate: boolean;
  readOnly: boolean;
  today: Minute | null;
  samplesPath: string;
}

/** Holds the one ledger that is open: the user's, or the sample's. It opens on first use. */
export class Workspace {
  readonly #options: WorkspaceOptions;
  #ledger: Ledger | undefined;
  #copy: WorkingCopy | undefined;
  #showsSample = false;

  constructor(options: WorkspaceOptions) {
    this.#options = { ...options, ledgerPath: resolve(options.ledgerPath) };
  }

  get showsSample(): boolean {
    return this.#showsSample;
  }

  get path(): string {
    const { ledgerPath } = this.#options;
    return this.#showsSample ? join(dirname(ledgerPath), SAMPLE_LEDGER_NAME) : ledgerPath;
  }

  /** Asked for, or the only way to open a ledger on a disc or in a folder that cannot be written. */
  get isReadOnly(): boolean {
    return this.#options.readOnly || isWriteProtected(this.path);
  }

  checkWritable(): void {
    if (!this.isReadOnly) return;
    const why = this.#options.readOnly ? 'is open read-only' : 'is read-only: you may not write to it or to its folder';
    throw new Refusal('invalid', `${this.path} ${why}. Nothing was changed.`);
  }

  /** The ledger as it lies, before anything is derived again. */
  open(mayCreate: boolean = this.#options.mayCreate): Ledger {
    if (this.#copy?.isBehind()) this.close();
    if (!this.#ledger) {
      const { path } = this;
      if (this.isReadOnly) this.#copy = new WorkingCopy(path);
      else if (dirname(path) === dataFolder()) mkdirSync(dataFolder(), { recursive: true });
      this.#ledger = new Ledger(this.#copy?.db ?? openDatabase(path, mayCreate), path, this.#options.today);
    }
    return this.#ledger;
  }

  async ledger(task: Task): Promise<Ledger> {
    const ledger = this.open();
    if (!isDerivationCurrent(ledger.db)) await rebuild(ledger, task);
    return ledger;
  }

  async showSample(show: boolean, task: Task): Promise<void> {
    this.close();
    this.#showsSample = show;
    if (!show) return;
    try {
      await importFiles(await this.ledger(task), { paths: [join(this.#options.samplesPath, 'month')] }, task);
    } catch (error) {
      await this.showSample(false, task);
      throw error;
    }
  }

  explain(error: unknown): unknown {
    return explainLedgerError(error, this.path);
  }

  close(): void {
    this.#ledger?.db.close();
    this.#copy?.discard();
    this.#ledger = undefined;
    this.#copy = undefined;
  }
}
