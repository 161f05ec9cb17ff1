import { existsSync } from 'node:fs';
import type { LedgerChoice } from './ledger-choice.ts';
import type { ServiceHost } from './service-host.ts';

/** The ledger that the window shows. Each ledger gets a service of its own, so nothing carries over. */
export class OpenLedger {
  readonly #hostFor: (choice: LedgerChoice) => ServiceHost;
  #choice: LedgerChoice;
  #host: ServiceHost;

  constructor(choice: LedgerChoice, hostFor: (choice: LedgerChoice) => ServiceHost) {
    this.#hostFor = hostFor;
    this.#choice = choice;
    this.#host = hostFor(choice);
  }

  get choice(): LedgerChoice {
    return this.#choice;
  }

  get host(): ServiceHost {
    return this.#host;
  }

  /** If the other ledger cannot be opened, returns the reason and keeps this one open. */
  async switchTo(choice: LedgerChoice, kind: 'new' | 'existing'): Promise<string | null> {
    if (kind === 'new' && existsSync(choice.path)) {
      return `${choice.path} already exists, and a new ledger never replaces a file. Choose another name.`;
    }
    if (kind === 'existing' && !existsSync(choice.path)) {
      return `There is no ledger at ${choice.path}. It may have been moved, or its drive may not be connected.`;
    }
    const host = this.#hostFor(choice);
    const outcome = await host.call('status', {});
    if ('failure' in outcome) {
      await host.close();
      return outcome.failure.message;
    }
    // The page keeps making calls until it is reloaded, and must not reach the other ledger meanwhile.
    await this.#host.close();
    this.#choice = choice;
    this.#host = host;
    return null;
  }
}
