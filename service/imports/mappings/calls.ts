import { z } from 'zod';
import { path, text } from '../../runtime/arguments.ts';
import { change, type Handlers, nothing, query } from '../../runtime/define-call.ts';
import { previewFile } from './preview.ts';
import { deleteMapping, exportMapping, listMappings, loadMapping, saveMapping } from './saved.ts';
import { answers, draft, finished } from './schema.ts';
import type { MappingCalls } from './types.ts';

export const chosenFile = { path, member: text.optional(), answers: answers.optional() };
const replace = z.boolean().optional();

export const MAPPING_CALLS: Handlers<MappingCalls> = {
  mappings: query(nothing, listMappings),
  saveMapping: change(z.strictObject({ mapping: finished, replace }), saveMapping),
  deleteMapping: change(z.strictObject({ name: text }), deleteMapping),
  exportMapping: query(z.strictObject({ name: text, path }), exportMapping),
  loadMapping: change(z.strictObject({ path, name: text.optional(), replace }), loadMapping),
  previewFile: query(z.strictObject({ ...chosenFile, mapping: draft.optional() }), previewFile),
};
