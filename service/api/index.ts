import type { CarCalls } from '../cars/types.ts';
import type { ExportCalls } from '../exports/types.ts';
import type { FindingCalls } from '../findings/types.ts';
import type { HireCalls } from '../hire/types.ts';
import type { DutyCalls } from '../hours-of-duty/types.ts';
import type { MappingCalls } from '../imports/mappings/types.ts';
import type { ImportCalls } from '../imports/types.ts';
import type { InspectCalls } from '../inspect/types.ts';
import type { LedgerCalls } from '../ledger/types.ts';
import type { MonthCalls } from '../month-close/types.ts';
import type { OutgoingCalls } from '../outgoing/types.ts';
import type { ReclaimCalls } from '../reclaims/types.ts';
import type { SettingsCalls } from '../settings/types.ts';
import type { TableCalls } from '../tables/types.ts';

export type { Side } from '../../core/hire/lines.ts';
export type * from '../cars/types.ts';
export type * from '../closings/types.ts';
export type * from '../exports/types.ts';
export type * from '../files/input/types.ts';
export type * from '../findings/types.ts';
export type * from '../hire/types.ts';
export type * from '../hours-of-duty/types.ts';
export type * from '../imports/mappings/types.ts';
export type * from '../imports/types.ts';
export type * from '../inspect/types.ts';
export type * from '../ledger/types.ts';
export type * from '../month-close/types.ts';
export type * from '../outgoing/types.ts';
export type * from '../reclaims/types.ts';
export type * from '../runtime/types.ts';
export type * from '../settings/types.ts';
export type * from '../tables/types.ts';

/** Every call that the service takes. Arguments and replies are plain JSON. */
export interface Calls
  extends LedgerCalls,
    ImportCalls,
    InspectCalls,
    MappingCalls,
    TableCalls,
    SettingsCalls,
    HireCalls,
    CarCalls,
    FindingCalls,
    ReclaimCalls,
    DutyCalls,
    MonthCalls,
    OutgoingCalls,
    ExportCalls {}

export type CallName = keyof Calls;
export type ArgsOf<Name extends CallName> = Calls[Name]['args'];
export type ReplyOf<Name extends CallName> = Calls[Name]['reply'];
