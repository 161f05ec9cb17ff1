import { DDCT_ACTIONS } from '../records/event-reports.ts';
import type { TableName } from '../records/rows.ts';
import { TABLES } from './definitions/index.ts';

/** What a column holds, for the person who fills it in. */
interface ColumnNote {
  label: string;
  about: string;
  figure?: boolean;
  /** Every value that it takes. */
  choices?: readonly string[];
}

export interface GuidedColumn extends ColumnNote {
  name: string;
  required: boolean;
  /** It is among the columns that say what a row applies to. */
  isKey: boolean;
}

interface TableGuide {
  title: string;
  about: string;
  /** Without the columns that are another way to write one of these, such as `mark` beside `car`. */
  columns: Record<string, ColumnNote>;
}

const note = (label: string, about: string, choices?: readonly string[]): ColumnNote => ({ label, about, choices });
const figure = (label: string, about: string): ColumnNote => ({ label, about, figure: true });

const CAR = note('Car', 'Mark and number, like GOEM 1234');
const MONTH = note('Month', 'When the hire was earned, like 2026-03');
const SPLC = note('SPLC', 'The place’s six or nine digits');
const FROM_DATE = note('From date', 'Like 2026-03-01; blank for always');
const SERIES = {
  mark: note('Mark', 'The cars’ reporting mark'),
  from_number: figure('From number', 'Blank for the lowest'),
  to_number: figure('To number', 'Blank for the highest'),
};

/** In the order in which the tables are offered. */
// biome-ignore format: a column to a line
export const TABLE_GUIDES: Record<TableName, TableGuide> = {
  rates: {
    title: 'Rates',
    about: 'What a car earns. Of the rows that cover it, one that names the road wins, then the narrowest range, then the latest first month.',
    columns: {
      ...SERIES,
      road: note('Road', 'The road that pays; blank for any'),
      from_month: note('From month', 'Like 2026-03; blank for always'),
      to_month: note('To month', 'The last month; blank for no end'),
      loaded_hour_rate: figure('Loaded hour', 'Dollars an hour, like 0.85'),
      empty_hour_rate: figure('Empty hour', 'Dollars an hour, like 0.80'),
      loaded_mile_rate: figure('Loaded mile', 'Dollars a mile, like 0.065'),
      empty_mile_rate: figure('Empty mile', 'Dollars a mile, like 0.055'),
      appurtenance_hour_rate: figure('Appurtenance', 'Dollars an hour for racks and the like'),
    },
  },
  equipment: {
    title: 'Equipment',
    about: 'Who owns a range of cars. A car with no row belongs to its mark.',
    columns: {
      ...SERIES,
      owner: note('Owner', 'The mark of the party that is paid'),
      lessee: note('Lessee', 'The mark of the party that leases them'),
      kind: note('Kind', 'Blank for a car', ['car', 'trailer', 'container']),
      assigned: note('Assigned', 'In a shipper’s pool under Rule 22', ['Y', 'N']),
      registered: note('Registered', 'The day of registration in Umler'),
    },
  },
  switching: {
    title: 'Switching',
    about: 'Which roads switch cars, and for how many hours. Rule 5 relief is worked out only where a row says so.',
    columns: {
      switch_road: note('Switch road', 'The road that does the switching'),
      service: note('Service', 'T for terminal, I for intermediate', ['T', 'I']),
      splc: note('SPLC', 'Six or nine digits; blank for anywhere'),
      connecting_road: note('Connecting road', 'The road served; blank for any'),
      hours: figure('Hours', 'The agreed limit; blank for the setting'),
      from_date: FROM_DATE,
    },
  },
  junctions: {
    title: 'Junctions',
    about: 'Where two roads interchange, with the clock and the reporting that apply there.',
    columns: {
      splc: SPLC,
      road_1: note('Road 1', 'One of the roads that meet'),
      road_2: note('Road 2', 'The other road'),
      name: note('Name', 'What the place is called'),
      zone: note('Time zone', 'Like Central, or CST for a fixed clock'),
      one_road: note('One road', 'The only road that reports, or Y'),
      inhibited: note('Inhibited', 'The road that keeps liability, or Y'),
    },
  },
  haulage: {
    title: 'Haulage',
    about: 'Agreements under which one road moves cars while another stays liable.',
    columns: {
      from_road: note('From road', 'The road that delivers'),
      to_road: note('To road', 'The road that receives'),
      splc: SPLC,
      responsible_road: note('Responsible road', 'The road that is liable'),
      indicator: note('Indicator', 'The action code; blank for A', [...'ABCDEFGHIJ']),
      from_date: FROM_DATE,
      to_date: note('To date', 'The last day; blank for no end'),
    },
  },
  mileage: {
    title: 'Mileage',
    about: 'The miles that a car ran on a road in a month. The feeds carry none.',
    columns: {
      car: CAR,
      road: note('Road', 'The road that it ran on'),
      month: MONTH,
      loaded_miles: figure('Loaded miles', 'Whole miles'),
      empty_miles: figure('Empty miles', 'Whole miles'),
    },
  },
  waybills: {
    title: 'Waybills',
    about: 'Waybills that can earn Rule 4 relief. Those that came as messages are on the car’s timeline, not here.',
    columns: {
      car: CAR,
      stcc: note('STCC', 'The commodity’s seven digits'),
      start: note('Start', 'Like 2026-03-03 08:00'),
      end: note('End', 'Blank for the next placement or load'),
    },
  },
  ddct: {
    title: 'DDCT',
    about: 'The steps of a damaged or defective car’s incident.',
    columns: {
      car: CAR,
      rule: note('Rule', 'The car hire rule', ['7', '8']),
      road: note('Road', 'The road that took the step'),
      action: note('Action', 'The step', DDCT_ACTIONS),
      at: note('Time', 'Like 2026-03-03 08:00'),
    },
  },
  statement: {
    title: 'Statements',
    about: 'Hire that was paid or billed. A line is never changed: an adjustment line corrects it.',
    columns: {
      car: CAR,
      payer: note('Payer', 'The road that paid'),
      month: MONTH,
      hours: figure('Hours', 'Negative to take hours back'),
      amount: figure('Amount', 'Dollars; negative to take back'),
      start_hour: figure('Start hour', 'Hour of the month, from 0'),
      end_hour: figure('End hour', 'The hour after the last'),
      loaded_miles: figure('Loaded miles', 'Whole miles'),
      empty_miles: figure('Empty miles', 'Whole miles'),
      reference: note('Reference', 'An invoice or voucher number'),
      type: note('Type', 'Blank for hire', ['hire', 'adjustment', 'reclaim']),
    },
  },
};

export const TABLE_NAMES = Object.keys(TABLE_GUIDES) as TableName[];

/** Whether each of the table's rows is about one car. */
export function isCarTable(table: TableName): boolean {
  return 'car' in TABLE_GUIDES[table].columns;
}

export function guidedColumns(table: TableName): GuidedColumn[] {
  const { columns, key } = TABLES[table];
  return Object.entries(columns).flatMap(([name, { required }]) => {
    const found = TABLE_GUIDES[table].columns[name];
    return found ? [{ ...found, name, required, isKey: key?.columns.includes(name) ?? false }] : [];
  });
}
