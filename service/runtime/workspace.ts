import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Minute } from '../../core/common/time.ts';
import type { Database } from '../../db/file/database.ts';
import { makeFolder } from '../../db/file/disk.ts';
import { checkLedgerFile, checkVacant, identityOf } from '../../db/file/ledger-file.ts';
import { retryWhileBusy, watchWaits, withoutWaiting } from '../../db/file/locks.ts';
import { formatOf } from '../../db/file/migrate.ts';
import { explainLedgerError, foldInJournal, openDatabase } from '../../db/file/open.ts';
import { isMarkedProtected, isWriteProtected } from '../../db/file/protection.ts';
import { clearAbandonedCopies, WorkingCopy } from '../../db/file/working-copy.ts';
import { MIGRATIONS } from '../../db/migrations/index.ts';
import { isDerivationCurrent } from '../../db/results/derived.ts';
import { DERIVATION } from './derivation.ts';
import { Refusal } from './failure.ts';
import { computerDay, Ledger } from './ledger.ts';
import { dataFolder, placeWarnings } from './places.ts';
import { SAMPLE } from './sample.ts';
import type { Task } from './task.ts';

interface WorkspaceOptions {
  ledgerPath: string;
  mayCreate: boolean;
  readOnly: boolean;
  today: Minute | null;
  samplesPath: string;
  onNotice(message: string): void;
  /** These two are passed in because their folders depend on this one. */
  rebuild(ledger: Ledger, task: Task): Promise<unknown>;
  fillSample(ledger: Ledger, samplesPath: string, task: Task): Promise<unknown>;
}

interface Opened {
  ledger: Ledger;
  copy: WorkingCopy | undefined;
  identity: string;
  warnings: string[];
}

/** Holds the one ledger that is open: the user's, or the sample's. It opens on first use. */
export class Workspace {
  readonly #options: WorkspaceOptions;
  #opened: Opened | undefined;
  #showsSample = false;
  /** A ledger that goes missing after it has been open is not created again. */
  #wasOpen = false;

  constructor(options: WorkspaceOptions) {
    this.#options = { ...options, ledgerPath: resolve(options.ledgerPath) };
  }

  get showsSample(): boolean {
    return this.#showsSample;
  }

  get path(): string {
    const { ledgerPath } = this.#options;
    return this.#showsSample ? join(dirname(ledgerPath), SAMPLE.fileName) : ledgerPath;
  }

  get #fixedToday(): Minute | null {
    return this.#options.today ?? (this.#showsSample ? SAMPLE.today : null);
  }

  /** For a call that opens no ledger. */
  today(): Minute {
    return this.#fixedToday ?? computerDay();
  }

  get warnings(): string[] {
    return this.#opened?.warnings ?? [];
  }

  /** True if the user asked for it, or if the ledger or its folder cannot be written. */
  get isReadOnly(): boolean {
    return this.#options.readOnly || this.#opened?.copy !== undefined || this.#isProtected;
  }

  /** The trial write comes before the ledger is opened. It would drop the locks on an open one. */
  get #isProtected(): boolean {
    return this.#opened && !this.#opened.copy ? isMarkedProtected(this.path) : isWriteProtected(this.path);
  }

  checkWritable(): void {
    if (!this.isReadOnly) return;
    const why = this.#options.readOnly ? 'is open read-only' : 'is read-only: you may not write to it or to its folder';
    throw new Refusal('invalid', `${this.path} ${why}. Nothing was changed.`);
  }

  /** Creates the default data folder when it is first needed. No other folder is ever created. */
  makeFolder(): void {
    if (dirname(this.path) === dataFolder()) makeFolder(dataFolder());
  }

  /** Checks the ledger's file without opening it, and throws if it is unusable. Returns true if it needs an upgrade. */
  checkFile(): boolean {
    if (this.#opened) return false;
    if (existsSync(this.path) || !this.#mayCreate)
      return checkLedgerFile(this.path, MIGRATIONS.length) < MIGRATIONS.length;
    this.makeFolder();
    checkVacant(this.path);
    return false;
  }

  get #mayCreate(): boolean {
    return this.#showsSample || (this.#options.mayCreate && !this.#options.readOnly && !this.#wasOpen);
  }

  /** Another program may have moved, replaced, upgraded or protected the file since the last call. */
  #isCurrent({ ledger: { db }, copy, identity }: Opened): boolean {
    const isProtected = this.#options.readOnly || this.#isProtected;
    if (copy) return isProtected && !copy.isBehind();
    if (isProtected || identityOf(this.path) !== identity) return false;
    return withoutWaiting(db, () => formatOf(db)) === MIGRATIONS.length;
  }

  #connect(): Opened {
    if (this.#opened && this.#isCurrent(this.#opened)) return this.#opened;
    this.close();
    clearAbandonedCopies();
    const { path } = this;
    if (this.#mayCreate) this.makeFolder();
    const copy = this.isReadOnly ? new WorkingCopy(path) : undefined;
    const ledger = this.ledgerOn(copy?.db ?? openDatabase(path, this.#mayCreate));
    this.#opened = { ledger, copy, identity: identityOf(path), warnings: placeWarnings(path) };
    if (!this.#wasOpen) for (const warning of this.warnings) this.#options.onNotice(warning);
    this.#wasOpen = true;
    return this.#opened;
  }

  ledgerOn(db: Database): Ledger {
    return new Ledger(db, this.path, this.#fixedToday);
  }

  /** Opens the ledger without rebuilding results that another version computed. */
  async open(task: Task): Promise<Ledger> {
    const onWait = (waitedMs: number): void => task.waiting(waitedMs);
    const { ledger } = await retryWhileBusy(() => this.#connect(), onWait);
    watchWaits(ledger.db, onWait);
    return ledger;
  }

  async ledger(task: Task): Promise<Ledger> {
    const ledger = await this.open(task);
    if (!isDerivationCurrent(ledger.db, DERIVATION)) await this.#options.rebuild(ledger, task);
    return ledger;
  }

  async showSample(show: boolean, task: Task): Promise<void> {
    this.close();
    this.#showsSample = show;
    if (!show) return;
    try {
      this.checkWritable();
      await this.#options.fillSample(await this.ledger(task), this.#options.samplesPath, task);
    } catch (error) {
      const explained = this.explain(error);
      await this.showSample(false, task);
      throw explained;
    }
  }

  explain(error: unknown): unknown {
    return explainLedgerError(error, this.path);
  }

  /** Makes the ledger's own file hold every change. Call it only between calls. False if it must be tried again. */
  checkpoint(): boolean {
    if (!this.#opened || this.#opened.copy) return true;
    const { ledger, identity } = this.#opened;
    return identityOf(ledger.path) !== identity || foldInJournal(ledger.db) === 'done';
  }

  close(): void {
    if (!this.#opened) return;
    const { ledger, copy, identity } = this.#opened;
    const { db, path } = ledger;
    this.#opened = undefined;
    if (copy) copy.discard();
    else if (identityOf(path) === identity && foldInJournal(db) === 'failed')
      this.#options.onNotice(
        `The disk may be full: the last changes are safe, but are still in ${path}-wal. Keep that file with the ledger.`,
      );
    db.close();
  }
}
