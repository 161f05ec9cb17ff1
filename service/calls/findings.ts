import { z } from 'zod';
import { FINDING_KINDS, type FindingKind } from '../../core/findings/kinds.ts';
import { FINDING_SORTS } from '../../db/findings.ts';
import type { FindingCalls } from '../api/index.ts';
import { book, paging, sorting, text } from '../arguments.ts';
import { queryFindings } from '../queries/findings.ts';
import { type Handlers, query } from './define.ts';

const findingsArgs = z.strictObject({
  ...book,
  ...paging,
  ...sorting(FINDING_SORTS),
  kind: z.enum(Object.keys(FINDING_KINDS) as FindingKind[]).optional(),
  direction: z.enum(['recover', 'owe', 'none']).optional(),
  counterparty: text.optional(),
  search: text.optional(),
});

export const FINDING_CALLS: Handlers<keyof FindingCalls> = {
  findings: query(findingsArgs, queryFindings),
};
