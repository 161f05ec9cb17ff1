import type { DdctAmounts, DdctReply, DdctRowView } from '../../service/api/index.ts';
import { americanTime, grouped, totalFacts } from '../../service/words.ts';
import type { Commands } from '../command-set.ts';
import { money, print, printSection, right } from '../output.ts';

const HEADINGS = ['Car', 'Owner', 'Mark', 'Road', 'From'];

function cellsOf({ car, owner, mark, road, start, end }: DdctRowView): string[] {
  return [car, owner, mark ?? '', road ?? 'unknown', americanTime(start), americanTime(end)];
}

function amountsOf({ hours, cents }: DdctAmounts): string[] {
  return [grouped(hours), money(cents)];
}

function notesOf({ unconfirmed, unpriced, cents }: DdctAmounts, ...others: (string | false)[]): string {
  const notes = [...others, unconfirmed && 'unconfirmed', unpriced && cents !== null && 'no rate for some months'];
  return notes.filter(Boolean).join('; ');
}

function printDdct({ periods, clocks, unposted, totals, unpostedTotals, unpostedCount }: DdctReply): void {
  const facts = [...totalFacts(totals, 'period'), ...(unpostedCount > 0 ? totalFacts(unpostedTotals, 'finding') : [])];
  print(...facts.map(([title, total]) => `${title}: ${total}.`));
  printSection(
    [...HEADINGS, 'To', ...right('Hours', 'Hire'), 'Effect', 'Meaning'],
    periods.map((one) => [
      ...cellsOf(one),
      ...amountsOf(one),
      one.effect,
      notesOf(one, one.meaning, one.open && 'open'),
    ]),
  );
  printSection(
    ['Clock running', ...HEADINGS, 'Runs out', 'Then'],
    clocks.map((one) => [one.limit, ...cellsOf(one), one.outcome]),
  );
  printSection(
    ['Not posted', ...HEADINGS, 'To', ...right('Hours', 'Hire'), ''],
    unposted.map((one) => [one.id, ...cellsOf(one), ...amountsOf(one), notesOf(one, one.direction, one.state)]),
  );
}

export function addDdctCommand(commands: Commands): void {
  commands
    .addForRoadMonths('ddct', 'list the DDCT periods, the clocks that are running, and the incidents not posted')
    .option('--mark <mark>', 'only this DDCT mark, such as SHP8')
    .option('--effect <effect>', 'lost (your cars), saved (foreign cars that you had) or other')
    .option('--party <mark>', 'only this owner or handling road')
    .option('--search <car>', 'only this car, or cars with this mark or number')
    .action(commands.answering('ddct', printDdct));
}
