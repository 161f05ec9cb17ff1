import { z } from 'zod';
import { road, roadMonths } from '../runtime/arguments.ts';
import { change, query, writesFile } from '../runtime/define-call.ts';
import { accountCarsArgs, queryAccountCars, queryAccounts } from './accounts.ts';
import {
  exportJournal,
  exportJournalArgs,
  exportRun,
  exportRunArgs,
  exportStatements,
  exportStatementsArgs,
} from './export/files.ts';
import { queryRun, queryRuns, recordPayment, recordPaymentArgs, runArgs, voidRun, voidRunArgs } from './runs.ts';
import { draftArgs, holdArgs, holdLines, postRun, postRunArgs, queryDraft } from './settle.ts';

export const SETTLEMENT_CALLS = {
  /** The run that posting would make for the month now. */
  draftRun: query(draftArgs, queryDraft),
  postRun: change(postRunArgs, postRun),
  holdLines: change(holdArgs, holdLines),
  runs: query(z.strictObject({ road }), queryRuns),
  run: query(runArgs, queryRun),
  voidRun: change(voidRunArgs, voidRun),
  recordPayment: change(recordPaymentArgs, recordPayment),
  exportRun: writesFile(query(exportRunArgs, exportRun)),
  /** Every party's statement, as PDF and as XLSX. */
  exportStatements: writesFile(query(exportStatementsArgs, exportStatements)),
  exportJournal: writesFile(query(exportJournalArgs, exportJournal)),
  /** Every counterparty's account, through the month or over the range. */
  accounts: query(z.strictObject(roadMonths), queryAccounts),
  accountCars: query(accountCarsArgs, queryAccountCars),
};
