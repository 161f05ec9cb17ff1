import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ExportArgs } from '../../service/api/index.ts';
import { isOtherConnection } from '../../service/words.ts';

type Report = ExportArgs['report'];

interface ReportOptions {
  /** The options that say what the report is about. */
  needs: readonly string[];
  /** The options that narrow or order it. */
  takes?: readonly string[];
  /** The call's name for an option, where it differs. */
  names?: Record<string, string>;
}

const MONTHS = ['month', 'from', 'to'];
const ORDER = ['sort', 'descending'];
const HIRE: Required<ReportOptions> = {
  needs: ['road'],
  takes: [...MONTHS, 'party', 'search', 'unpriced', 'differing', 'compare', 'current', ...ORDER],
  names: { unpriced: 'unpricedOnly', differing: 'differingOnly' },
};
const OF_PARTY: ReportOptions = { needs: ['road'], takes: [...MONTHS, 'party'] };

export const REPORTS: Record<Report, ReportOptions> = {
  findings: {
    needs: ['road'],
    takes: [
      ...MONTHS,
      'party',
      'search',
      'state',
      'kind',
      'family',
      'direction',
      'junction',
      'cause',
      'deadline',
      'changed',
      'allMonths',
      ...ORDER,
    ],
    names: { party: 'counterparty', changed: 'changedOnly' },
  },
  payables: { ...HIRE, takes: [...HIRE.takes, 'connection'] },
  receivables: HIRE,
  adjustments: { needs: ['road', 'month'], takes: ['party', 'side'] },
  accounts: { needs: ['road'], takes: [...MONTHS, 'party', 'aging'] },
  'account-cars': { needs: ['road', 'month', 'party', 'side'], takes: ['open'], names: { open: 'openOnly' } },
  audit: OF_PARTY,
  reclaims: { needs: ['road'], takes: ['party', 'status', 'age', ...ORDER], names: { party: 'counterparty' } },
  claims: {
    needs: ['road'],
    takes: ['party', 'claimant', 'status', 'verdict', 'car', 'search'],
    names: { party: 'claimant' },
  },
  cars: { needs: ['road'], takes: ['at', 'party', 'connection', 'search', ...ORDER], names: { party: 'owner' } },
  periods: OF_PARTY,
  interchanges: OF_PARTY,
  ddct: { needs: ['road'], takes: [...MONTHS, 'list', 'mark', 'effect', 'party', 'search', ...ORDER] },
  log: { needs: [], takes: ['action', 'search'] },
  timeline: { needs: ['car', 'month'] },
  reclaim: { needs: ['number'], takes: ['annex'] },
  template: { needs: ['table'] },
};

export function mark(text: string): string {
  return text.trim().toUpperCase();
}

/** The groups of Trends that are not roads have keys in lower case. */
function connection(text: string): string {
  return isOtherConnection(text) ? text : mark(text);
}

export const CONNECTION_OPTION = ['--connection <mark>', 'only the cars that this road delivered', connection] as const;
export const JUNCTION_OPTION = ['--junction <splc>', 'only findings at this junction, or none'] as const;
export const CAUSE_OPTION = [
  '--cause <cause>',
  'only overpayments and shortages with this cause, such as ddct',
] as const;

function days(text: string): number {
  if (!/^\d{1,4}$/.test(text)) throw new InvalidArgumentError('Give 0, 31, 61 or 91.');
  return Number(text);
}

export function withFilterOptions(command: Command): Command {
  return command
    .option('--from <YYYY-MM>', 'instead of --month, the first month of a range')
    .option('--to <YYYY-MM>', 'the last month of the range')
    .option('--party <mark>', 'only this counterparty; for a run, its statement', mark)
    .option('--search <text>', 'only a car or the start of a mark; also a claim’s reference, or words of the log')
    .option('--at <time>', 'the time of a list of cars on line (default: now)')
    .option(...CONNECTION_OPTION)
    .option('--unpriced', 'only hire with no rate')
    .option('--differing', 'only hire on which a statement or the replay differs')
    .option('--compare', 'add the hire that only a statement or the replay charges, as the window does')
    .option('--current', "a closed month's current hire, instead of the frozen figures")
    .option('--state <state>', 'only findings in this state, or live or all (default: all but resolved)')
    .option('--kind <kind>', 'only findings of this kind')
    .option('--family <family>', 'only findings of this family')
    .addOption(
      new Option('--direction <direction>', 'only findings of this direction').choices(['recover', 'owe', 'none']),
    )
    .option(...JUNCTION_OPTION)
    .option(...CAUSE_OPTION)
    .option('--all-months', 'the findings of every month')
    .option('--deadline <YYYY-MM-DD>', 'only findings that are due on this day')
    .option('--changed', 'only findings whose amount has changed since the decision')
    .addOption(
      new Option('--side <side>', 'one side of the adjustments or of an account').choices(['payables', 'receivables']),
    )
    .option('--aging', 'the accounts’ balances by age')
    .option('--open', 'only the cars of an account that have a balance')
    .option('--status <status>', 'only reclaims or claims with this status')
    .option('--age <days>', 'only reclaims in the aging group that starts at 0, 31, 61 or 91 days', days)
    .option('--verdict <verdict>', 'only claims with this verdict')
    .option('--action <action>', 'only log entries of this action')
    .option('--list <list>', 'only one DDCT list: periods, clocks or unposted')
    .option('--mark <mark>', 'only this DDCT mark')
    .option('--effect <effect>', 'only DDCT hire that is lost, saved or other')
    .option('--sort <key>', 'the order of hire, findings, reclaims or DDCT')
    .option('--descending', 'with --sort, the largest first');
}

/** Scripts pass --road and --month to every command, but any other stray option would look like a filter. */
export function refuseStrays(report: string, takes: readonly string[], command: Command): void {
  const allowed = ['road', 'month', 'out', 'bom', ...takes];
  const stray = command.options.find(
    (option) => option.attributeName() in command.opts() && !allowed.includes(option.attributeName()),
  );
  if (stray) command.error(`error: export ${report} does not take the option ${stray.long}`);
}

export function exportArgs(report: Report, command: Command): ExportArgs {
  const { needs, takes = [], names = {} } = REPORTS[report];
  const options = command.opts();
  const needsMonth = takes.includes('month') && [...MONTHS, 'allMonths'].every((name) => !(name in options));
  const missing = needs.find((name) => !(name in options)) ?? (needsMonth && 'month, or --from and --to');
  if (missing) command.error(`error: export ${report} needs the option --${missing}`);
  refuseStrays(report, [...needs, ...takes], command);
  const given = [...needs, ...takes].filter((name) => name in options);
  return {
    report,
    path: options.out,
    bom: options.bom,
    ...Object.fromEntries(given.map((name) => [names[name] ?? name, options[name]])),
  } as ExportArgs;
}
