import type { SourceLine } from '../facts.ts';
import type { Minute, Month } from '../time.ts';

/** Millionths of a dollar: rates have up to six decimals. */
export type Microdollars = number;

/** The cars of one mark from `fromNumber` to `toNumber`; 0 to 999999 when the row gives no range. */
export interface CarSeries {
  mark: string;
  fromNumber: number;
  toNumber: number;
}

/** Null stands for a cell left blank: no limit on the road or months, or no such rate. */
export interface RateRow extends CarSeries, SourceLine {
  table: 'rates';
  road: string | null;
  fromMonth: Month | null;
  toMonth: Month | null;
  loadedHourRate: Microdollars;
  emptyHourRate: Microdollars;
  loadedMileRate: Microdollars | null;
  emptyMileRate: Microdollars | null;
  appurtenanceHourRate: Microdollars | null;
}

export interface EquipmentRow extends CarSeries, SourceLine {
  table: 'equipment';
  owner: string;
  lessee: string | null;
  kind: 'car' | 'trailer' | 'container';
  /** Assigned to a shipper's pool under Rule 22. */
  assigned: boolean;
  /** When the unit was registered in Umler. */
  registered: Minute | null;
}

/** A row that applies to many cars. Rows about one car are facts (see CarFact). */
export type ReferenceRow = RateRow | EquipmentRow;
export type ReferenceTable = ReferenceRow['table'];
export type RowOf<Table extends ReferenceTable> = Extract<ReferenceRow, { table: Table }>;

/** Every table that the product reads. */
export type TableName = ReferenceTable | 'mileage' | 'statement';
