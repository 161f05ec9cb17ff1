import type { LogRecord } from '../../db/settings/log.ts';
import type { ledgerStatus } from './status.ts';
export type LedgerStatus = ReturnType<typeof ledgerStatus>;

export type LogEntry = LogRecord & { id: number };
