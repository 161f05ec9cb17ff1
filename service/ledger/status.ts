import { formatDate, formatMonth } from '../../core/common/time.ts';
import { mostCommonDestination } from '../../db/imports/envelopes.ts';
import { recordsByMonth } from '../../db/imports/months.ts';
import { countSources } from '../../db/imports/sources.ts';
import { revisionOf } from '../../db/settings/log.ts';
import { readSetting } from '../../db/settings/settings.ts';
import type { Ledger } from '../runtime/ledger.ts';
import { SAMPLE } from '../runtime/sample.ts';
import type { Workspace } from '../runtime/workspace.ts';

/** A month's last feeds include the first days of the next month. Those few records should not make it the default. */
const SHARE_OF_BUSIEST_MONTH = 0.5;

export function ledgerStatus(ledger: Ledger, workspace: Workspace) {
  const { db, path } = ledger;
  const chosen = readSetting(db, 'road');
  const months = recordsByMonth(db);
  const busiest = Math.max(0, ...months.map(({ records }) => records));
  const suggested = workspace.showsSample
    ? SAMPLE.paidMonth
    : months.findLast(({ records }) => records >= busiest * SHARE_OF_BUSIEST_MONTH)?.month;
  return {
    path,
    /** This is the ledger that holds the synthetic sample month. */
    sample: workspace.showsSample,
    /** Every call that would change the ledger is refused. */
    readOnly: workspace.isReadOnly,
    today: formatDate(ledger.today()),
    /** The ledger's road: the one chosen, or else the one that most messages are sent to. */
    road: chosen ?? mostCommonDestination(db) ?? null,
    roadChosen: chosen !== undefined,
    /** Months with records, oldest first. */
    months: months.map(({ month }) => formatMonth(month)),
    suggestedMonth: suggested === undefined ? null : formatMonth(suggested),
    fileCount: countSources(db),
    /** Changes whenever any program changes the ledger's imports or decisions. */
    revision: revisionOf(db),
    /** Warnings about the folder that holds the ledger. */
    warnings: workspace.warnings,
  };
}
