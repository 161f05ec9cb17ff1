import { z } from 'zod';
import { RECLAIM_STATUSES } from '../../core/reclaims/reclaim-progress.ts';
import { selection } from '../findings/calls.ts';
import { date, id, paging, road, roadMonth, text } from '../runtime/arguments.ts';
import { change, type Handlers, query } from '../runtime/define-call.ts';
import { gather, updateDraft } from './drafts.ts';
import { advanceReclaim, undoReclaimStep } from './steps.ts';
import type { ReclaimCalls } from './types.ts';
import { queryReclaim, queryReclaims } from './views.ts';

const status = z.enum(RECLAIM_STATUSES);
const note = text.optional();

export const RECLAIM_CALLS: Handlers<ReclaimCalls> = {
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
