// The part of `export` that writes a posted run's files.
import type { ArgsOf, RunFile } from '../../service/api/index.ts';
import { counted } from '../../service/words.ts';
import type { Commands } from '../command-set.ts';
import { print } from '../output.ts';

/** The options that each takes. */
export const RUN_EXPORTS = {
  run: ['number', 'party', 'accountType'],
  statements: ['number'],
  journal: ['number', 'style'],
};

export type RunExport = keyof typeof RUN_EXPORTS;

export interface RunExportOptions
  extends Pick<ArgsOf<'exportRun'>, 'party' | 'accountType'>,
    Pick<ArgsOf<'exportJournal'>, 'style'> {
  out: string;
  number?: number;
  bom?: boolean;
}

export function isRunExport(report: string): report is RunExport {
  return report in RUN_EXPORTS;
}

export function exportRunFile(
  commands: Commands,
  report: RunExport,
  number: number,
  { out: path, party, accountType, style, bom }: RunExportOptions,
): Promise<void> {
  const printFile = ({ rows, notice }: RunFile): void => {
    print(`Wrote ${counted(rows, report === 'statements' ? 'statement' : 'row')} to ${path}`);
    if (notice) print(notice);
  };
  if (report === 'statements') return commands.answer('exportStatements', { number, path }, printFile);
  if (report === 'journal') return commands.answer('exportJournal', { number, style, path, bom }, printFile);
  return commands.answer('exportRun', { number, party, accountType, path, bom }, printFile);
}
