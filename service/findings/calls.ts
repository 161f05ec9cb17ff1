import { z } from 'zod';
import { formatDate } from '../../core/common/time.ts';
import { FINDING_KINDS, type FindingKind } from '../../core/findings/kinds.ts';
import { DECISION_ACTIONS, FINDING_STATES } from '../../core/findings/status.ts';
import { FINDING_SORTS } from '../../db/results/findings.ts';
import { date, id, paging, roadMonth, sorting, text } from '../runtime/arguments.ts';
import { change, type Handlers, query } from '../runtime/define-call.ts';
import { decide, undoDecision } from './decide.ts';
import { queryFinding, queryFindings } from './findings.ts';
import type { FindingCalls } from './types.ts';

export const selection = z.strictObject({
  ids: z.array(text).optional(),
  state: z.enum([...FINDING_STATES, 'live', 'all']).optional(),
  kind: z.enum(Object.keys(FINDING_KINDS) as FindingKind[]).optional(),
  family: z.enum(Object.values(FINDING_KINDS).map(({ family }) => family)).optional(),
  direction: z.enum(['recover', 'owe', 'none']).optional(),
  counterparty: text.optional(),
  deadline: date.transform(formatDate).optional(),
  changedOnly: z.boolean().optional(),
  search: text.optional(),
});

const note = text.optional();

export const FINDING_CALLS: Handlers<FindingCalls> = {
  findings: query(selection.extend({ ...roadMonth, ...paging, ...sorting(FINDING_SORTS) }), queryFindings),
  finding: query(z.strictObject({ ...roadMonth, id: text }), queryFinding),
  decide: change(z.strictObject({ ...roadMonth, selection, action: z.enum(DECISION_ACTIONS), note }), decide),
  undoDecision: change(z.strictObject({ ...roadMonth, decision: id.optional() }), undoDecision),
};
