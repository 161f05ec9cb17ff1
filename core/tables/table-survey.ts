import type { Delimiter, SheetRow } from './cell.ts';
import type { Header } from './header.ts';
import { type Notation, NotationEvidence } from './notation.ts';
import { TableWalk } from './table-walk.ts';

/** The first pass over a table, which learns how it writes numbers and dates. */
export class TableSurvey {
  private readonly walk: TableWalk;
  private readonly evidence = new NotationEvidence();
  private readonly delimiter: Delimiter;

  constructor(header: Header, delimiter: Delimiter) {
    this.walk = new TableWalk(header);
    this.delimiter = delimiter;
  }

  push(row: SheetRow): void {
    const { role, cells } = this.walk.step(row);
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
