import { z } from 'zod';
import { path, text } from '../../runtime/arguments.ts';
import { change, nothing, query, readsFile, standalone, writesFile } from '../../runtime/define-call.ts';
import { previewFile, previewFileArgs } from './preview.ts';
import {
  checkEdit,
  closePreview,
  editArgs,
  heldId,
  openPreview,
  openPreviewArgs,
  previewEdit,
} from './preview-held.ts';
import {
  deleteMapping,
  exportMapping,
  listMappings,
  loadMapping,
  loadMappingArgs,
  saveMapping,
  saveMappingArgs,
} from './saved.ts';

export const MAPPING_CALLS = {
  mappings: query(nothing, listMappings),
  /** Without `replace`, a name that another mapping has is refused. */
  saveMapping: change(saveMappingArgs, saveMapping),
  /** Files that were imported with it keep their own copy. */
  deleteMapping: change(z.strictObject({ name: text }), deleteMapping),
  exportMapping: writesFile(query(z.strictObject({ name: text, path }), exportMapping)),
  loadMapping: readsFile(change(loadMappingArgs, loadMapping)),
  /** Changes nothing. The mapping may be unfinished. */
  previewFile: readsFile(query(previewFileArgs, previewFile)),
  /** Holds a copy of the file under an `id` of the caller's choice, and previews its first lines. */
  openPreview: readsFile(query(openPreviewArgs, openPreview)),
  /** Tries a mapping on the first lines of a held file. */
  previewEdit: standalone(editArgs, previewEdit),
  /** Tries it on every line, a moment's work to a call. Call again while `whole` is null. */
  checkEdit: standalone(editArgs, checkEdit),
  closePreview: standalone(heldId, closePreview),
};
