// How far the clerk has come with a month: import, review, reclaim, pay, close.
import { sum } from '../../../core/common/lists.ts';
import type { Blocker, MonthSummary, RunHeading } from '../../../service/api/index.ts';
import type { Params } from '../../client/routing/route.ts';
import { paymentDeadline } from '../../components/payment-deadline.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';

export interface Step {
  name: 'Import' | 'Review' | 'Reclaim' | 'Pay' | 'Close';
  /** An `optional` step has something left that may never be settled, so it does not hold up the later ones. */
  state: 'done' | 'optional' | 'to-do';
  note: string;
  /** Null for the closing, which is done on the Month screen itself. */
  place: [screen: string, params?: Params] | null;
  daysLeft?: number;
}

type Progress = Omit<Step, 'name'>;

function blockerOf({ blockers }: MonthSummary, kind: Blocker['kind']): Blocker | undefined {
  return blockers.find((blocker) => blocker.kind === kind);
}

function importing(summary: MonthSummary): Progress {
  const place: Step['place'] = ['imports'];
  if (blockerOf(summary, 'provisional')) return { state: 'to-do', note: 'Advices are still due', place };
  if (blockerOf(summary, 'unreadable-file')) return { state: 'to-do', note: 'A file cannot be read', place };
  const awaitsFeeds = blockerOf(summary, 'feeds-end') !== undefined;
  // Feeds can cover the whole month and still stop before the last advice for a car or two.
  const hasFeeds = summary.sources.some(({ kind, state }) => kind === 'feeds' && state === 'complete');
  if (awaitsFeeds && !hasFeeds) return { state: 'to-do', note: 'Feeds are missing', place };
  if (blockerOf(summary, 'no-reports')) return { state: 'to-do', note: 'Your reports are missing', place };
  const count = summary.sources.filter(({ state }) => state === 'incomplete').length;
  if (count > 0) return { state: 'optional', note: `${countOf(count, 'source')} incomplete`, place };
  if (awaitsFeeds) return { state: 'optional', note: 'Some advices are due', place };
  return { state: 'done', note: 'Nothing is missing', place };
}

/** Closing the month over undecided findings was a decision too, so they no longer hold anything up. */
function reviewing(summary: MonthSummary): Progress {
  const { states, routine } = summary.findings;
  const open = states.open - sum(routine, (line) => line.states.open);
  const changed = blockerOf(summary, 'changed');
  const state = summary.closing ? 'optional' : 'to-do';
  if (open > 0) return { state, note: `${countOf(open, 'finding')} to decide`, place: ['findings'] };
  if (!changed) return { state: 'done', note: 'Nothing to decide', place: ['findings', { state: 'all' }] };
  const note = `${countOf(changed.count, 'finding')} changed`;
  return { state, note, place: ['findings', { state: 'all', changed: '1' }] };
}

function reclaiming(summary: MonthSummary): Progress {
  const { draftReclaims, findings, claimedCents } = summary;
  if (draftReclaims > 0)
    return {
      state: 'to-do',
      note: `${countOf(draftReclaims, 'draft')} to send`,
      place: ['reclaims', { status: 'draft' }],
    };
  if (blockerOf(summary, 'routine')) return { state: 'to-do', note: 'Free time to reclaim', place: ['findings'] };
  const unclaimedCents = findings.recoverCents - claimedCents;
  if (unclaimedCents > 0) {
    const note = `${formatMoney(unclaimedCents)} not claimed`;
    return { state: 'optional', note, place: ['findings', { state: 'live', direction: 'recover' }] };
  }
  const note = claimedCents > 0 ? `${formatMoney(claimedCents)} claimed` : 'Nothing to claim';
  return { state: 'done', note, place: ['reclaims'] };
}

function paying({ month, payment, runs, deadlines }: MonthSummary, roadRuns: readonly RunHeading[]): Progress {
  const due = paymentDeadline(deadlines);
  const place: Step['place'] = ['pay'];
  if (due)
    return { state: 'to-do', note: `Hire of ${formatMoney(due.cents)} by ${due.date}`, place, daysLeft: due.daysLeft };
  const waiting = roadRuns.find((run) => run.month === month && run.unpaidParties > 0);
  if (waiting) {
    const note = `${countOf(waiting.unpaidParties, 'payment')} to record`;
    return { state: 'to-do', note, place: ['pay', { run: String(waiting.number) }] };
  }
  const notes = {
    here: `Paid in run ${runs[0]?.number}`,
    elsewhere: 'Paid on statements',
    unpaid: 'No hire to pay',
  };
  return { state: 'done', note: notes[payment], place };
}

function closing(summary: MonthSummary): Progress {
  if (summary.closing) return { state: 'done', note: `Closed on ${summary.closing.on}`, place: null };
  const note = paymentDeadline(summary.deadlines) ? 'Posting closes it' : 'Freeze the figures';
  return { state: 'to-do', note, place: null };
}

export function stepsOf(summary: MonthSummary, roadRuns: readonly RunHeading[]): Step[] {
  return [
    { name: 'Import', ...importing(summary) },
    { name: 'Review', ...reviewing(summary) },
    { name: 'Reclaim', ...reclaiming(summary) },
    { name: 'Pay', ...paying(summary, roadRuns) },
    { name: 'Close', ...closing(summary) },
  ];
}

export function nextStep(steps: readonly Step[]): Step | undefined {
  return steps.find(({ state }) => state === 'to-do');
}
