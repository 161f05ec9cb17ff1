import type { ReclaimsReply } from '../../service/api/index.ts';
import { counted, dollars } from '../../service/words.ts';
import type { Commands } from '../command-set.ts';
import { print, printTable } from '../output.ts';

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

export function addReclaimsCommand(commands: Commands): void {
  commands
    .add('reclaims', "list a road's reclaims and claims")
    .requiredOption('--road <mark>', "your road's reporting mark")
    .action(({ road }: { road: string }) => commands.answer('reclaims', { road }, printReclaims));
}
