import type { ReplyOf } from '../../service/api/index.ts';
import { counted, dollars } from '../../service/words.ts';
import type { Commands } from '../command-set.ts';
import { print, printTable, right } from '../output.ts';
import { dollarsOption } from '../values.ts';

function printAnswers({ claims, skipped, counterReclaims }: ReplyOf<'answerClaims'>): void {
  printTable(
    ['Reference', 'Claimant', 'Car', 'Month', 'Verdict', ...right('Claimed', 'Agreed', 'Next run pays')],
    claims.map(({ reference, claimant, car, month, verdict, cents, answer }) => [
      ...[reference, claimant, car, month, verdict],
      ...[cents, answer?.agreedCents ?? 0, answer?.toPayCents ?? 0].map(dollars),
    ]),
  );
  print(
    '',
    `Answered ${counted(claims.length, 'claim')}.`,
    ...counterReclaims.map((one) => `${one.title} against ${one.counterparty} is drafted for ${dollars(one.cents)}.`),
    ...skipped.map(({ why }) => `Skipped: ${why}`),
  );
}

interface ClaimOptions {
  road: string;
  claimant?: string;
  car?: string;
}

export function addAnswerCommands(commands: Commands): void {
  const naming = (name: string, description: string): ReturnType<Commands['addForRoad']> =>
    commands
      .addForRoad(`${name} [references...]`, description)
      .option('--claimant <mark>', 'only claims from this road')
      .option('--car <car>', 'only claims for this car');

  naming('answer', 'answer claims and reclaims received, by their verdicts unless an amount is given')
    .option('--amount <dollars>', 'the amount to agree to, for one reference; 0 declines', dollarsOption)
    .option('--note <text>', 'a note for the answer')
    .action(
      (
        references: string[],
        { road, claimant, car, amount, note }: ClaimOptions & { amount?: number; note?: string },
      ) => commands.answer('answerClaims', { road, references, claimant, car, cents: amount, note }, printAnswers),
    );

  naming('withdraw-answer', 'take back answers that no run has paid')
    .option('--reason <text>', 'why, for the audit log')
    .action((references: string[], { road, claimant, car, reason }: ClaimOptions & { reason?: string }) =>
      commands.answer('withdrawAnswers', { road, references, claimant, car, reason }, ({ claims }) =>
        print(`Withdrew ${counted(claims.length, 'answer')}.`),
      ),
    );
}
