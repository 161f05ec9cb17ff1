import { z } from 'zod';
import { id, roadMonth, text } from '../runtime/arguments.ts';
import { change, query } from '../runtime/define-call.ts';
import { decide, decideArgs, undoDecision } from './decide.ts';
import { findingsArgs, queryFinding, queryFindings } from './findings.ts';

export const FINDING_CALLS = {
  findings: query(findingsArgs, queryFindings),
  /** Its decisions, and the files of messages written for it, come oldest first. */
  finding: query(z.strictObject({ ...roadMonth, id: text }), queryFinding),
  /** `dismiss` and `note` need a note. */
  decide: change(decideArgs, decide),
  /** Takes back that decision, or else the user's latest in the month. */
  undoDecision: change(z.strictObject({ ...roadMonth, decision: id.optional() }), undoDecision),
};
