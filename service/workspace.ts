import { mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Minute } from '../core/time.ts';
import { isDerivationCurrent } from '../db/derived.ts';
import { explainLedgerError, openDatabase } from '../db/open.ts';
import { importFiles } from './importing/import-files.ts';
import { rebuild } from './importing/rebuild.ts';
import { Ledger } from './ledger.ts';
import { dataFolder } from './places.ts';
import type { Task } from './task.ts';

const SAMPLE_LEDGER_NAME = 'synthetic-sample.carhire';

export interface WorkspaceOptions {
  ledgerPath: string;
  mayCreate: boolean;
  today: Minute | null;
  samplesPath: string;
}

/** Holds the one ledger that is open: the user's, or the sample's. It opens on first use. */
export class Workspace {
  readonly #options: WorkspaceOptions;
  #ledger: Ledger | undefined;
  #showsSample = false;

  constructor(options: WorkspaceOptions) {
    this.#options = { ...options, ledgerPath: resolve(options.ledgerPath) };
  }

  get showsSample(): boolean {
    return this.#showsSample;
  }

  get #path(): string {
    const { ledgerPath } = this.#options;
    return this.#showsSample ? join(dirname(ledgerPath), SAMPLE_LEDGER_NAME) : ledgerPath;
  }

  async ledger(task: Task): Promise<Ledger> {
    if (!this.#ledger) {
      const path = this.#path;
      if (dirname(path) === dataFolder()) mkdirSync(dataFolder(), { recursive: true });
      this.#ledger = new Ledger(openDatabase(path, this.#options.mayCreate), path, this.#options.today);
    }
    if (!isDerivationCurrent(this.#ledger.db)) await rebuild(this.#ledger, task);
    return this.#ledger;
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
    return explainLedgerError(error, this.#path);
  }

  close(): void {
    this.#ledger?.db.close();
    this.#ledger = undefined;
  }
}
