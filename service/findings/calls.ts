import { z } from 'zod';
import { text } from '../runtime/arguments.ts';
import { change, query } from '../runtime/define-call.ts';
import { correctedArgs, queryCorrected } from './corrected.ts';
import { decide, decideArgs, undoDecision, undoDecisionArgs } from './decide.ts';
import { findingsArgs, queryFinding, queryFindings } from './findings.ts';
import { queueMonths } from './selection.ts';

export const FINDING_CALLS = {
  findings: query(findingsArgs, queryFindings),
  /** Its decisions, and the message files written for it, come oldest first. */
  finding: query(z.strictObject({ ...queueMonths, id: text }), queryFinding),
  /** The findings that were put right, wholly or in part, with how, when and by whom. */
  corrected: query(correctedArgs, queryCorrected),
  /** `dismiss` and `note` need a note. */
  decide: change(decideArgs, decide),
  /** Undoes the given decision, or else the user's latest one in the months. */
  undoDecision: change(undoDecisionArgs, undoDecision),
};
