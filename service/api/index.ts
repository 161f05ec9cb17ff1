// The service as the window and the shells see it. This file holds only types, so importing it bundles no code.
import type { Call } from '../runtime/define-call.ts';
import type { CALLS } from './calls.ts';

export type { Side } from '../../db/results/hire.ts';
export type * from '../cars/types.ts';
export type * from '../claims/types.ts';
export type * from '../closings/types.ts';
export type * from '../ddct/types.ts';
export type { ExportName } from '../exports/request.ts';
export type * from '../exports/types.ts';
export type * from '../files/input/types.ts';
export type * from '../findings/types.ts';
export type * from '../hire/types.ts';
export type * from '../hours-of-duty/types.ts';
export type * from '../imports/mappings/types.ts';
export type * from '../imports/types.ts';
export type * from '../inspect/types.ts';
export type * from '../ledger/types.ts';
export type * from '../letters/types.ts';
export type * from '../month-close/types.ts';
export type * from '../on-line/types.ts';
export type * from '../outgoing/types.ts';
export type * from '../reclaims/types.ts';
export type { PageAccess } from '../runtime/define-call.ts';
export type * from '../runtime/types.ts';
export type * from '../search/types.ts';
export type * from '../settings/types.ts';
export type * from '../settlement/types.ts';
export type * from '../tables/types.ts';
export type * from '../trends/types.ts';

export type CallName = keyof typeof CALLS;

export type CallWith<Stated> = {
  [Name in CallName]: (typeof CALLS)[Name]['access'] extends Stated ? Name : never;
}[CallName];

type Signatures = {
  [Name in CallName]: (typeof CALLS)[Name] extends Call<infer Args, infer Reply> ? { args: Args; reply: Reply } : never;
};

export type ArgsOf<Name extends CallName> = Signatures[Name]['args'] & object;
export type ReplyOf<Name extends CallName> = Signatures[Name]['reply'];

export type ExportArgs = ArgsOf<'export'>;
export type FindingSelection = ArgsOf<'decide'>['selection'];
export type FindingSort = NonNullable<ArgsOf<'findings'>['sort']>;
export type HireSort = NonNullable<ArgsOf<'payables'>['sort']>;
export type MessageRequest = Omit<ArgsOf<'previewMessages'>, 'limit'>;
export type MessageSubject = MessageRequest['about'];
export type TableArgs = Pick<ArgsOf<'tableRows'>, 'table' | 'car'>;
