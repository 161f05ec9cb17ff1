import { z } from 'zod';
import { path, text } from '../../runtime/arguments.ts';
import { change, nothing, query } from '../../runtime/define-call.ts';
import { previewFile, previewFileArgs } from './preview.ts';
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
  exportMapping: query(z.strictObject({ name: text, path }), exportMapping),
  loadMapping: change(loadMappingArgs, loadMapping),
  /** Changes nothing. The mapping may be unfinished. */
  previewFile: query(previewFileArgs, previewFile),
};
