import type { RowCells } from '../../core/tables/row-cells.ts';
import type { Evidence } from '../runtime/types.ts';

/** A row that is in effect, with the file and line that it came from. */
export interface EffectiveRow extends Evidence {
  cells: RowCells;
}
