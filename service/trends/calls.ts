import { query, writesFile } from '../runtime/define-call.ts';
import { exportTrends, exportTrendsArgs } from './export.ts';
import { queryTrends, trendsArgs } from './trends.ts';

export const TREND_CALLS = {
  /** Payables by owner, connection and month, and findings by cause, junction and month. */
  trends: query(trendsArgs, queryTrends),
  exportTrends: writesFile(query(exportTrendsArgs, exportTrends)),
};
