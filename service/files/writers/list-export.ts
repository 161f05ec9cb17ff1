import { type Block, type Fact, section, withoutBlankColumns } from './document.ts';
import { type Table, withColumns } from './table.ts';
import { aboutSheet, knownFacts } from './wording.ts';
import { checkPrintable, type Export, PDF_LIMITS } from './write-export.ts';

interface List {
  /** Its title is the report's. */
  table: Table;
  /** Whose list it is, and for when. */
  subtitle: string;
  /** The day on which it was prepared. */
  date: string;
  filters: string[];
  /** The columns that a page has room for. The default is all of them. */
  printed?: readonly string[];
  /** These stand above the printed table, and on the About sheet. */
  facts?: Fact[];
  /** Further sheets, and sections of the PDF. */
  more?: Table[];
}

/** One screen's list, in all three formats. */
export function listExport({ table, subtitle, date, filters, printed, facts = [], more = [] }: List): Export {
  const { title, rowCount } = table;
  return {
    name: `${title} report`,
    rowCount,
    filters,
    csv: () => table,
    xlsx: () => [
      table,
      ...more,
      aboutSheet([...knownFacts({ Report: title, For: subtitle, Prepared: date }), ...facts]),
    ],
    pdf: () => {
      checkPrintable(rowCount, 'line', PDF_LIMITS.lines);
      const blocks: Block[] = [
        ...(facts.length > 0 ? [{ facts }] : []),
        rowCount > 0
          ? { table: withoutBlankColumns(printed ? withColumns(table, printed) : table) }
          : { text: 'There is nothing to list.' },
        ...more.flatMap((other) => section(other)),
      ];
      return { title, subtitle, date, isLandscape: true, blocks };
    },
  };
}
