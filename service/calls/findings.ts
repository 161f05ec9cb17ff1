import { z } from 'zod';
import { FINDING_KINDS, type FindingKind } from '../../core/findings/kinds.ts';
import { RECLAIM_STATUSES } from '../../core/review/reclaim-progress.ts';
import { DECISION_ACTIONS, FINDING_STATES } from '../../core/review/standing.ts';
import { formatDate } from '../../core/time.ts';
import { FINDING_SORTS } from '../../db/findings.ts';
import type { FindingCalls, ReclaimCalls } from '../api/index.ts';
import { book, date, id, paging, road, sorting, text } from '../arguments.ts';
import { queryFinding, queryFindings } from '../queries/findings.ts';
import { decide, undoDecision } from '../review/decide.ts';
import { gather, updateDraft } from '../review/drafts.ts';
import { advanceReclaim, undoReclaimStep } from '../review/reclaim-steps.ts';
import { queryReclaim, queryReclaims } from '../review/reclaim-views.ts';
import { change, type Handlers, query } from './define.ts';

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
  findings: query(selection.extend({ ...book, ...paging, ...sorting(FINDING_SORTS) }), queryFindings),
  finding: query(z.strictObject({ ...book, id: text }), queryFinding),
  decide: change(z.strictObject({ ...book, selection, action: z.enum(DECISION_ACTIONS), note }), decide),
  undoDecision: change(z.strictObject({ ...book, decision: id.optional() }), undoDecision),
  reclaims: query(z.strictObject({ road, status: status.optional(), counterparty: text.optional() }), queryReclaims),
  reclaim: query(z.strictObject({ ...paging, number: id }), queryReclaim),
  gather: change(z.strictObject({ ...book, selection, number: id.optional() }), gather),
  updateDraft: change(z.strictObject({ number: id, remove: z.array(text).optional() }), updateDraft),
  advanceReclaim: change(
    z.strictObject({ number: id, status, on: date.optional(), cents: z.int().nonnegative().optional(), note }),
    advanceReclaim,
  ),
  undoReclaimStep: change(z.strictObject({ number: id }), undoReclaimStep),
};
