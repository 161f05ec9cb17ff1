import type { Settings } from '../../../core/common/settings.ts';
import type { PartyRow } from '../../../core/records/rows.ts';
import type { Run } from '../../../db/decisions/runs.ts';
import type { Ledger } from '../../runtime/ledger.ts';
import { runView } from '../runs.ts';
import type { RunView } from '../types.ts';

/** A posted run without its lines, with the names and addresses that its files give. */
export interface PostedRun extends Omit<RunView, 'lines'> {
  number: number;
  postedOn: string;
  reference: string;
  settings: Settings;
  directory: ReadonlyMap<string, PartyRow>;
}

export function postedRun(ledger: Ledger, run: Run): PostedRun {
  const { settings, parties } = ledger.reference();
  return { ...runView(ledger, run, { limit: 0 }), settings, directory: parties } as PostedRun;
}

/** The party's name in the parties table, or else its mark. */
export function nameOf({ directory }: PostedRun, mark: string): string {
  return directory.get(mark)?.name ?? mark;
}
