import { OUR_ROAD } from './network.ts';

// The cars and what they cost. Apart from TTX's, the marks are invented, and so is every rate.

export interface Fleet {
  mark: string;
  firstNumber: number;
  cars: number;
  owner: string;
  ownership: 'railroad' | 'ttx' | 'private';
  lessee?: string;
  /** The forms in which our road, as owner or lessee, hears of interchanges between other roads. */
  adviceTypes?: ('TRAIN61' | 'TRAIN62' | 'TRAIN63')[];
}

export const FLEETS: Fleet[] = [
  { mark: 'GOEM', firstNumber: 1200, cars: 30, owner: 'GOEM', ownership: 'railroad' },
  { mark: 'GOEM', firstNumber: 48_000, cars: 24, owner: 'GOEM', ownership: 'railroad' },
  { mark: 'ARDN', firstNumber: 7100, cars: 40, owner: 'ARDN', ownership: 'railroad' },
  { mark: 'CVE', firstNumber: 310, cars: 16, owner: 'ARDN', ownership: 'railroad' },
  { mark: 'TBWR', firstNumber: 660_100, cars: 32, owner: 'TBWR', ownership: 'railroad' },
  { mark: 'HSNR', firstNumber: 25_000, cars: 22, owner: 'HSNR', ownership: 'railroad' },
  {
    mark: 'KLRR',
    firstNumber: 900,
    cars: 10,
    owner: 'KLRR',
    ownership: 'railroad',
    lessee: OUR_ROAD,
    adviceTypes: ['TRAIN63'],
  },
  { mark: 'TTZX', firstNumber: 861_000, cars: 18, owner: 'TTX', ownership: 'ttx' },
  { mark: 'RBOX', firstNumber: 32_400, cars: 18, owner: 'TTX', ownership: 'ttx' },
  { mark: 'WLFX', firstNumber: 5500, cars: 18, owner: 'WLFX', ownership: 'private' },
  { mark: 'ORCX', firstNumber: 20_100, cars: 14, owner: 'ORCX', ownership: 'private' },
  { mark: 'BRQX', firstNumber: 400, cars: 18, owner: 'BRQX', ownership: 'private' },
  { mark: 'PVRR', firstNumber: 1000, cars: 34, owner: OUR_ROAD, ownership: 'railroad', adviceTypes: ['TRAIN61'] },
  { mark: 'PVRR', firstNumber: 5000, cars: 22, owner: OUR_ROAD, ownership: 'railroad', adviceTypes: ['TRAIN62'] },
  {
    mark: 'PVL',
    firstNumber: 200,
    cars: 10,
    owner: OUR_ROAD,
    ownership: 'railroad',
    adviceTypes: ['TRAIN61', 'TRAIN62'],
  },
];

/** A row of the rates table, in millionths of a dollar. */
export interface Rate {
  mark: string;
  numbers?: [from: number, to: number];
  road?: string;
  fromMonth?: string;
  toMonth?: string;
  hour: [loaded: number, empty: number];
  mile?: [loaded: number, empty: number];
  appurtenance?: number;
}

/** BRQX has no row: its cars earn no hourly hire. */
export const RATES: Rate[] = [
  { mark: 'GOEM', hour: [850_000, 850_000] },
  { mark: 'GOEM', numbers: [48_000, 48_999], hour: [1_120_000, 980_000], mile: [71_000, 71_000] },
  { mark: 'ARDN', toMonth: '2026-02', hour: [640_000, 640_000], mile: [58_000, 58_000] },
  { mark: 'ARDN', fromMonth: '2026-03', hour: [690_000, 690_000], mile: [62_000, 62_000] },
  { mark: 'ARDN', fromMonth: '2026-04', hour: [720_000, 720_000], mile: [62_000, 62_000] },
  { mark: 'CVE', hour: [470_000, 390_000] },
  { mark: 'TBWR', hour: [930_000, 930_000] },
  { mark: 'TBWR', numbers: [660_000, 660_199], hour: [1_050_000, 1_050_000] },
  { mark: 'TBWR', road: OUR_ROAD, hour: [780_000, 520_000] },
  { mark: 'HSNR', hour: [1_240_000, 1_240_000], mile: [83_500, 83_500], appurtenance: 137_500 },
  { mark: 'HSNR', road: 'NS', hour: [1_010_000, 1_010_000], mile: [80_000, 80_000] },
  { mark: 'KLRR', hour: [555_000, 555_000] },
  { mark: 'TTZX', hour: [1_083_333, 1_083_333], mile: [45_000, 45_000], appurtenance: 62_500 },
  { mark: 'RBOX', hour: [760_000, 760_000], mile: [39_000, 39_000] },
  { mark: 'WLFX', hour: [610_000, 610_000] },
  { mark: 'ORCX', hour: [0, 0], mile: [600_000, 0] },
  { mark: 'PVRR', hour: [880_000, 880_000], mile: [66_000, 66_000] },
  { mark: 'PVRR', numbers: [5000, 5999], hour: [1_150_000, 1_020_000], mile: [74_000, 74_000], appurtenance: 90_000 },
  { mark: 'PVRR', numbers: [1000, 1999], road: 'UP', hour: [800_000, 610_000], mile: [60_000, 60_000] },
  { mark: 'PVL', hour: [580_000, 580_000] },
];
