import { z } from 'zod';
import { problemsPage } from '../../db/problems.ts';
import { importsPage } from '../../db/sources.ts';
import type { ImportCalls } from '../api/index.ts';
import { id, paging, path, text } from '../arguments.ts';
import { importFiles } from '../importing/import-files.ts';
import { removeImport } from '../importing/remove-import.ts';
import { answers } from '../mapping/schema.ts';
import { sourceLines } from '../queries/evidence.ts';
import { change, type Handlers, query } from './define.ts';

export const IMPORT_CALLS: Handlers<keyof ImportCalls> = {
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
  imports: query(z.strictObject(paging), ({ db }, args) => importsPage(db, args)),
  problems: query(z.strictObject({ ...paging, source: id }), ({ db }, args) => problemsPage(db, args.source, args)),
  removeImport: change(z.strictObject({ id }), removeImport),
  sourceLines: query(z.strictObject({ source: id, line: z.int().nonnegative() }), sourceLines),
};
