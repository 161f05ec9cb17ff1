import type { Delimiter, SheetRow } from './cell.ts';
import type { Header } from './header.ts';
import { MeaningCheck } from './meaning-check.ts';
import { type Notation, NotationEvidence } from './notation.ts';
import { TableWalk } from './table-walk.ts';

/** The first pass over a table, which learns how it writes numbers and dates, and whether they mean what ours do. */
export class TableSurvey {
  /** The first line to show that the file cannot be read without a mapping. */
  refusal: { line: number; message: string } | null = null;
  private readonly meanings = new MeaningCheck();
  private readonly walk: TableWalk;
  private readonly evidence = new NotationEvidence();
  private readonly delimiter: Delimiter;

  constructor(header: Header, delimiter: Delimiter) {
    this.walk = new TableWalk(header);
    this.delimiter = delimiter;
  }

  push(row: SheetRow): void {
    const walked = this.walk.step(row);
    const message = this.meanings.faultIn(this.walk.header, walked, this.delimiter !== null);
    if (message) this.refusal ??= { line: row.line, message };
    const { role, cells } = walked;
    if (role !== 'body') return;
    const { positions, table } = this.walk.header;
    for (const [name, place] of positions) {
      const clue = table.columns[name]?.type.clue;
      if (clue) this.evidence.add(clue, cells[place] ?? '');
    }
  }

  notation(): Notation {
    return this.evidence.notation(this.delimiter);
  }
}
