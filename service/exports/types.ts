export type { ExportResult } from '../files/writers/write-export.ts';
