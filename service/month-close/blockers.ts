import { sum } from '../../core/common/lists.ts';
import { formatDate, type Minute, monthSpan } from '../../core/common/time.ts';
import { counted, dollars, sentences } from '../../core/common/words.ts';
import { isRoutine, routineTitle } from '../../core/findings/routine.ts';
import type { DoubtKind } from '../../core/liability/doubt.ts';
import { analysisAt } from '../../core/liability/on-hand-analysis.ts';
import type { FindingSum } from '../../db/results/findings.ts';
import type { Blocker } from '../closings/types.ts';
import { firstFew } from '../files/writers/wording.ts';
import type { RoutineLine } from '../findings/types.ts';
import type { MonthInputs } from './month-inputs.ts';
import type { DoubtView } from './types.ts';

/** The number of problems, and the message to show if there are any. */
type Check = [count: number, message: string];

function doubtOf({ doubts }: MonthInputs, kind: DoubtKind): DoubtView | undefined {
  return doubts.find((doubt) => doubt.kind === kind);
}

function effectOf(doubt: DoubtView | undefined): string | null {
  if (!doubt || doubt.hours === 0) return null;
  return `That leaves ${doubt.cents > 0 ? dollars(doubt.cents) : counted(doubt.hours, 'hour')} on ${counted(doubt.cars, 'car')} unconfirmed.`;
}

/** Feeds that stop during the month miss the cars that arrived later, so they block even if no known car is in doubt. */
function feedsEnd(inputs: MonthInputs): Check {
  const { month, feeds, feedsEnd: end } = inputs;
  const doubt = doubtOf(inputs, 'feeds-end');
  if (feeds === 'none' || end === null)
    return [1, sentences('No Railinc feed in the ledger covers this month.', effectOf(doubt))];
  const need =
    feeds === 'short' ? `and are needed through ${formatDate(analysisAt(month))}` : 'before some advices are due';
  return [
    Number(doubt !== undefined || end < monthSpan(month).end),
    sentences(`The feeds stop on ${formatDate(end)}, ${need}.`, effectOf(doubt)),
  ];
}

function noReports({ needsReports, reports, reportsEnd, settings }: MonthInputs): Check {
  const option = settings.subscription === 'changes' ? 'With the CHANGES option' : 'Without the HOME ROAD option';
  const lack =
    reports === 'short' && reportsEnd !== null
      ? `they stop on ${formatDate(reportsEnd)}`
      : 'the ledger has none for this month';
  return [
    Number(needsReports && reports !== 'whole'),
    `${option}, hours come from your own interchange reports, and ${lack}.`,
  ];
}

/** An earlier month's event report that never got an advice leaves this month's hours in doubt too. */
function unadvisedReports(inputs: MonthInputs): Check {
  const doubt = doubtOf(inputs, 'unadvised-report');
  const count = inputs.unadvisedReports;
  const reports =
    count > 0 ? counted(count, 'interchange') : `an earlier interchange of ${counted(doubt?.cars ?? 0, 'car')}`;
  return [
    count || (doubt?.cars ?? 0),
    sentences(`The feeds have no advice of ${reports} that you reported.`, effectOf(doubt)),
  ];
}

function rejected(inputs: MonthInputs): Check {
  const { rejectedRecords, damaged } = inputs;
  const doubt = doubtOf(inputs, 'damaged-message');
  const [first] = damaged;
  const messages =
    damaged.length > 1 ? `${counted(damaged.length, 'message')} were` : `${first?.name ?? 'An earlier message'} was`;
  const message = sentences(
    rejectedRecords > 0 && `${counted(rejectedRecords, 'record')} in the month's files could not be read.`,
    (first || doubt) && `${messages} damaged, and no whole copy followed.`,
    effectOf(doubt),
  );
  return [rejectedRecords || damaged.length || Number(doubt !== undefined), message];
}

const MOST_FILES_NAMED = 3;

function unreadableFiles({ unreadable }: MonthInputs): Check {
  const names = unreadable.map(({ name, importId }) => `${name} (import ${importId})`);
  const files = firstFew(names, MOST_FILES_NAMED, 'other file');
  const remedy =
    unreadable.length > 1
      ? 'their records do not count. Remove those imports, and import good copies of their files.'
      : 'its records do not count. Remove that import, and import a good copy of each file in it.';
  return [unreadable.length, `${files} can no longer be read, so ${remedy}`];
}

/** A gap in the numbers blocks only when it leaves some hours in doubt. */
function lostMessages(inputs: MonthInputs): Check {
  const doubt = doubtOf(inputs, 'lost-message');
  const [first, second] = inputs.lost;
  const lack = first && !second ? first.name : 'messages that affect this month';
  return [doubt?.hours ? doubt.cars : 0, sentences(`The ledger lacks ${lack}.`, effectOf(doubt))];
}

/** Other roads send their miles long after the month, so missing receivable miles block only if there are no miles at all. */
function noMileage({ payables, receivables, totalMiles }: MonthInputs): Check {
  const count = payables.milesUnknownCars + receivables.milesUnknownCars;
  const blocks = payables.milesUnknownCars > 0 || totalMiles === 0;
  return [blocks ? count : 0, `There are no miles for ${counted(count, 'line')} with a mile rate.`];
}

function unclaimedLine(line: RoutineLine): Blocker {
  const { kind, counterparty, cars } = line;
  const amount = line.unpricedCount < line.count ? `, ${dollars(line.recoverCents)}` : '';
  const message = `${routineTitle(line)} is unclaimed: ${counted(cars, 'car')}${amount}.`;
  return { kind: 'routine', count: cars, message, routine: { kind, counterparty } };
}

/** `openLines` holds the routine findings that are open, which block as one line for each counterparty. */
export function blockersOf(
  inputs: MonthInputs,
  today: Minute,
  sums: FindingSum[],
  openLines: RoutineLine[],
  drafts: number,
): Blocker[] {
  const finalAt = analysisAt(inputs.month);
  const unpriced = inputs.payables.unpricedCars + inputs.receivables.unpricedCars;
  const open = sum(sums, (part) => (part.state === 'open' && !isRoutine(part) ? part.count : 0));
  const changed = sum(sums, (part) => part.changedCount);
  const checks: Record<Exclude<Blocker['kind'], 'routine'>, Check> = {
    provisional: [Number(today < finalAt), `Railinc adds advices to the month until ${formatDate(finalAt)}.`],
    'feeds-end': feedsEnd(inputs),
    'no-reports': noReports(inputs),
    'unadvised-reports': unadvisedReports(inputs),
    rejected: rejected(inputs),
    'unreadable-file': unreadableFiles(inputs),
    'lost-message': lostMessages(inputs),
    unpriced: [unpriced, `There is no rate for ${counted(unpriced, 'line')}.`],
    'no-mileage': noMileage(inputs),
    open: [open, `No decision has been made on ${counted(open, 'finding')}.`],
    changed: [changed, `The amount of ${counted(changed, 'finding')} has changed since the decision.`],
    drafts: [drafts, `${counted(drafts, 'draft reclaim')} still to send.`],
  };
  const blockers = Object.entries(checks).flatMap(([kind, [count, message]]) =>
    count > 0 ? [{ kind: kind as Blocker['kind'], count, message }] : [],
  );
  // Free time whose hours all count under other findings leaves nothing to reclaim.
  const unclaimed = openLines.filter(({ recoverCents, unpricedCount }) => recoverCents + unpricedCount > 0);
  return [...blockers, ...unclaimed.map(unclaimedLine)];
}
