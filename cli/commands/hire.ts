import type {
  AdjustmentTotal,
  Blocker,
  HireAmounts,
  HireLine,
  HireReply,
  HireSummary,
  SubscriptionNotice,
} from '../../service/api/index.ts';
import {
  counted,
  dollars,
  EARNED_LABEL,
  formatDifferences,
  formatUnconfirmed,
  grouped,
  PROJECTED_LABEL,
  reasonsOf,
} from '../../service/words.ts';
import type { Call, Commands, RoadMonthOptions, RoadMonthsOptions } from '../command-set.ts';
import { formatMonths, money, print, printTable, right, warnOf } from '../output.ts';
import { CONNECTION_OPTION, mark } from './export-options.ts';

const PART_HEADINGS = right('Hours', 'Loaded', 'Empty', 'Miles', 'Time', 'Mileage', 'Appurtenance');

/** The blockers that mean that hours may be wrong or missing. */
const ABOUT_HOURS: Blocker['kind'][] = ['feeds-end', 'no-reports', 'unadvised-reports', 'rejected'];

function amountCells(line: HireAmounts, milesUnknown: boolean): string[] {
  const miles = line.loadedMiles + line.emptyMiles;
  const isUnknown = milesUnknown && miles === 0;
  return [
    ...[line.hours, line.loadedHours, line.emptyHours].map(grouped),
    isUnknown ? 'unknown' : grouped(miles),
    money(line.timeCents),
    isUnknown ? 'unknown' : money(line.mileageCents),
    money(line.appurtenanceCents),
    milesUnknown && line.cents === 0 ? 'unknown' : money(line.cents),
  ];
}

export function noticeWithRemedy({ message, changes }: SubscriptionNotice): string {
  const options = Object.entries(changes).map(([name, value]) => `--set ${name}=${value}`);
  return `${message} To switch, run: carhire settings ${options.join(' ')}`;
}

/** A script that reads only the totals must still be told when they cannot be trusted. */
export async function warnOfDoubt(call: Call, ...roadMonths: RoadMonthOptions[]): Promise<void> {
  const warnings = new Set<string>();
  for (const roadMonth of roadMonths) {
    const { notices, blockers } = await call('summary', roadMonth);
    const prefix = roadMonths.length > 1 ? `${roadMonth.month}: ` : '';
    for (const notice of notices) warnings.add(noticeWithRemedy(notice));
    for (const { kind, message } of blockers) if (ABOUT_HOURS.includes(kind)) warnings.add(prefix + message);
  }
  warnOf([...warnings]);
}

function printReasons(lines: readonly HireLine[]): void {
  const reasons = lines
    .filter(({ doubts }) => doubts.length > 0)
    .map(({ car, payer, month, doubts }) => `  ${car} on ${payer}${month ? ` in ${month}` : ''}: ${reasonsOf(doubts)}`);
  if (reasons.length > 0) print('Why hours are in doubt:', reasons.join('\n'), '');
}

export function formatHire(reply: HireSummary): string {
  const omitted = [
    reply.unpricedCars > 0 && `${counted(reply.unpricedCars, 'line')} with no rate`,
    reply.milesUnknownCars > 0 && `unknown mileage on ${counted(reply.milesUnknownCars, 'line')}`,
  ].filter(Boolean);
  const omissions = omitted.length > 0 ? `, leaving out ${omitted.join(' and ')}` : '';
  const doubt = reply.unconfirmedCents > 0 ? ` (${dollars(reply.unconfirmedCents)} of it unconfirmed)` : '';
  const whole = `${dollars(reply.totalCents)} for ${counted(reply.totalHours, 'hour')} on ${counted(reply.lineCount, 'line')}`;
  const earned = `${dollars(reply.earnedCents)} earned to date for ${counted(reply.earnedHours, 'hour')}`;
  return `${reply.earnedAt ? `${earned}; by month end if cars stay, ` : ''}${whole}${doubt}${omissions}`;
}

export function formatAdjustment({ count, hours, cents, statementCents }: AdjustmentTotal): string {
  if (count === 0) return 'no change';
  const statements = statementCents === 0 ? '' : `, and the statements by ${dollars(statementCents)}`;
  return `${counted(count, 'line')} changed by ${counted(hours, 'hour')} and ${dollars(cents)}${statements}`;
}

export function printChanges(payables: AdjustmentTotal, receivables: AdjustmentTotal): void {
  print(`Payables since: ${formatAdjustment(payables)}.`, `Receivables since: ${formatAdjustment(receivables)}.`);
}

export function formatFrozen(month: string, closedOn: string): string {
  return `These figures were frozen when ${month} was closed on ${closedOn}.`;
}

export function printProvisional({ provisional, month }: { provisional: boolean; month?: string | undefined }): void {
  if (provisional) print(`${month} is provisional: Railinc adds advices until the 121st hour of the next month.`);
}

function printHire(reply: HireReply, party: 'owner' | 'payer', compared: HireSummary): void {
  const heading = party === 'owner' ? 'Owner' : 'Payer';
  const isRange = reply.month === undefined;
  const amounts = [...PART_HEADINGS, ...(reply.earnedAt ? right(PROJECTED_LABEL, EARNED_LABEL) : right('Amount'))];
  const earned = (cents: number | null): string[] => (reply.earnedAt ? [money(cents)] : []);
  if (reply.lines.length > 0) {
    printTable(
      [...(isRange ? ['Month'] : []), 'Car', heading, ...amounts, ''],
      reply.lines.map((line) => [
        ...(line.month ? [line.month] : []),
        line.car,
        line[party],
        ...amountCells(line, line.milesUnknown),
        ...earned(line.earnedCents),
        line.unconfirmedHours > 0 || line.doubts.length > 0 ? formatUnconfirmed(line) : '',
      ]),
    );
    print('');
    printReasons(reply.lines);
    printTable(
      [heading, { right: isRange ? 'Lines' : 'Cars' }, ...amounts, ''],
      reply.parties.map((total) => [
        total.party,
        grouped(total.cars),
        ...amountCells(total, total.milesUnknownCars > 0),
        ...earned(total.earnedCents),
        [
          total.unpricedCars > 0 && `${grouped(total.unpricedCars)} with no rate`,
          total.unconfirmedCents && `${dollars(total.unconfirmedCents)} unconfirmed`,
        ]
          .filter(Boolean)
          .join(', '),
      ]),
    );
    print('');
  }
  print(
    `${reply.road} ${party === 'owner' ? 'owes' : 'is owed'} for ${formatMonths(reply)}: ${formatHire(reply)}.`,
    ...formatDifferences(compared.parties, reply.months),
  );
  for (const { month = '', closed, provisional } of reply.months ?? [reply]) {
    if (closed) print(`${formatFrozen(month, closed.on)} Since then: ${formatAdjustment(closed.adjustment)}.`);
    printProvisional({ month, provisional });
  }
}

export function addHireCommands(commands: Commands): void {
  const sides = [
    ['payables', 'owner', 'what the road owes for a month or a range, by car and owner'],
    ['receivables', 'payer', "what other roads owe for the road's cars, by car and payer"],
  ] as const;
  for (const [side, party, description] of sides) {
    const command = commands.addForRoadMonths(side, description).option('--party <mark>', `only this ${party}`, mark);
    if (side === 'payables') command.option(...CONNECTION_OPTION);
    command.action((options: RoadMonthsOptions & { party?: string; connection?: string }) =>
      commands.run('existing', async (call) => {
        const reply = await call(side, options);
        const months = reply.months ?? [reply];
        await warnOfDoubt(call, ...months.map(({ month = '' }) => ({ road: reply.road, month })));
        const compared = await call(side, { ...options, compare: true, limit: 0 });
        return { json: reply, print: () => printHire(reply, party, compared) };
      }),
    );
  }
}
