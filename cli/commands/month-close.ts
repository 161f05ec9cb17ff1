import type { AdjustmentsReply, MonthSummary } from '../../service/api/index.ts';
import { dollars, grouped } from '../../service/words.ts';
import type { Commands, RoadMonthOptions } from '../command-set.ts';
import { money, print, printSection, printTable, right, warnOf } from '../output.ts';
import { formatFindings } from './findings.ts';
import { formatAdjustment, formatHire, noticeWithRemedy, printChanges } from './hire.ts';

function printSummary(summary: MonthSummary): void {
  const { road, month, payables, receivables, findings, deadlines, blockers, sources, doubts, closing } = summary;
  print(
    `${road}, ${month}: ${closing ? `closed on ${closing.on} by ${closing.user}` : 'open'}`,
    `Payable     ${formatHire(payables)}`,
    `Receivable  ${formatHire(receivables)}`,
    `Live        ${formatFindings(findings)}`,
  );
  if (closing) {
    for (const { name, on } of closing.signatures) print(`Signed off by ${name} on ${on}.`);
    printChanges(closing.adjustments.payables, closing.adjustments.receivables);
  }
  for (const notice of summary.notices) print('', noticeWithRemedy(notice));
  print('');
  printTable(
    ['Source', 'In the ledger', 'Missing'],
    sources.map(({ title, reach, missing }) => [title, reach, missing ?? '']),
  );
  printSection(
    ['Why hire is unconfirmed', ...right('Cars', 'Hours', 'Amount')],
    doubts.map(({ title, cars, hours, cents }) => [title, grouped(cars), grouped(hours), cents ? dollars(cents) : '']),
  );
  if (blockers.length > 0) print('', 'Before closing:', ...blockers.map(({ message }) => `  ${message}`));
  printSection(
    ['Due', '', 'What', { right: 'Amount' }],
    deadlines.map(({ date, daysLeft, title, cents }) => [
      date,
      daysLeft < 0 ? 'overdue' : '',
      title,
      cents === null ? '' : dollars(cents),
    ]),
  );
}

function printAdjustments({ lines, payables, receivables }: AdjustmentsReply): void {
  if (lines.length > 0) {
    const amounts = right('Closed hours', 'Hours now', 'Closed', 'Now', 'Change');
    printTable(
      ['Side', 'Car', 'Party', ...amounts],
      lines.map((line) => [
        line.side,
        line.car,
        line.party,
        ...[line.closedHours, line.currentHours].map(grouped),
        ...[line.closedCents, line.currentCents, line.cents].map(money),
      ]),
    );
    print('');
  }
  print(`Payables: ${formatAdjustment(payables)}.`, `Receivables: ${formatAdjustment(receivables)}.`);
}

export function addMonthCloseCommands(commands: Commands): void {
  commands
    .addForRoadMonth('summary', "a month's totals, its sources, its deadlines and what keeps it from closing")
    .action(commands.answering('summary', printSummary));

  commands
    .addForRoadMonth('close', "freeze a month's figures")
    .option('--reason <text>', 'the reason for closing anyway, if something is not settled')
    .action(({ road, month, reason }: RoadMonthOptions & { reason?: string }) =>
      commands.run('existing', async (call) => {
        const reply = await call('closeMonth', { road, month, reason });
        warnOf(reply.warnings);
        return { json: reply, print: () => printSummary(reply) };
      }),
    );

  commands
    .addForRoadMonth('reopen', 'reopen a closed month, so that late changes enter its totals')
    .requiredOption('--reason <text>', 'the reason for reopening')
    .action(commands.answering('reopenMonth', printSummary));

  commands
    .addForRoadMonth('adjustments', 'how a month has changed since it was closed')
    .action(commands.answering('adjustments', printAdjustments));
}
