import { writeFile } from 'node:fs/promises';
import { SETTING_GUIDES, valueFault } from '../../../core/common/settings-guide.ts';
import { listed } from '../../../core/common/words.ts';
import { RUN_LINE_TYPES, type RunLineType } from '../../../core/records/facts.ts';
import { write414 } from '../../../core/x12/write-414.ts';
import { linesOfRun, type Run } from '../../../db/decisions/runs.ts';
import { checkDestination } from '../../files/destination.ts';
import { replaceFile } from '../../files/replace-file.ts';
import { Refusal } from '../../runtime/failure.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import { partyOf, recordOf } from '../runs.ts';
import type { RunFile } from '../types.ts';

const NOTICE = 'No file from this program has been through the Car Hire Data Exchange. Ask Railinc to test it first.';

interface X12Request {
  party?: string | undefined;
  /** Stands in for the settings, for every line type. */
  accountType?: string | undefined;
  path: string;
}

export async function export414(ledger: Ledger, run: Run, { party, accountType, path }: X12Request): Promise<RunFile> {
  const { number } = run;
  if (party) partyOf(number, recordOf(run).parties, party);
  const lines = linesOfRun(ledger.db, number, { party });
  if (lines.length === 0) throw new Refusal('invalid', `Run ${number} is empty, and a 414 needs at least one line.`);
  const code = accountType?.toUpperCase();
  if (
    code !== undefined &&
    SETTING_GUIDES.some((guide) => guide.unit === 'account-type' && valueFault(guide, code, null))
  )
    throw new Refusal('invalid', 'An account type is two letters or digits, like 01.');
  const { settings } = ledger.reference();
  const accountTypeOf = (type: RunLineType): string => code ?? settings[`${type}AccountType`] ?? '';
  const missing = RUN_LINE_TYPES.filter((type) => !accountTypeOf(type) && lines.some((line) => line.type === type));
  if (missing.length > 0) {
    const remedy = `Get the codes from Railinc, and enter them in Settings (${listed(missing.map((type) => `${type}AccountType`))}).`;
    throw new Refusal('invalid', `A 414 needs the exchange's account type for ${listed(missing)} lines. ${remedy}`);
  }
  checkDestination(ledger, path);
  const text = write414({ ...run, postedAt: run.day, party: party ?? null, lines, accountTypeOf });
  await replaceFile(path, (partPath) => writeFile(partPath, text));
  return { path, rows: lines.length, notice: NOTICE };
}
