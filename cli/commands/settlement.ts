import type { AccountsReply, DraftView, ReplyOf, RunView } from '../../service/api/index.ts';
import { counted, dollars, grouped, sentences } from '../../service/words.ts';
import type { Commands, RoadMonthOptions } from '../command-set.ts';
import { formatMonths, money, print, printTable, right, warnOf } from '../output.ts';
import { numberArgument } from '../values.ts';

const TYPES = ['hire', 'adjustment', 'reclaim', 'claim', 'penalty'] as const;

function printLines({ lines }: RunView): void {
  printTable(
    ['Party', 'Month', 'Car', 'Type', ...right('Hours', 'Amount'), ''],
    lines.map(({ party, month, car, type, hours, cents, doubt }) => [
      party,
      month,
      car,
      type,
      grouped(hours),
      dollars(cents),
      doubt ? 'unconfirmed' : '',
    ]),
  );
  print('');
}

function printRun(run: RunView | DraftView, withLines = false): void {
  const { number, road, month, parties, held } = run;
  if (withLines && run.lines.length > 0) printLines(run);
  if (parties.length > 0) {
    printTable(
      ['Party', ...right('Hire', 'Adjustments', 'Reclaims', 'Claims', 'Penalties', 'Total', 'Month before'), 'Paid'],
      parties.map((one) => [
        one.party,
        ...TYPES.map((type) => (one[`${type}Cents`] === 0 ? '' : dollars(one[`${type}Cents`]))),
        dollars(one.cents),
        one.previousCents === null ? '' : dollars(one.previousCents),
        one.payment ? `${one.payment.on} ${one.payment.reference}` : '',
      ]),
    );
    print('');
  }
  if (held.length > 0)
    print('Held:', ...held.map((line) => `  ${line.car}, ${line.month}, ${money(line.cents)}: ${line.reason}`), '');
  if ('blockers' in run && run.blockers.length > 0)
    print('Posting needs --reason:', ...run.blockers.map(({ message }) => `  ${message}`), '');
  const title = number === null ? 'Draft run' : `Run ${number}${run.void ? ' (void)' : ''}`;
  const unconfirmed = run.unconfirmedCents === 0 ? '' : `, of which ${dollars(run.unconfirmedCents)} is unconfirmed`;
  print(`${title} for ${road}, ${month}: ${counted(run.lineCount, 'line')}, ${dollars(run.totalCents)}${unconfirmed}.`);
}

function printRuns({ runs }: ReplyOf<'runs'>): void {
  if (runs.length === 0) print('No run has been posted.');
  else {
    printTable(
      [...right('Run'), 'Month', 'Posted', ...right('Total'), ''],
      runs.map((run) => {
        const unpaid = run.unpaidParties > 0 ? `${counted(run.unpaidParties, 'payment')} to record` : '';
        return [String(run.number), run.month, run.postedOn ?? '', dollars(run.totalCents), run.void ? 'void' : unpaid];
      }),
    );
  }
}

function printAccounts(reply: AccountsReply): void {
  const { road, month, from: start = '', since, accounts, openCents, uncollectedCents } = reply;
  printTable(
    [
      'Party',
      ...right('Payable', 'Open', 'Receivable', 'Uncollected', 'In reclaims', 'Claims unanswered', 'Claims agreed'),
      '',
    ],
    accounts.map(({ party, payables, receivables, ...one }) => {
      const unpriced = payables.unpricedCars + receivables.unpricedCars;
      const noMiles = payables.milesUnknownCars + receivables.milesUnknownCars;
      const amounts = [
        payables.dueCents,
        one.openCents,
        receivables.dueCents,
        one.uncollectedCents,
        one.outstandingCents,
        one.unansweredCents,
        one.agreedCents,
      ];
      return [
        party,
        ...amounts.map(dollars),
        sentences(
          unpriced > 0 && `Leaves out ${counted(unpriced, 'line')} with no rate.`,
          noMiles > 0 && `The miles of ${counted(noMiles, 'line')} are unknown.`,
        ),
      ];
    }),
  );
  const from = (first: string | null, lack: string): string =>
    first ? `since ${[first, start].sort()[1]}` : `(no ${lack} yet)`;
  print(
    '',
    `${road} ${month ? 'through' : 'for'} ${formatMonths(reply)}: ${dollars(openCents)} open ${from(since.payables, 'statement or run')}, ${dollars(uncollectedCents)} uncollected ${from(since.receivables, 'statement')}.`,
  );
}

export function addSettlementCommands(commands: Commands): void {
  commands
    .addForRoadMonth('settle', "draft the month's payment run, or post it")
    .option('--post', 'number the run, freeze its lines and close the month')
    .option('--reason <text>', 'why it is posted although the month has blockers')
    .option('--lines', 'print every line')
    .action(
      ({ road, month, post, reason, lines }: RoadMonthOptions & { post?: boolean; reason?: string; lines?: boolean }) =>
        commands.run('existing', async (call) => {
          const page = { road, month, limit: lines || commands.wantsJson() ? undefined : 0 };
          const run = post ? await call('postRun', { ...page, reason }) : await call('draftRun', page);
          warnOf(run.warnings);
          return { json: run, print: () => printRun(run, lines) };
        }),
    );

  commands
    .addForRoadMonth('hold <car>', "keep a car's lines for the month in which they were earned out of the runs")
    .option('--reason <text>', 'why')
    .option('--release', 'let them into the next run again')
    .action(
      (car: string, { road, month, reason, release }: RoadMonthOptions & { reason?: string; release?: boolean }) =>
        commands.answer('holdLines', { road, month, car, held: !release, reason }, (hold) =>
          print(`${hold.car}, ${hold.month} is ${hold.held ? 'held until it is released' : 'released'}.`),
        ),
    );

  commands.addForRoad('runs', "list a road's payment runs").action(commands.answering('runs', printRuns));

  commands
    .add('run', 'show a posted run with its lines')
    .argument('<number>', 'its number', numberArgument)
    .option('--party <mark>', "only this party's lines")
    .action((number: number, { party }: { party?: string }) =>
      commands.answer('run', { number, party }, (run) => printRun(run, true)),
    );

  commands
    .add('record-payment', "record the date and the check or transfer number of a run's payment to one party")
    .argument('<number>', 'its number', numberArgument)
    .requiredOption('--party <mark>', 'who was paid')
    .option('--on <YYYY-MM-DD>', 'the day of payment (default: today)')
    .option('--reference <text>', 'the check or transfer number')
    .action((number: number, { party, on, reference }: { party: string; on?: string; reference?: string }) =>
      commands.answer('recordPayment', { number, party, on, reference }, printRun),
    );

  commands
    .add('void-run', "void the road's latest run, so that it counts for nothing")
    .argument('<number>', 'its number', numberArgument)
    .requiredOption('--reason <text>', 'why')
    .action((number: number, { reason }: { reason: string }) =>
      commands.answer('voidRun', { number, reason }, printRun),
    );

  commands
    .addForRoadMonths(
      'accounts',
      'what is open and uncollected with each counterparty, through the month or in a range',
    )
    .action(commands.answering('accounts', printAccounts));
}
