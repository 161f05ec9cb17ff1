// The file that is being mapped. It lives outside the screen, so that a look at another screen loses nothing.
import type { Answers, ImportedFile, Mapping } from '../../../../service/api/index.ts';
import { fileName, pathInFolder, pickFiles } from '../../../client/files.ts';
import { client } from '../../../client/index.ts';
import { go, hrefTo } from '../../../client/routing/navigation.ts';
import { createStore, useStore } from '../../../client/store.ts';

export interface Session {
  id: string;
  file: File;
  /** The path inside `file`, when that is an archive. */
  member?: string | undefined;
  name: string;
  /** The refused file in the latest import that this mapping is for. */
  refused?: ImportedFile | undefined;
  /** Null until the service has offered one. */
  mapping: Mapping | null;
  /** The saved mapping that it started from. */
  savedName: string;
  answers: Answers;
}

const current = createStore<Session | null>(null);

export function useMappingSession(): Session | null {
  return useStore(current);
}

export function changeSession(changes: Partial<Session>): void {
  const session = current.get();
  if (session) current.set({ ...session, ...changes });
}

function replaceSession(next: Session | null): void {
  const id = current.get()?.id;
  // This only frees memory, and a service that cannot be reached holds none.
  if (id) client.call('closePreview', { id }).catch(() => {});
  current.set(next);
}

export function closeSession(): void {
  replaceSession(null);
  go(hrefTo('imports'), { replace: true });
}

function open(file: File, start: Partial<Session>): void {
  const name = fileName(start.member ?? file.name);
  replaceSession({ id: crypto.randomUUID(), file, name, mapping: null, savedName: '', answers: {}, ...start });
  go(hrefTo('imports', { view: 'map' }));
}

/** Asks for a file to map, or to try a saved mapping on. */
export function mapPickedFile(mapping?: Mapping): void {
  pickFiles('file', ([file]) => file && open(file, mapping ? { mapping, savedName: mapping.name } : {}));
}

/** Finds the refused file among those given. If several have the same name, the user picks it again. */
export function mapRefusedFile(refused: ImportedFile, given: File[]): void {
  const path = `/${refused.path.replaceAll('\\', '/')}/`;
  const [file, other] = given.filter((one) => path.includes(`/${pathInFolder(one)}/`));
  if (!file || other) {
    mapPickedFile();
    return;
  }
  const inside = path.split(`/${pathInFolder(file)}/`).at(-1) ?? '';
  open(file, { refused, member: inside.slice(0, -1) || undefined });
}
