import type { ArgsOf, ReclaimDetail, ReclaimsReply } from '../../service/api/index.ts';
import { counted, dollars, grouped } from '../../service/words.ts';
import { type Commands, monthsOf } from '../command-set.ts';
import { print, printTable, right, warn } from '../output.ts';
import { dollarsOption, numberArgument } from '../values.ts';
import { ANNEX_OPTION, printLetters } from './exports.ts';
import { type SelectingOptions, selectionOf } from './findings.ts';

function printReclaims({ reclaims, outstandingCents, paidCents }: ReclaimsReply): void {
  if (reclaims.length > 0) {
    printTable(
      ['Number', 'Against', 'Status', { right: 'Claimed' }, { right: 'Paid' }, { right: 'Days' }, 'Answer due'],
      reclaims.map((one) => [
        one.title,
        one.counterparty,
        one.status,
        dollars(one.cents),
        dollars(one.paidCents),
        `${one.ageDays ?? ''}`,
        one.answerDue ?? '',
      ]),
    );
    print('');
  }
  print(
    `${counted(reclaims.length, 'reclaim')}: ${dollars(outstandingCents)} outstanding, ${dollars(paidCents)} paid.`,
  );
}

function printReclaim({ title, counterparty, status, items, deduct, ...amounts }: ReclaimDetail): void {
  printTable(
    ['Car', 'Month', 'Finding', ...right('Hours', 'Claimed', 'Paid', 'Outstanding')],
    items.map((item) => [
      item.car,
      item.month,
      item.kind,
      grouped(item.hours),
      ...[item.cents, item.paidCents, item.outstandingCents].map(dollars),
    ]),
  );
  const writtenOff = amounts.writtenOffCents > 0 ? `, ${dollars(amounts.writtenOffCents)} written off` : '';
  print(
    '',
    `${title} against ${counterparty} is ${status}: ${dollars(amounts.paidCents)} paid${writtenOff}, ${dollars(amounts.outstandingCents)} outstanding.`,
  );
  if (deduct && amounts.outstandingCents > 0)
    print(`The next run ${status === 'draft' ? 'after it is sent ' : ''}deducts it.`);
}

interface ReclaimOptions extends Pick<ArgsOf<'advanceReclaim'>, 'on' | 'note'> {
  status?: ArgsOf<'advanceReclaim'>['status'];
  amount?: number;
  car?: string[];
  deduct?: boolean;
}

export function addReclaimCommands(commands: Commands): void {
  commands
    .addForRoad('reclaims', "list a road's reclaims and claims")
    .action(commands.answering('reclaims', printReclaims));

  commands
    .addForRoadMonths(
      'draft-reclaims [ids...]',
      'put findings into draft reclaims and claims, one for each counterparty',
    )
    .option('--kind <kind>', 'only findings of this kind')
    .action((ids: string[], { kind, ...months }: SelectingOptions) =>
      commands.answer(
        'gather',
        { ...monthsOf(months), selection: selectionOf(ids, kind) },
        ({ reclaims, skipped, skippedCount }) => {
          print(
            ...reclaims.map(
              (one) =>
                `${one.title} against ${one.counterparty}: ${counted(one.itemCount, 'finding')}, ${dollars(one.cents)}.`,
            ),
          );
          if (skippedCount > 0)
            print(
              `${counted(skippedCount, 'finding')} could not be claimed. --json gives the reasons.`,
              ...new Set(skipped.slice(0, 20).map(({ why }) => `  ${why}`)),
            );
        },
      ),
    );

  commands
    .addForRoad('issue', 'date drafts, mark them sent and write their letters; all drafts by default')
    .argument('[numbers...]', 'the drafts', (typed, earlier: number[] = []) => [...earlier, numberArgument(typed)])
    .requiredOption('--out <path>', 'a folder or a .zip, or a .pdf for one letter')
    .option(...ANNEX_OPTION)
    .action((given: number[], { road, out, annex }: { road: string; out: string; annex?: boolean }) =>
      commands.run('existing', async (call) => {
        const numbers = given.length > 0 ? given : undefined;
        const reply = await call('issueReclaims', { road, numbers, path: out, annex });
        function show(): void {
          for (const { title, counterparty, cents, answerDue } of reply.issued)
            print(`Issued ${title.toLowerCase()} to ${counterparty} for ${dollars(cents)}. Answer due ${answerDue}.`);
          for (const { why } of reply.skipped) warn(`Skipped: ${why}`);
          printLetters(reply);
        }
        return { json: reply, print: show, rejected: numbers !== undefined && reply.skipped.length > 0 };
      }),
    );

  commands
    .add('reclaim', 'show a reclaim or claim, or record what happened to it')
    .argument('<number>', 'its number', numberArgument)
    .option('--status <status>', 'sent, part-paid, paid, declined, countered, written-off or withdrawn')
    .option('--amount <dollars>', 'what was received, or what the other road counters with', dollarsOption)
    .option('--car <car...>', 'the cars that a payment is for')
    .option('--on <YYYY-MM-DD>', 'the day on which it happened (default: today)')
    .option('--note <text>', 'a note on the step')
    .option('--deduct', 'deduct what is outstanding in the next payment run')
    .option('--no-deduct', 'do not deduct it after all')
    .action((number: number, { status, amount, car, on, note, deduct }: ReclaimOptions) =>
      commands.run('existing', async (call) => {
        const before = await call('reclaim', { number, limit: 0 });
        const paid = amount !== undefined && amount < before.outstandingCents ? 'part-paid' : 'paid';
        const step = status ?? (amount !== undefined || car ? paid : undefined);
        // A claim cannot be deducted, which must be known before its step is recorded.
        if (deduct && before.kind === 'claim') await call('markDeduction', { number, deduct });
        if (step) await call('advanceReclaim', { number, status: step, cents: amount, cars: car, on, note });
        if (deduct !== undefined) await call('markDeduction', { number, deduct });
        const reclaim = await call('reclaim', { number });
        return { json: reclaim, print: () => printReclaim(reclaim) };
      }),
    );
}
