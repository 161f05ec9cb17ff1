import { statusOf } from '../../core/review/reclaim-progress.ts';
import type { DecisionAction } from '../../core/review/standing.ts';
import { formatMonth } from '../../core/time.ts';
import { counted } from '../../core/words.ts';
import type { BookName, StoredBook } from '../../db/books.ts';
import { transaction } from '../../db/database.ts';
import { findingsDecidedBy, insertDecision, undoableDecision } from '../../db/decisions.ts';
import { findingRows, NO_CAR, type StoredFinding } from '../../db/findings.ts';
import { stepsOf } from '../../db/reclaims.ts';
import type { ArgsOf, DecisionResult, FindingSelection } from '../api/index.ts';
import { changeBook } from '../books.ts';
import { Refusal } from '../failure.ts';
import type { Ledger } from '../ledger.ts';
import { filterOf } from '../queries/findings.ts';
import type { Task } from '../task.ts';
import { keep, markAgain } from './kept.ts';

const IDS_IN_LOG = 5;
const DONE = { accept: 'accepted', dismiss: 'dismissed', reopen: 'reopened', note: 'noted' } as const;

/** Largest amount first. A finding that is named and not there stops the whole call. */
export function selectedFindings({ db }: Ledger, book: StoredBook, selection: FindingSelection): StoredFinding[] {
  const findings = [...findingRows(db, filterOf(book, selection), {})];
  const found = new Set(findings.map(({ id }) => id));
  const missing = selection.ids?.find((id) => !found.has(id));
  if (missing) throw new Refusal('not-found', `${book.road} has no finding ${missing} in ${formatMonth(book.month)}.`);
  if (findings.length === 0) throw new Refusal('not-found', 'No finding is selected.');
  return findings;
}

/** Why the action would do nothing or should not be taken, or null. */
function obstacle({ db }: Ledger, { state, reclaim, changed }: StoredFinding, action: DecisionAction): string | null {
  if (action === 'note') return null;
  if (state === 'resolved') return 'It is resolved.';
  if (reclaim !== null && state !== 'dismissed') {
    const isRefused = ['declined', 'countered', 'part-paid'].includes(statusOf(stepsOf(db, reclaim)));
    return action === 'dismiss' && isRefused ? null : `It is in reclaim ${reclaim}.`;
  }
  const isAlready = state === (action === 'reopen' ? 'open' : DONE[action]);
  return isAlready && !changed ? `It is already ${state}.` : null;
}

function spellIds(findings: readonly { id: string }[]): string {
  const more = findings.length > IDS_IN_LOG ? ` and ${findings.length - IDS_IN_LOG} more` : '';
  const ids = findings.slice(0, IDS_IN_LOG).map(({ id }) => id);
  return `${ids.join(', ')}${more}`;
}

export function decide(
  ledger: Ledger,
  args: Omit<ArgsOf<'decide'>, keyof BookName> & BookName,
  task: Task,
): Promise<DecisionResult> {
  const { db, user } = ledger;
  const { road, month, action } = args;
  const note = args.note?.trim() ?? '';
  if (note === '' && action === 'dismiss') throw new Refusal('invalid', 'Give the reason for dismissing.');
  if (note === '' && action === 'note') throw new Refusal('invalid', 'The note is empty.');
  return changeBook(ledger, args, task, (book) => {
    const selected = selectedFindings(ledger, book, args.selection);
    const findings = selected.filter((finding) => obstacle(ledger, finding, action) === null);
    if (findings.length === 0) {
      const why = selected.length === 1 && selected[0] && obstacle(ledger, selected[0], action);
      throw new Refusal('invalid', why || `Each is already ${DONE[action]}, resolved or in a reclaim.`);
    }
    for (const finding of findings) keep(db, book, finding);
    const decision = insertDecision(db, { at: ledger.now(), user, road, month, action, note, undoes: null }, findings);
    for (const { car, id } of findings) markAgain(db, book, car ?? NO_CAR, id);
    const what = `Decision ${decision}, on ${counted(findings.length, 'finding')}: ${spellIds(findings)}.`;
    ledger.log(`findings ${DONE[action]}`, note ? `${what} "${note}"` : what);
    return { decision, action, count: findings.length, skipped: selected.length - findings.length };
  });
}

export function undoDecision(
  ledger: Ledger,
  args: BookName & { decision?: number | undefined },
): Promise<DecisionResult> {
  const { db, user } = ledger;
  const { road, month } = args;
  return transaction(db, () => {
    const undone = undoableDecision(db, { road, month, user, id: args.decision ?? null });
    if (!undone) throw new Refusal('not-found', 'There is no decision to undo.');
    insertDecision(db, { at: ledger.now(), user, road, month, action: 'undo', note: '', undoes: undone.id }, []);
    const findings = findingsDecidedBy(db, undone.id);
    for (const { car, id } of findings) markAgain(db, args, car, id);
    ledger.log('decision undone', `Decision ${undone.id}, which had ${DONE[undone.action]} ${spellIds(findings)}.`);
    return { decision: undone.id, action: undone.action, count: findings.length, skipped: 0 };
  });
}
