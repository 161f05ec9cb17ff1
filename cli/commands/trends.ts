import { Option } from 'commander';
import type { CostGroup, FindingTotals, FindingTrends, HireTrends } from '../../service/api/index.ts';
import {
  CONNECTION_NOTE,
  costCaveats,
  counted,
  DOLLARS_NOTE,
  dollars,
  findingCaveats,
  formatEarned,
  freeTimeNote,
  grouped,
  monthTitle,
  PER_CAR_NOTE,
  sharedNote,
} from '../../service/words.ts';
import { type Commands, monthsOf, type RoadMonthsOptions } from '../command-set.ts';
import { money, print, printSection, right } from '../output.ts';
import { BOM_OPTION } from './exports.ts';

type TrendsOptions = RoadMonthsOptions & {
  state: 'all' | 'live';
  view?: 'findings' | 'hire';
  out?: string;
  bom?: boolean;
};

function printCosts(heading: string, groups: readonly CostGroup[]): void {
  printSection(
    [heading, ...right('Cars', 'Hours', 'Cost', 'Cost per car', 'Hours per car'), ''],
    groups.map((group) => [
      group.name,
      grouped(group.cars),
      grouped(group.hours),
      money(group.cents),
      group.cars === 0 ? '' : money(group.centsPerCar),
      group.hoursPerCar?.toFixed(1) ?? '',
      costCaveats(group),
    ]),
  );
}

function printHire({ total, owners, connections, months, earned }: HireTrends): void {
  printCosts('Owner', owners);
  printCosts('Connection', connections);
  printCosts('Month', [...months, total]);
  print('', ...[formatEarned(earned), PER_CAR_NOTE, CONNECTION_NOTE].filter((note) => note !== false));
}

function printFindings({ total, causes, junctions, recurrences, months, freeTime }: FindingTrends): void {
  const table = <Group extends FindingTotals>(headings: string[], groups: Group[], names: (group: Group) => string[]) =>
    printSection(
      [...headings, ...right('Findings', 'Recoverable', 'At risk'), ''],
      groups.map((one) => [
        ...names(one),
        grouped(one.count),
        dollars(one.recoverCents),
        dollars(one.oweCents),
        findingCaveats(one),
      ]),
    );
  table(['Cause', 'Junction', 'Found in'], recurrences, (one) => [
    one.title,
    one.junction,
    counted(one.months.length, 'month'),
  ]);
  table(['Cause'], causes, ({ title }) => [title]);
  table(['Junction'], junctions, ({ junction }) => [junction]);
  table(['Month'], [...months, { ...total, month: '' }], ({ month }) => [month ? monthTitle(month) : 'Total']);
  const notes = [sharedNote(causes, total, 'cause'), sharedNote(junctions, total, 'junction'), freeTimeNote(freeTime)];
  print('', DOLLARS_NOTE, ...notes.filter((note) => note !== null));
}

export function addTrendsCommand(commands: Commands): void {
  commands
    .addForRoadMonths('trends', 'findings by cause and junction, and hire by owner and connection')
    .addOption(new Option('--view <view>', 'print or export only this half').choices(['findings', 'hire']))
    .addOption(new Option('--state <state>', 'the findings to count').choices(['all', 'live']).default('all'))
    .option('--out <file>', 'write one view to a .csv, .xlsx or .pdf file: findings, unless --view says hire')
    .option(...BOM_OPTION)
    .action((options: TrendsOptions) => {
      const { state, view, out, bom } = options;
      const args = { ...monthsOf(options), state };
      if (out !== undefined) {
        return commands.answer('exportTrends', { ...args, view, bom, path: out }, ({ rows, path }) =>
          print(`Wrote ${counted(rows, 'row')} to ${path}`),
        );
      }
      return commands.answer('trends', args, ({ hire, findings }) => {
        if (view !== 'hire') printFindings(findings);
        if (view !== 'findings') printHire(hire);
      });
    });
}
