import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { SHEET } from '../../../../core/tables/mappings/mapping.ts';
import type { Answers, Mapping } from '../../../../service/api/index.ts';
import { client } from '../../../client/index.ts';
import { ledgerChanged, queryClient } from '../../../client/query-client.ts';
import { reviewedImport } from '../../../components/importing/correction-question.ts';
import { showImported } from '../../../components/importing/import-run.ts';
import { toast } from '../../../components/toast.tsx';
import { changeSession, closeSession, type Session } from './session.ts';
import { PREVIEW_KEY } from './use-preview.ts';

export type Finish = 'save' | 'import' | 'import-unmapped';

async function save({ savedName }: Session, mapping: Mapping): Promise<string> {
  const replace = mapping.name.trim().toLowerCase() === savedName.toLowerCase();
  const { name } = await client.call('saveMapping', { mapping, replace });
  changeSession({ savedName: name });
  // The log and the list of mappings have changed, even if the import is then refused.
  await queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== PREVIEW_KEY });
  return name;
}

/** Returns false if the clerk canceled the import. */
async function importBy(
  { file, member, refused }: Session,
  mapping: string | null,
  answers: Answers,
): Promise<boolean> {
  const args = { member, mapping, answers };
  const result = await reviewedImport((options, onProgress) =>
    client.callWithFile('importFile', { ...args, ...options }, file, onProgress),
  );
  if (!result) return false;
  const [imported] = result.files;
  if (imported?.kind === 'unknown') throw new Error(imported.problems[0]?.message);
  showImported(result, refused);
  return true;
}

/** Saves the mapping, imports the file or both, and leaves the editor unless that is refused or canceled. */
export function useFinish(session: Session, mapping: Mapping): UseMutationResult<void, Error, Finish> {
  return useMutation({
    mutationFn: async (finish: Finish) => {
      const name = finish === 'import-unmapped' ? null : await save(session, mapping);
      const isAsked = ([column]: [string, string]): boolean =>
        column === SHEET || mapping.fields[column]?.from === 'asked';
      const answers = name === null ? {} : Object.fromEntries(Object.entries(session.answers).filter(isAsked));
      if (finish === 'save') toast({ text: `Saved the mapping “${name}”.` });
      else if (!(await importBy(session, name, answers))) return;
      closeSession();
      await ledgerChanged();
    },
  });
}
