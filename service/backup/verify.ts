import { brokenChecksums } from '../../db/file/checksums.ts';
import { snapshot } from '../../db/file/database.ts';
import { integrityProblems } from '../../db/file/integrity.ts';
import { isDamage } from '../../db/file/open.ts';
import { WorkingCopy } from '../../db/file/working-copy.ts';
import { isDerivationCurrent } from '../../db/results/derived.ts';
import { logProblems } from '../../db/settings/log.ts';
import { closingProblems } from '../closings/closings.ts';
import { DERIVATION } from '../runtime/derivation.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { Task } from '../runtime/task.ts';
import type { Workspace } from '../runtime/workspace.ts';
import { runProblems } from '../settlement/runs.ts';
import { resultProblems } from './results.ts';
import { sourceProblems } from './sources.ts';

async function problemsOf(ledger: Ledger, task: Task): Promise<string[]> {
  const { db } = ledger;
  const damage = integrityProblems(db);
  if (damage.length > 0) return damage;
  const { inputs, others } = await snapshot(db, async () => {
    const closings = closingProblems(db);
    const broken = brokenChecksums(db).filter((subject) => subject !== 'closings' || closings.length === 0);
    const altered = broken.map((subject) => `The record of ${subject} has been altered outside Car Hire Ledger.`);
    return {
      inputs: [...(await sourceProblems(db, task)), ...closings, ...runProblems(db)],
      others: [...logProblems(db), ...altered],
    };
  });
  // A rebuild from altered files or closings proves nothing, and results that another version computed are never used.
  const canCompare = inputs.length === 0 && isDerivationCurrent(db, DERIVATION);
  return [...inputs, ...others, ...(canCompare ? await resultProblems(ledger, task) : [])];
}

/** Changes nothing, and does not upgrade an older ledger. Damage is reported as a problem instead of being thrown. */
export async function verify(workspace: Workspace, task: Task): Promise<{ ok: boolean; problems: string[] }> {
  let copy: WorkingCopy | undefined;
  try {
    if (workspace.checkFile()) copy = new WorkingCopy(workspace.path);
    const problems = await problemsOf(copy ? workspace.ledgerOn(copy.db) : await workspace.open(task), task);
    return { ok: problems.length === 0, problems };
  } catch (error) {
    if (!isDamage(error)) throw error;
    return { ok: false, problems: [(workspace.explain(error) as Error).message] };
  } finally {
    copy?.discard();
  }
}
