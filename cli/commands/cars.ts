import type { ArgsOf, TimelineReply } from '../../service/api/index.ts';
import { counted, grouped, reasonsOf } from '../../service/words.ts';
import type { Commands } from '../command-set.ts';
import { print, printSection, warn } from '../output.ts';

function printTimeline(reply: TimelineReply): void {
  const parties = Object.entries(reply.hours).map(([party, hours]) => `${party} ${counted(hours, 'hour')}`);
  if (reply.unknownHours > 0) parties.push(`${counted(reply.unknownHours, 'hour')} before its first known event`);
  print(
    `${reply.car}, owned by ${reply.owner}, ${reply.month}${reply.replay ? ', replayed' : ''}: ${parties.join(', ')}.`,
  );
  printSection(
    ['From', 'To', { right: 'Hours' }, 'Possession', 'Liable', 'Basis', 'Status', ''],
    reply.periods.map((period) => [
      period.start,
      period.end,
      grouped(period.hours),
      period.possession,
      period.liable,
      period.mark ? `${period.basis} ${period.mark}` : period.basis,
      period.status,
      period.unconfirmed ? `${counted(period.unconfirmedHours, 'hour')} unconfirmed` : '',
    ]),
  );
  const reasons = reasonsOf(reply.periods.flatMap(({ doubts }) => doubts));
  if (reasons) print('', `Why hours are unconfirmed: ${reasons}`);
  printSection(
    ['Interchange', 'From', 'To', 'SPLC', 'Status', 'Code'],
    reply.interchanges.map(({ at, from, to, splc, status, code }) => [at, from, to, splc, status, code]),
  );
  printSection(
    ['Transfer', 'Holder', 'Responsible', 'From', 'To', { right: 'Loaded' }, { right: 'Empty' }],
    reply.transfers.map((transfer) => [
      `Rule ${transfer.rule} (${transfer.type})`,
      transfer.holder,
      transfer.responsible ?? 'unknown',
      transfer.start,
      transfer.end ?? 'open',
      grouped(transfer.loadedHours),
      grouped(transfer.emptyHours),
    ]),
  );
  printSection(
    ['Relief', 'Road', 'Reclaimed from', 'From', 'To', { right: 'Hours' }, ''],
    reply.relief.map(({ title, road, counterparty, start, end, hours, sharedHours, unconfirmed }) => [
      title,
      road,
      counterparty,
      start,
      end,
      grouped(hours),
      [unconfirmed && 'unconfirmed', sharedHours > 0 && `${counted(sharedHours, 'hour')} shared, counted once`]
        .filter(Boolean)
        .join('; '),
    ]),
  );
  if (reply.replay) printReplay(reply);
}

function printReplay({ differences, interchanges, transfers, events }: TimelineReply): void {
  printSection(
    ['Differs from', 'To', { right: 'Hours' }, 'Official', 'Replayed'],
    differences.map(({ start, end, hours, official, replayed }) => [start, end, grouped(hours), official, replayed]),
  );
  const reasons = [
    ...interchanges.map(({ at, why }) => `${at}  ${why}`),
    ...transfers.map(({ start, why }) => `${start}  ${why}`),
    ...events.filter(({ setAside }) => setAside).map(({ at, title, why }) => `${at}  ${title}. ${why}`),
  ];
  if (reasons.length > 0) print('', ...reasons.sort());
}

export function addTimelineCommand(commands: Commands): void {
  commands
    .add('timeline <car...>', 'who was liable for a car, hour by hour')
    .requiredOption('--month <YYYY-MM>', 'the month')
    .option('--replay', 'what the liability should have been, computed from the event reports')
    .action((words: string[], { month, replay }: Omit<ArgsOf<'timeline'>, 'car'>) =>
      commands.run('existing', async (call) => {
        const reply = await call('timeline', { car: words.join(' '), month, replay });
        if (!reply.known) warn(`The ledger holds nothing about ${reply.car}.`);
        return { json: reply, print: () => printTimeline(reply) };
      }),
    );
}
