import { z } from 'zod';
import { formatDate } from '../../core/common/time.ts';
import { FINDING_KINDS, type FindingKind } from '../../core/findings/kinds.ts';
import { DECISION_ACTIONS, FINDING_STATES } from '../../core/findings/status.ts';
import { RECLAIM_STATUSES } from '../../core/reclaims/reclaim-progress.ts';
import { FINDING_SORTS } from '../../db/results/findings.ts';
import type { FindingCalls, ReclaimCalls } from '../api/index.ts';
import { gather, updateDraft } from '../reclaims/drafts.ts';
import { advanceReclaim, undoReclaimStep } from '../reclaims/steps.ts';
import { queryReclaim, queryReclaims } from '../reclaims/views.ts';
import { date, id, paging, road, roadMonth, sorting, text } from '../runtime/arguments.ts';
import { change, type Handlers, query } from '../runtime/define-call.ts';
import { decide, undoDecision } from './decide.ts';
import { queryFinding, queryFindings } from './findings.ts';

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

const status = z.enum(RECLAIM_STATUSES);
const note = text.optional();

export const FINDING_CALLS: Handlers<keyof FindingCalls | keyof ReclaimCalls> = {
  findings: query(selection.extend({ ...roadMonth, ...paging, ...sorting(FINDING_SORTS) }), queryFindings),
  finding: query(z.strictObject({ ...roadMonth, id: text }), queryFinding),
  decide: change(z.strictObject({ ...roadMonth, selection, action: z.enum(DECISION_ACTIONS), note }), decide),
  undoDecision: change(z.strictObject({ ...roadMonth, decision: id.optional() }), undoDecision),
  reclaims: query(z.strictObject({ road, status: status.optional(), counterparty: text.optional() }), queryReclaims),
  reclaim: query(z.strictObject({ ...paging, number: id }), queryReclaim),
  gather: change(z.strictObject({ ...roadMonth, selection, number: id.optional() }), gather),
  updateDraft: change(z.strictObject({ number: id, remove: z.array(text).optional() }), updateDraft),
  advanceReclaim: change(
    z.strictObject({ number: id, status, on: date.optional(), cents: z.int().nonnegative().optional(), note }),
    advanceReclaim,
  ),
  undoReclaimStep: change(z.strictObject({ number: id }), undoReclaimStep),
};
