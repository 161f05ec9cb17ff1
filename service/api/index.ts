import type { DutyCalls } from './duty.ts';
import type { FindingCalls } from './findings.ts';
import type { HireCalls } from './hire.ts';
import type { ImportCalls } from './imports.ts';
import type { InspectCalls } from './inspect.ts';
import type { LedgerCalls } from './ledger.ts';
import type { MappingCalls } from './mappings.ts';
import type { MonthCalls } from './month.ts';
import type { OutgoingCalls } from './outgoing.ts';
import type { ReclaimCalls } from './reclaims.ts';
import type { ReportCalls } from './reports.ts';
import type { SettingsCalls } from './settings.ts';
import type { TableCalls } from './tables.ts';
import type { CarCalls } from './timeline.ts';

export type * from './common.ts';
export type * from './duty.ts';
export type * from './findings.ts';
export type * from './hire.ts';
export type * from './imports.ts';
export type * from './inspect.ts';
export type * from './ledger.ts';
export type * from './mappings.ts';
export type * from './month.ts';
export type * from './outgoing.ts';
export type * from './reclaims.ts';
export type * from './reports.ts';
export type * from './settings.ts';
export type * from './tables.ts';
export type * from './timeline.ts';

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
    ReportCalls {}

export type CallName = keyof Calls;
export type ArgsOf<Name extends CallName> = Calls[Name]['args'];
export type ReplyOf<Name extends CallName> = Calls[Name]['reply'];
