import { required } from './random.ts';

// The roads and where they meet. Apart from the Class I marks, all of it is invented.

export const OUR_ROAD = 'PVRR';
export const CLASS_ONE_ROADS = ['NS', 'CSXT', 'UP', 'BNSF'];

/** A place where a road does switching service, with its Rule 5 limits in hours (§5.2). */
export interface SwitchingDistrict {
  road: string;
  splc: string;
  terminalHours: number;
  intermediateHours: number;
}

export const OUR_DISTRICT: SwitchingDistrict = {
  road: OUR_ROAD,
  splc: '356200',
  terminalHours: 120,
  intermediateHours: 24,
};
export const NEIGHBOUR_DISTRICT: SwitchingDistrict = {
  road: 'MVTR',
  splc: '357900',
  terminalHours: 120,
  intermediateHours: 24,
};
export const CHICAGO_DISTRICT: SwitchingDistrict = {
  road: 'LKTR',
  splc: '380000',
  terminalHours: 144,
  intermediateHours: 48,
};
export const DISTRICTS = [OUR_DISTRICT, NEIGHBOUR_DISTRICT, CHICAGO_DISTRICT];

/** A quarry road that reports nothing, which makes its junction a one-road junction. */
export const SILENT_ROAD = { road: 'QRYR', splc: '353300' };
/** A grain elevator's road, whose cars stay in the delivering road's account. */
export const ELEVATOR_ROAD = { road: 'ELVR', splc: '353770' };

/** A short line that allows ours free time. It also meets ours in the switching district, and gets its cars from `feeder`. */
export const CONNECTION = { road: 'WBRY', splc: '355410', feeder: 'NS', feederSplc: '355890' };

export const LINE_HAUL_JUNCTIONS: Record<string, string> = {
  'NS PVRR': '352140',
  'CSXT PVRR': '354620',
  'PVRR UP': '396110',
  'BNSF PVRR': '394480',
  'CSXT NS': '341800',
  'NS UP': '566900',
  'BNSF NS': '567500',
  'CSXT UP': '439900',
  'BNSF CSXT': '472600',
  'BNSF UP': '553000',
};

/** Invented names for every junction, by SPLC. */
// biome-ignore format: a table
export const JUNCTION_NAMES: Record<string, string> = {
  341800: 'Alder Crossing', 352140: 'Birch Hollow', 353300: 'Quarry Spur', 353770: 'Elevator Siding',
  354620: 'Cedar Fork', 355410: 'Willow Bend', 355890: 'Hazel Gap', 356200: 'Pine Valley Yard',
  357900: 'Maple Terminal', 380000: 'Lakeside Yard', 394480: 'Larch Summit', 396110: 'Juniper Flats',
  439900: 'Sumac Ferry', 472600: 'Laurel Bridge', 553000: 'Aspen Wye', 566900: 'Hickory Tower', 567500: 'Tamarack Point',
};

export function junctionOf(one: string, other: string): string {
  return required(LINE_HAUL_JUNCTIONS[[one, other].sort().join(' ')], `a junction of ${one} and ${other}`);
}

/** A station of a road's own, away from every junction. */
export function stationOf(road: string, index: number): string {
  const roads = [OUR_ROAD, ...CLASS_ONE_ROADS, ...[...DISTRICTS, SILENT_ROAD, ELEVATOR_ROAD].map((each) => each.road)];
  return `${411_005 + roads.indexOf(road) * 21_000 + index * 130}`;
}
