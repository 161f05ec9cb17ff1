import { z } from 'zod';
import { roadMonth, text } from '../runtime/arguments.ts';
import { change, query } from '../runtime/define-call.ts';
import { decide, decideArgs, undoDecision, undoDecisionArgs } from './decide.ts';
import { findingsArgs, queryFinding, queryFindings } from './findings.ts';

export const FINDING_CALLS = {
  findings: query(findingsArgs, queryFindings),
  /** Its decisions, and the message files written for it, come oldest first. */
  finding: query(z.strictObject({ ...roadMonth, id: text }), queryFinding),
  /** `dismiss` and `note` need a note. */
  decide: change(decideArgs, decide),
  /** Undoes the given decision, or else the user's latest one in the month. */
  undoDecision: change(undoDecisionArgs, undoDecision),
};
