import { z } from 'zod';
import { counted } from '../../core/common/words.ts';
import type { DecisionAction } from '../../core/findings/status.ts';
import { DECISION_ACTIONS } from '../../core/findings/status.ts';
import { statusOf } from '../../core/reclaims/reclaim-progress.ts';
import { findingsDecidedBy, insertDecision, undoableDecision } from '../../db/decisions/decisions.ts';
import { stepsOf } from '../../db/decisions/reclaims.ts';
import { transaction } from '../../db/file/database.ts';
import { findingRows, type ListedFinding, type StoredFinding } from '../../db/results/findings.ts';
import { keep, markAgain } from '../results/kept-findings.ts';
import { changeRange, monthsInUse, type Range } from '../results/ranges.ts';
import { id, type RoadMonths, remark } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import { noSuchFinding, rangeFilterOf } from './findings.ts';
import type { FindingSelection } from './selection.ts';
import { queueMonths, selection } from './selection.ts';
import type { DecisionResult } from './types.ts';

const IDS_IN_LOG = 5;
const DONE = { accept: 'accepted', dismiss: 'dismissed', reopen: 'reopened', note: 'noted' } as const;

/** Largest amount first. The whole call is refused if any id is not found. */
export function selectedFindings(
  { db }: Ledger,
  range: Range,
  args: RoadMonths & { selection: FindingSelection },
): ListedFinding[] {
  const { selection } = args;
  const findings = [...findingRows(db, rangeFilterOf(range, selection), {})];
  const found = new Set(findings.map(({ id }) => id));
  const missing = selection.ids?.find((id) => !found.has(id));
  if (missing) throw noSuchFinding(missing, args, range);
  if (findings.length === 0) throw new Refusal('not-found', 'No finding is selected.');
  return findings;
}

/** Why the finding should be skipped, or null if the action applies to it. */
function reasonToSkip(
  { db }: Ledger,
  { state, reclaim, changed }: StoredFinding,
  action: DecisionAction,
): string | null {
  if (action === 'note') return null;
  if (state === 'resolved') return 'It is resolved.';
  if (reclaim !== null && state !== 'dismissed') {
    const isRefused = ['declined', 'countered', 'part-paid'].includes(statusOf(stepsOf(db, reclaim)));
    return action === 'dismiss' && isRefused ? null : `It is in reclaim ${reclaim}.`;
  }
  const isAlready = state === (action === 'reopen' ? 'open' : DONE[action]);
  return isAlready && !changed ? `It is already ${state}.` : null;
}

function formatIds(findings: readonly { id: string }[]): string {
  const more = findings.length > IDS_IN_LOG ? ` and ${findings.length - IDS_IN_LOG} more` : '';
  const ids = findings.slice(0, IDS_IN_LOG).map(({ id }) => id);
  return `${ids.join(', ')}${more}`;
}

export const decideArgs = z.strictObject({
  ...queueMonths,
  selection,
  action: z.enum(DECISION_ACTIONS),
  note: remark,
});

export function decide(ledger: Ledger, args: z.output<typeof decideArgs>, task: Task): Promise<DecisionResult> {
  const { db, user } = ledger;
  const { road, action, note } = args;
  if (note === '' && action === 'dismiss') throw new Refusal('invalid', 'Give the reason for dismissing.');
  if (note === '' && action === 'note') throw new Refusal('invalid', 'The note is empty.');
  return changeRange(ledger, args, task, (range) => {
    const selected = selectedFindings(ledger, range, args);
    const findings = selected.filter((finding) => reasonToSkip(ledger, finding, action) === null);
    if (findings.length === 0) {
      const why = selected.length === 1 && selected[0] && reasonToSkip(ledger, selected[0], action);
      throw new Refusal('invalid', why || `Each is already ${DONE[action]}, resolved or in a reclaim.`);
    }
    for (const finding of findings) keep(db, { road, month: finding.month }, finding);
    const month = findings.reduce((latest, finding) => Math.max(latest, finding.month), 0);
    const decision = insertDecision(db, { at: ledger.now(), user, road, month, action, note, undoes: null }, findings);
    markAgain(db, road, findings);
    const what = `Decision ${decision}, on ${counted(findings.length, 'finding')}: ${formatIds(findings)}.`;
    ledger.log(`findings ${DONE[action]}`, what, note && `"${note}"`);
    return { decision, action, count: findings.length, skipped: selected.length - findings.length };
  });
}

export const undoDecisionArgs = z.strictObject({ ...queueMonths, decision: id.optional() });

export function undoDecision(ledger: Ledger, args: z.output<typeof undoDecisionArgs>): Promise<DecisionResult> {
  const { db, user } = ledger;
  const { road } = args;
  return transaction(db, () => {
    const months = JSON.stringify(monthsInUse(ledger, args).map(({ month }) => month));
    const undone = undoableDecision(db, { road, months, user, id: args.decision ?? null });
    if (!undone) throw new Refusal('not-found', 'There is no decision to undo.');
    const { month } = undone;
    insertDecision(db, { at: ledger.now(), user, road, month, action: 'undo', note: '', undoes: undone.id }, []);
    const findings = findingsDecidedBy(db, undone.id);
    markAgain(db, road, findings);
    ledger.log('decision undone', `Decision ${undone.id}, which had ${DONE[undone.action]} ${formatIds(findings)}.`);
    return { decision: undone.id, action: undone.action, count: findings.length, skipped: 0 };
  });
}
