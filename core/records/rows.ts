import { MINUTES_PER_DAY, type Minute, type Month, type Span } from '../common/time.ts';
import type { Removable, SourceLine, StatementLine } from './facts.ts';
import type { CarTableRow, TableRows } from './table-rows.ts';

/** Millionths of a dollar: rates have up to six decimals. */
export type Microdollars = number;

/** The cars of one mark from `fromNumber` to `toNumber`; 0 to 999999 when the row gives no range. */
export interface CarSeries {
  mark: string;
  fromNumber: number;
  toNumber: number;
}

/** The first minutes of the first and the last day on which a row is in force. Null stands for no limit. */
export interface Term {
  fromDate: Minute | null;
  toDate: Minute | null;
}

export function termSpan({ fromDate, toDate }: Term): Span {
  return { start: fromDate ?? -Infinity, end: (toDate ?? Infinity) + MINUTES_PER_DAY };
}

/** Null stands for a cell left blank: no limit on the road or months, or no such rate. */
export interface RateRow extends CarSeries, SourceLine, Removable {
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

export interface EquipmentRow extends CarSeries, SourceLine, Removable {
  table: 'equipment';
  owner: string;
  lessee: string | null;
  kind: 'car' | 'trailer' | 'container';
  /** Assigned to a shipper's pool under Rule 22. */
  assigned: boolean;
  /** When the unit was registered in Umler. */
  registered: Minute | null;
}

/** Says that a road switches cars, and for how many hours it may pass their hire on (§5.2). */
export interface SwitchingRow extends SourceLine, Removable {
  table: 'switching';
  switchRoad: string;
  /** Terminal or intermediate. */
  service: 'T' | 'I';
  /** Six digits. Null stands for anywhere, any road, the manual's limit, and always. */
  splc: string | null;
  connectingRoad: string | null;
  hours: number | null;
  fromDate: Minute | null;
}

/** A place where two roads interchange. */
export interface JunctionRow extends SourceLine, Removable {
  table: 'junctions';
  splc: string;
  /** In alphabetical order, whichever way the table has them. */
  road1: string;
  road2: string;
  name: string | null;
  /** A time zone indicator (§2.1.1), or its first letter alone for a clock that follows daylight time. */
  zone: string | null;
  /** The only road that reports here; `*` when the table says yes without naming it. */
  oneRoad: string | null;
  /** The delivering road that keeps liability here (§6.3.5); `*` for either road. */
  inhibited: string | null;
}

/** A haulage agreement: a car that `fromRoad` delivers to `toRoad` at the SPLC moves for `responsibleRoad`. */
export interface HaulageRow extends Term, SourceLine, Removable {
  table: 'haulage';
  fromRoad: string;
  toRoad: string;
  splc: string;
  responsibleRoad: string;
  /** The action code, A to J, that invokes it. A blank cell means A, as on Railinc's registration form. */
  indicator: string;
}

/** Free time: `counterparty` bears the first hours of each car that it delivers to `road`. */
export interface AgreementRow extends Term, SourceLine, Removable {
  table: 'agreements';
  road: string;
  counterparty: string;
  freeHours: number;
  /** Null stands for anywhere, and for all cars. A mark may end in `*`. */
  splc: string | null;
  marks: string[] | null;
  /** Only cars that come in loaded, go out loaded, or both. */
  loadedOnly: boolean;
  reference: string | null;
}

/** Cars assigned under Rule 22 to a shipper that `road` serves at the SPLC. */
export interface AssignmentRow extends CarSeries, Term, SourceLine, Removable {
  table: 'assignments';
  road: string;
  splc: string;
  pool: string | null;
}

/** A counterparty's name and addresses. In an address, a semicolon starts a new line. */
export interface PartyRow extends SourceLine, Removable {
  table: 'parties';
  mark: string;
  name: string;
  address: string | null;
  contact: string | null;
  email: string | null;
  remitTo: string | null;
  /** The account or vendor number that the road has for it. */
  account: string | null;
}

/** Every table that a ledger takes. */
export type TableName = keyof TableRows;
export type TableRow = TableRows[TableName];

/** A row that applies to many cars. Rows about one car are facts (see CarFact). */
export type ReferenceRow = Exclude<TableRow, CarTableRow>;
export type ReferenceTable = ReferenceRow['table'];

/** A row that a later row can replace or remove. */
export type KeyedRow = Exclude<TableRow, StatementLine>;
export type CarRow = Exclude<KeyedRow, ReferenceRow>;
