import type { AdjustmentTotal, HireAmounts, HireReply, HireSummary } from '../../service/api/index.ts';
import { counted, dollars, grouped } from '../../service/words.ts';
import type { BookOptions, Commands } from '../command-set.ts';
import { type Heading, money, print, printTable } from '../output.ts';

const AMOUNT_HEADINGS: Heading[] = [
  'Hours',
  'Loaded',
  'Empty',
  'Miles',
  'Time',
  'Mileage',
  'Appurtenance',
  'Amount',
].map((right) => ({ right }));

function amountCells(line: HireAmounts): string[] {
  return [
    ...[line.hours, line.loadedHours, line.emptyHours, line.loadedMiles + line.emptyMiles].map(grouped),
    ...[line.timeCents, line.mileageCents, line.appurtenanceCents, line.cents].map(money),
  ];
}

export function spellHire(reply: HireSummary): string {
  const unpriced = reply.unpricedCars > 0 ? `, leaving out ${counted(reply.unpricedCars, 'line')} with no rate` : '';
  return `${dollars(reply.totalCents)} for ${counted(reply.totalHours, 'hour')} on ${counted(reply.lineCount, 'line')}${unpriced}`;
}

export function spellAdjustment({ count, hours, cents, statementCents }: AdjustmentTotal): string {
  if (count === 0) return 'no change';
  const statements = statementCents === 0 ? '' : `, and the statements by ${dollars(statementCents)}`;
  return `${counted(count, 'line')} changed by ${counted(hours, 'hour')} and ${dollars(cents)}${statements}`;
}

export function printChanges(payables: AdjustmentTotal, receivables: AdjustmentTotal): void {
  print(`Payables since: ${spellAdjustment(payables)}.`, `Receivables since: ${spellAdjustment(receivables)}.`);
}

export function spellFrozen(month: string, closedOn: string): string {
  return `These figures were frozen when ${month} was closed on ${closedOn}.`;
}

export function printProvisional({ provisional, month }: HireReply): void {
  if (provisional) print(`${month} is provisional: Railinc adds advices until the 121st hour of the next month.`);
}

function printHire(reply: HireReply, party: 'owner' | 'payer'): void {
  const heading = party === 'owner' ? 'Owner' : 'Payer';
  if (reply.lines.length > 0) {
    printTable(
      ['Car', heading, ...AMOUNT_HEADINGS, ''],
      reply.lines.map((line) => [
        line.car,
        line[party],
        ...amountCells(line),
        line.unconfirmedHours > 0 ? `${counted(line.unconfirmedHours, 'hour')} unconfirmed` : '',
      ]),
    );
    print('');
    printTable(
      [heading, { right: 'Cars' }, ...AMOUNT_HEADINGS, ''],
      reply.parties.map((total) => [
        total.party,
        grouped(total.cars),
        ...amountCells(total),
        total.unpricedCars > 0 ? `${grouped(total.unpricedCars)} with no rate` : '',
      ]),
    );
    print('');
  }
  print(`${reply.road} ${party === 'owner' ? 'owes' : 'is owed'} for ${reply.month}: ${spellHire(reply)}.`);
  const { month, closed } = reply;
  if (closed) print(`${spellFrozen(month, closed.on)} Since then: ${spellAdjustment(closed.adjustment)}.`);
  printProvisional(reply);
}

export function addHireCommands(commands: Commands): void {
  const sides = [
    ['payables', 'owner', 'what the road owes for a month, by car and owner'],
    ['receivables', 'payer', "what other roads owe for the road's cars, by car and payer"],
  ] as const;
  for (const [side, party, description] of sides) {
    commands
      .addForBook(side, description)
      .action(({ road, month }: BookOptions) =>
        commands.answer(side, { road, month }, (reply) => printHire(reply, party)),
      );
  }
}
