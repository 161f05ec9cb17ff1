// The command line and the desktop shell may not import db/, so they get these from here.

export { cleanUp, makeFolder, renameFile } from '../../db/file/disk.ts';
