import { z } from 'zod';
import { formatDate } from '../../core/common/time.ts';
import { STATEMENT_CAUSES } from '../../core/findings/causes.ts';
import type { StatementCause } from '../../core/findings/finding.ts';
import { NONE } from '../../core/findings/junction.ts';
import { FINDING_KINDS, type FindingKind } from '../../core/findings/kinds.ts';
import { FINDING_STATES } from '../../core/findings/status.ts';
import { date, roadMonths, text } from '../runtime/arguments.ts';

/** A month, a range, or all months. */
export const queueMonths = { ...roadMonths, allMonths: z.boolean().optional() };

/** Selects the findings that pass every filter given. */
export const selection = z.strictObject({
  ids: z.array(text).optional(),
  /** `live` is open, accepted or claimed. Without `state` or `ids`, resolved findings are left out. */
  state: z.enum([...FINDING_STATES, 'live', 'all']).optional(),
  kind: z.enum(Object.keys(FINDING_KINDS) as FindingKind[]).optional(),
  family: z.enum(Object.values(FINDING_KINDS).map(({ family }) => family)).optional(),
  direction: z.enum(['recover', 'owe', 'none']).optional(),
  counterparty: text.optional(),
  /** An SPLC, or `none` for the findings that are about no one place. */
  junction: text.regex(new RegExp(`^(\\d{6}|${NONE})$`), `Give a six-digit SPLC, or ${NONE}`).optional(),
  /** The cause of an overpayment or a shortage, or `none` for the findings that name none. */
  cause: z.enum([...(Object.keys(STATEMENT_CAUSES) as StatementCause[]), NONE]).optional(),
  deadline: date.transform(formatDate).optional(),
  /** Only findings whose amount has changed since the decision. */
  changedOnly: z.boolean().optional(),
  /** Only findings in a reclaim that has not been sent. */
  inDraftOnly: z.boolean().optional(),
  /** Only findings that share an hour with another, while the clerk has chosen neither. */
  sharedOnly: z.boolean().optional(),
  /** Only routine findings, or only the others. */
  routine: z.boolean().optional(),
  /** A car, or the start of a mark. */
  search: text.optional(),
});

export type FindingSelection = z.output<typeof selection>;
