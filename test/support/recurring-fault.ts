// A synthetic quarter at $0.85 an hour, in which one fault comes back every month.
//   GOEM 1, 2, 3   One a month from NS for 100 hours, 24 of them under DDCT at Millbrook. PVRR owes 76 hours, $64.60,
//                  and pays all 100: $20.40 too much
//   GOEM 4         In March, 100 hours from NS and 24 from CSXT: $85.00 and $20.40, paid in full
//   GOEM 5, 6      In March, 100 hours each from NS: $85.00, paid as $90.00
//   ABC 9          In March, 12 hours from CSXT, with no rate and no statement line
import { delivery, receipt, statement } from './review-month.ts';
import { message, RATES } from './scratch.ts';

const damaged = (month) =>
  [
    receipt(month),
    `GOEM00000${month}-L-PVRRDSP8356200-2603031040-A-V-A`,
    `GOEM00000${month}-L-DSP8PVRR356200-2603041040-A-V-A`,
    delivery(month),
  ].map((advice) => advice.replace('-2603', `-260${month}`));

export const QUARTER = { road: 'PVRR', from: '2026-01', to: '2026-03' };

export const RECURRING_FILES = {
  'rates.csv': RATES,
  'junctions.csv': 'splc,road_1,road_2,name\n356200,PVRR,NS,Millbrook\n380000,PVRR,CSXT,\n',
  'feed.txt': message('TRAIN62', 1, [
    ...[1, 2, 3].flatMap(damaged),
    ...[4, 5, 6].flatMap((car) => [receipt(car), delivery(car)]),
    'GOEM000004-L-CSXTPVRR380000-2603310000-A-V-A',
    'ABC 000009-L-CSXTPVRR380000-2603311200-A-V-A',
  ]).replace('EOMæ', 'EOM'),
  'paid.csv': statement(
    ...[1, 2, 3].map((month) => `GOEM ${month},PVRR,2026-0${month},100,85.00,hire`),
    'GOEM 4,PVRR,2026-03,124,105.40,hire',
    'GOEM 5,PVRR,2026-03,100,90.00,hire',
    'GOEM 6,PVRR,2026-03,100,90.00,hire',
  ),
};
