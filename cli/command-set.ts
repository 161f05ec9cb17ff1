import { join } from 'node:path';
import type { Command } from 'commander';
import type { ArgsOf, CallName, ReplyOf } from '../service/api/index.ts';
import { checkLedger, createService, type ServiceOptions } from '../service/index.ts';
import { endWithLauncher, Interruption } from './interruption.ts';
import { showProgress, warn } from './output.ts';

const EXIT_REJECTED = 1;
export const EXIT_COULD_NOT_RUN = 2;
const CREATING_CALLS: CallName[] = ['restore', 'loadMapping', 'saveSettings'];

interface CommonOptions {
  ledger?: string;
  json?: boolean;
  today?: string;
  readOnly?: boolean;
}

export interface RoadMonthOptions {
  road: string;
  month: string;
}

export interface RoadMonthsOptions {
  road: string;
  month?: string | undefined;
  from?: string | undefined;
  to?: string | undefined;
}

/** Picks out a command's road and months, to pass to a call. The service refuses those that do not fit together. */
export function monthsOf({ road, month, from, to }: RoadMonthsOptions): RoadMonthsOptions {
  return { road, month, from, to };
}

export type Call = <Name extends CallName>(name: Name, args: ArgsOf<Name>) => Promise<ReplyOf<Name>>;

/** A command's result: its JSON, and how to print that for a person. */
export interface Outcome {
  json: unknown;
  print(): void;
  rejected?: boolean;
}

/** A result too large for memory. It is written while the service is still open. */
interface StreamedOutcome extends Pick<Outcome, 'rejected'> {
  stream(json: boolean): Promise<void>;
}

function onNotice(message: string): void {
  showProgress();
  warn(`carhire: ${message}`);
}

/** Adds commands that share the common options, and runs each against a service of its own. */
export class Commands {
  readonly packageRoot: string;
  readonly #program: Command;

  constructor(program: Command, packageRoot: string) {
    this.#program = program;
    this.packageRoot = packageRoot;
    endWithLauncher();
  }

  add(usage: string, description: string): Command {
    return this.#program.command(usage).description(description);
  }

  addForRoad(usage: string, description: string): Command {
    return this.add(usage, description).requiredOption('--road <mark>', "your road's reporting mark");
  }

  addForRoadMonth(usage: string, description: string): Command {
    return this.addForRoad(usage, description).requiredOption('--month <YYYY-MM>', 'the month');
  }

  addForRoadMonths(usage: string, description: string): Command {
    return this.addForRoad(usage, description)
      .option('--month <YYYY-MM>', 'the month')
      .option('--from <YYYY-MM>', 'instead of --month, the first month of a range')
      .option('--to <YYYY-MM>', 'the last month of the range');
  }

  #options(): ServiceOptions {
    const { ledger, today, readOnly } = this.#program.opts<CommonOptions>();
    return { ledgerPath: ledger, today, readOnly, samplesPath: join(this.packageRoot, 'samples'), onNotice };
  }

  /** Checks the ledger now, for a service that will not open it until its first call. */
  serviceOptions(): ServiceOptions {
    checkLedger(this.#options());
    return this.#options();
  }

  /**
   * Only a command that stores something creates a ledger: a mistyped path must not read as a month with nothing to
   * pay.
   */
  async run(ledger: 'create' | 'existing', work: (call: Call) => Promise<Outcome | StreamedOutcome>): Promise<void> {
    const service = createService({ ...this.#options(), mustExist: ledger === 'existing' });
    const interruption = new Interruption(service);
    try {
      const outcome = await work((name, args) => interruption.call(name, args, showProgress).finally(showProgress));
      if ('stream' in outcome) await outcome.stream(this.wantsJson());
      else this.printOutcome(outcome);
      if (outcome.rejected) process.exitCode = EXIT_REJECTED;
    } finally {
      await service.close();
      interruption.end();
    }
  }

  /** Runs a command that makes one call. Its JSON is the reply. */
  answer<Name extends CallName>(name: Name, args: ArgsOf<Name>, show: (reply: ReplyOf<Name>) => void): Promise<void> {
    return this.run(CREATING_CALLS.includes(name) ? 'create' : 'existing', async (call) => {
      const reply = await call(name, args);
      return { json: reply, print: () => show(reply) };
    });
  }

  /** The action of a command whose options are the arguments of one call. */
  answering<Name extends CallName>(name: Name, show: (reply: ReplyOf<Name>) => void) {
    return (options: ArgsOf<Name>): Promise<void> => this.answer(name, options, show);
  }

  wantsJson(): boolean {
    return this.#program.opts<CommonOptions>().json ?? false;
  }

  printOutcome(outcome: Outcome): void {
    if (this.wantsJson()) process.stdout.write(`${JSON.stringify(outcome.json, null, 2)}\n`);
    else outcome.print();
  }
}
