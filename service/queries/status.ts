import { formatDate, formatMonth } from '../../core/time.ts';
import { commonestDestination } from '../../db/envelopes.ts';
import { revisionOf } from '../../db/log.ts';
import { recordsByMonth } from '../../db/months.ts';
import { readSetting } from '../../db/settings.ts';
import { countSources } from '../../db/sources.ts';
import type { LedgerStatus } from '../api/index.ts';
import type { Ledger } from '../ledger.ts';
import type { Workspace } from '../workspace.ts';

/** The first days of the next month arrive with a month's last feeds, and should not be what opens. */
const SHARE_OF_BUSIEST_MONTH = 0.5;

export function ledgerStatus(ledger: Ledger, workspace: Workspace): LedgerStatus {
  const { db, path } = ledger;
  const chosen = readSetting(db, 'road');
  const months = recordsByMonth(db);
  const busiest = Math.max(0, ...months.map(({ records }) => records));
  const suggested = months.findLast(({ records }) => records >= busiest * SHARE_OF_BUSIEST_MONTH);
  return {
    path,
    sample: workspace.showsSample,
    readOnly: workspace.isReadOnly,
    today: formatDate(ledger.today()),
    road: chosen ?? commonestDestination(db) ?? null,
    roadChosen: chosen !== undefined,
    months: months.map(({ month }) => formatMonth(month)),
    suggestedMonth: suggested ? formatMonth(suggested.month) : null,
    fileCount: countSources(db),
    revision: revisionOf(db),
    warnings: workspace.warnings,
  };
}
