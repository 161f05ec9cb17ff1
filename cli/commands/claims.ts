import type { ClaimsReply } from '../../service/api/index.ts';
import { counted, dollars, grouped } from '../../service/words.ts';
import type { Commands } from '../command-set.ts';
import { print, printTable, right } from '../output.ts';

function printClaims({ claims, count, cents, validCents }: ClaimsReply): void {
  if (claims.length > 0) {
    printTable(
      ['Reference', 'From', 'Car', 'Month', ...right('Hours', 'Claimed', 'Valid'), 'Verdict', 'Answer by', 'Reason'],
      claims.map((one) => [
        one.reference,
        one.claimant,
        one.car,
        one.month,
        grouped(one.hours),
        dollars(one.cents),
        dollars(one.validCents),
        `${one.verdict}${one.unconfirmed ? ', unconfirmed' : ''}`,
        one.answer ? 'answered' : `${one.answerBy}${one.overdue ? ', overdue' : ''}`,
        one.reason,
      ]),
    );
    print('');
  }
  print(`${counted(count, 'claim')}: ${dollars(cents)} claimed, ${dollars(validCents)} valid.`);
}

export function addClaimCommands(commands: Commands): void {
  commands
    .addForRoad('claims', 'list the claims and reclaims that a road has received, with their verdicts')
    .option('--status <status>', 'unanswered or answered')
    .option('--verdict <verdict>', 'valid, partly-valid, invalid or unproven')
    .option('--claimant <mark>', 'only those from this road or owner')
    .option('--car <car>', 'only those on this car')
    .action(commands.answering('claims', printClaims));
}
