import { z } from 'zod';
import { problemsPage } from '../../db/imports/problems.ts';
import { importsPage } from '../../db/imports/sources.ts';
import { id, paging, path, text } from '../runtime/arguments.ts';
import { change, type Handlers, query } from '../runtime/define-call.ts';
import { sourceLines } from './evidence.ts';
import { importFile, importFiles } from './import-files.ts';
import { chosenFile } from './mappings/calls.ts';
import { answers } from './mappings/schema.ts';
import { removeImport } from './remove-import.ts';
import type { ImportCalls } from './types.ts';

export const IMPORT_CALLS: Handlers<ImportCalls> = {
  import: change(
    z.strictObject({
      paths: z.array(path).min(1),
      except: z.array(path).optional(),
      uploadedTo: path.optional(),
      mapping: text.nullable().optional(),
      answers: answers.optional(),
    }),
    importFiles,
  ),
  importFile: change(
    z.strictObject({ ...chosenFile, mapping: text.nullable(), uploadedTo: path.optional() }),
    importFile,
  ),
  imports: query(z.strictObject(paging), ({ db }, args) => importsPage(db, args)),
  problems: query(z.strictObject({ ...paging, source: id }), ({ db }, args) => problemsPage(db, args.source, args)),
  removeImport: change(z.strictObject({ id }), removeImport),
  sourceLines: query(z.strictObject({ source: id, line: z.int().nonnegative() }), sourceLines),
};
