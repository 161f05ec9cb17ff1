/**
 * The type of each table's rows, by the table's name. Each file in core/tables/definitions/ adds its own entries, so
 * the ledger's types follow from the definitions without importing them.
 */
// biome-ignore lint/suspicious/noEmptyInterface: the definitions fill it in
export interface TableRows {}

export type CarTableRow = Extract<TableRows[keyof TableRows], { car: number }>;
