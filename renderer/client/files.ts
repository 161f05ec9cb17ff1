import { isClutter } from '../../core/common/clutter.ts';
import { compareText } from '../../core/common/lists.ts';

/** The last part of a path, on any platform. */
export function fileName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

/** Starts with the name of the chosen folder, if the file came in one. */
export function pathInFolder(file: File): string {
  return file.webkitRelativePath || file.name;
}

function isInClutter(file: File): boolean {
  const names = pathInFolder(file).split('/');
  return names.slice(names.length > 1 ? 1 : 0).some(isClutter);
}

/**
 * A browser hands over a folder's files in any order, clutter included. A later table row replaces an earlier one,
 * so they are put in the order of their paths, as `carhire import` takes them.
 */
export function importOrder(files: File[]): File[] {
  const wanted = files.filter((file) => !isInClutter(file));
  return (wanted.length > 0 ? wanted : [...files]).sort((a, b) => compareText(pathInFolder(a), pathInFolder(b)));
}

/** Opens the system's picker. `onChosen` is not called if the user cancels. */
export function pickFiles(what: 'file' | 'files' | 'folder', onChosen: (files: File[]) => void): void {
  const input = document.createElement('input');
  Object.assign(input, { type: 'file', hidden: true, multiple: what !== 'file', webkitdirectory: what === 'folder' });
  input.addEventListener('change', () => onChosen([...(input.files ?? [])]));
  for (const ending of ['change', 'cancel']) input.addEventListener(ending, () => input.remove());
  document.body.appendChild(input).click();
}
