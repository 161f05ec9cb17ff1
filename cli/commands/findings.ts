import { Option } from 'commander';
import type {
  ArgsOf,
  CorrectedFinding,
  FindingSelection,
  FindingsReply,
  FindingTotals,
  FindingView,
} from '../../service/api/index.ts';
import {
  counted,
  dollars,
  formatFindingCount,
  formatStates,
  grouped,
  isRoutine,
  routineTitle,
} from '../../service/words.ts';
import { type Commands, monthsOf, type RoadMonthsOptions } from '../command-set.ts';
import { formatMonths, money, print, printTable, right } from '../output.ts';
import { printCorrected } from './corrected.ts';
import { CAUSE_OPTION, JUNCTION_OPTION, mark } from './export-options.ts';

const DONE = { accept: 'accepted', dismiss: 'dismissed', reopen: 'reopened', note: 'noted' };

export type SelectingOptions = RoadMonthsOptions & Pick<FindingSelection, 'kind'>;

/** With no ids and no kind, every finding of the months. */
export function selectionOf(ids: string[], kind: FindingSelection['kind']): FindingSelection {
  return { ids: ids.length > 0 ? ids : undefined, kind };
}

export function formatFindings(reply: FindingTotals & Pick<FindingsReply, 'routine'>): string {
  const doubt = (cents: number): string => (cents > 0 ? ` (${dollars(cents)} of it unconfirmed)` : '');
  const unpriced = reply.unpricedCount > 0 ? `, leaving out ${grouped(reply.unpricedCount)} with no rate` : '';
  return `${formatFindingCount(reply)}: ${dollars(reply.recoverCents)} to recover${doubt(reply.unconfirmedRecoverCents)}, ${dollars(reply.oweCents)} owed${doubt(reply.unconfirmedOweCents)}${unpriced}`;
}

export function printKinds({ kinds }: FindingsReply): void {
  if (kinds.length === 0) return;
  printTable(
    ['Kind', { right: 'Findings' }, { right: 'To recover' }, { right: 'Owed' }],
    kinds.map((total) => [total.kind, grouped(total.count), dollars(total.recoverCents), dollars(total.oweCents)]),
  );
}

function printRoutine({ routine }: FindingsReply, areCarsListed: boolean): void {
  const [first] = routine;
  if (!first) return;
  printTable(
    ['Line', ...right('Cars', 'Hours', 'To recover', 'Unconfirmed'), 'State', ''],
    routine.map((line) => [
      routineTitle(line),
      grouped(line.cars),
      grouped(line.hours),
      money(line.unpricedCount === line.count ? null : line.recoverCents),
      dollars(line.unconfirmedRecoverCents),
      formatStates(line.states),
      [
        line.sharedCars > 0 && `${counted(line.sharedCars, 'car')} with a second ground`,
        line.elsewhereCents > 0 && `${dollars(line.elsewhereCents)} counted under another finding`,
        line.unpricedCount > 0 && `${grouped(line.unpricedCount)} with no rate`,
      ]
        .filter(Boolean)
        .join(', '),
    ]),
  );
  if (!areCarsListed) print('Add --cars to list each car.');
  print(`"draft-reclaims --kind ${first.kind}" drafts a reclaim for each line.`, '');
}

function printFinding(finding: FindingView): void {
  const { kind, car, counterparty, direction, hours, cents, deadline } = finding;
  const moves = { recover: `to recover from ${counterparty}`, owe: `owed to ${counterparty}`, none: 'in question' }[
    direction
  ];
  const disputedAmount =
    car && `${counted(hours, 'hour')}, ${cents === null ? money(cents) : `${dollars(cents)} ${moves}`}`;
  print(
    [
      finding.month,
      kind,
      car,
      disputedAmount,
      finding.unconfirmed && 'unconfirmed',
      deadline && `by ${deadline}`,
      finding.state !== 'open' && `[${finding.state}]`,
      finding.written && `[message in file ${finding.written}]`,
    ]
      .filter(Boolean)
      .join('  '),
    `  ${finding.explanation}`,
    `  ${finding.remedy}`,
    `  ${finding.id}`,
    `  ${finding.evidence.map(({ file, line }) => `${file}:${line}`).join(', ')}`,
    '',
  );
}

function printFindings(reply: FindingsReply, corrected: CorrectedFinding[], cars: boolean): void {
  reply.findings.filter((finding) => cars || !isRoutine(finding)).forEach(printFinding);
  if (corrected.length > 0) printCorrected(corrected, cars);
  printRoutine(reply, cars);
  printKinds(reply);
  print(`${reply.count > 0 ? '\n' : ''}${reply.road}, ${formatMonths(reply)}: ${formatFindings(reply)}.`);
}

type ListingOptions = SelectingOptions &
  Pick<FindingSelection, 'state' | 'junction' | 'cause'> & {
    party?: string;
    cars?: boolean;
    open?: boolean;
    corrected?: boolean;
  };

function filtersOf({ kind, party, junction, cause, ...months }: ListingOptions): ArgsOf<'corrected'> {
  return { ...monthsOf(months), kind, counterparty: party, junction, cause };
}

function listingArgs({ state, open, ...options }: ListingOptions): ArgsOf<'findings'> {
  const args = { ...filtersOf(options), state: open ? 'open' : state } as const;
  const isQueue = open && (options.month ?? options.from ?? options.to) === undefined;
  return isQueue ? { ...args, allMonths: true, sort: 'deadline' } : args;
}

export function addFindingCommands(commands: Commands): void {
  commands
    .addForRoadMonths('findings', 'list the discrepancies in the hire of a month or a range, largest amount first')
    .option('--kind <kind>', 'only findings of this kind')
    .option('--party <mark>', 'only this counterparty', mark)
    .option(...JUNCTION_OPTION)
    .option(...CAUSE_OPTION)
    .option(
      '--state <state>',
      'open, accepted, claimed, recovered, written-off, dismissed, resolved, live or all (default: all but resolved)',
    )
    .addOption(
      new Option('--open', 'only open findings; with no month, those of every month, by deadline').conflicts('state'),
    )
    .option('--cars', 'list free time car by car, as well as in one line for each counterparty')
    .addOption(
      new Option('--corrected', 'only the findings that were put right, with how, when and by whom').conflicts([
        'state',
        'open',
      ]),
    )
    .action(({ cars = false, corrected, ...options }: ListingOptions) =>
      commands.run('existing', async (call) => {
        const { state, open } = options;
        const putRight = () => call('corrected', filtersOf(options));
        if (corrected) {
          const json = await putRight();
          return { json, print: () => printCorrected(json.corrected, true) };
        }
        const reply = await call('findings', listingArgs(options));
        const listsCorrected = !open && [undefined, 'resolved', 'all'].includes(state);
        const others = listsCorrected ? (await putRight()).corrected : [];
        return { json: reply, print: () => printFindings(reply, others, cars) };
      }),
    );

  commands
    .addForRoadMonths(
      'decide [ids...]',
      'accept, dismiss or reopen findings; an accepted statement finding goes into the next run',
    )
    .addOption(
      new Option('--action <action>', 'what to do').choices(['accept', 'dismiss', 'reopen']).makeOptionMandatory(),
    )
    .option('--kind <kind>', 'only findings of this kind')
    .option('--note <text>', 'the reason, which dismissing requires')
    .action(
      (
        ids: string[],
        { kind, action, note, ...months }: SelectingOptions & Pick<ArgsOf<'decide'>, 'action' | 'note'>,
      ) =>
        commands.answer(
          'decide',
          { ...monthsOf(months), selection: selectionOf(ids, kind), action, note },
          ({ count, skipped }) =>
            print(
              `${counted(count, 'finding')} ${DONE[action]}${skipped > 0 ? `, and ${grouped(skipped)} skipped` : ''}.`,
            ),
        ),
    );
}
