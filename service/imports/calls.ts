import { z } from 'zod';
import { problemsPage } from '../../db/imports/problems.ts';
import { importsPage } from '../../db/imports/sources.ts';
import { id, paging } from '../runtime/arguments.ts';
import { change, closed, query, readsFile } from '../runtime/define-call.ts';
import { sourceLines } from './evidence.ts';
import { importArgs, importFile, importFileArgs, importFiles } from './import-files.ts';
import { removeImport } from './remove-import.ts';

export const IMPORT_CALLS = {
  import: closed(change(importArgs, importFiles)),
  /** Imports one file with the named mapping, even if the mapping does not recognize it. Null means no mapping. */
  importFile: readsFile(change(importFileArgs, importFile)),
  /** Newest first. */
  imports: query(z.strictObject(paging), ({ db }, args) => importsPage(db, args)),
  problems: query(z.strictObject({ ...paging, source: id }), ({ db }, args) => problemsPage(db, args.source, args)),
  removeImport: change(z.strictObject({ id }), removeImport),
  /** The record on a line, after the header and group records that it belongs to. */
  sourceLines: query(z.strictObject({ source: z.int(), line: z.int().nonnegative() }), sourceLines),
};
