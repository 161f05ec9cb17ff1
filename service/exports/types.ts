export interface ExportResult {
  path: string;
  rows: number;
  /** Something the user should know about the export, such as that its figures are frozen. */
  notice?: string;
}
