import { z } from 'zod';
import { id } from '../runtime/arguments.ts';
import { change, query, writesFile } from '../runtime/define-call.ts';
import { draftReclaims, draftReclaimsArgs, draftsFor, draftsForArgs, updateDraft, updateDraftArgs } from './drafts.ts';
import { issueReclaims, issueReclaimsArgs, previewIssue, previewIssueArgs } from './issue.ts';
import { advanceReclaim, advanceReclaimArgs, markDeduction, markDeductionArgs, undoReclaimStep } from './steps.ts';
import { queryReclaim, queryReclaims, reclaimArgs, reclaimsArgs } from './views.ts';

export const RECLAIM_CALLS = {
  reclaims: query(reclaimsArgs, queryReclaims),
  /** `offset` and `limit` apply to its items. */
  reclaim: query(reclaimArgs, queryReclaim),
  /** Adds findings to the draft `number`, or else starts a draft for each counterparty. */
  gather: change(draftReclaimsArgs, draftReclaims),
  /** The drafts that `gather` could add the findings to. */
  draftsFor: query(draftsForArgs, draftsFor),
  /** Brings a draft up to date with its findings, and drops those in `remove`. */
  updateDraft: change(updateDraftArgs, updateDraft),
  /** Which drafts `issueReclaims` would issue or skip, and what their letters would lack. */
  previewIssue: query(previewIssueArgs, previewIssue),
  /** Dates drafts, marks them sent and writes their letters: all of that, or none. */
  issueReclaims: writesFile(change(issueReclaimsArgs, issueReclaims)),
  /** `on` is today unless given. `cents` is what was received, or what the other road counters with. */
  advanceReclaim: change(advanceReclaimArgs, advanceReclaim),
  /** Undoes the last step, unless it was a withdrawal. */
  undoReclaimStep: change(z.strictObject({ number: id }), undoReclaimStep),
  markDeduction: change(markDeductionArgs, markDeduction),
};
