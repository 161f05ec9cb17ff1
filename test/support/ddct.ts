// The manual's two incidents (§10.4), moved to March 2026. Road A is PVRR, and road B is CSXT.
import { message } from './scratch.ts';

export const DDCT_RATES = 'mark,road,loaded_hour_rate,empty_hour_rate\nDERF,,1.00,0.60\nDERF,CSXT,2.00,1.50\n';

/** `['DERF 1', 'L', 'PVRR CSXT', '03-23 12:42']`. An advice that names a DDCT mark is a gap record. */
export function advices(rows, sent = '2605070600', messageNumber = 1) {
  const groups = rows.map(([car, status, roads, time]) => {
    const [mark, number] = car.split(' ');
    const parties = roads.split(' ').map((road) => road.padEnd(4));
    const code = /\d|DEAD/.test(roads) ? 'G' : 'V';
    return `${mark.padEnd(4)}${number.padStart(6, '0')}-${status}-${parties.join('')}380000-26${time.replace(/\D/g, '')}-A-${code}-A`;
  });
  return message('TRAIN62', messageNumber, groups, sent);
}

export const steps = (...rows) => ['car,rule,road,action,at', ...rows, ''].join('\n');

/** In each, the shop gives the car back to CSXT at 10:00 on April 2, which the manual leaves untold. */
const EXAMPLES = [
  ['DERF 1', 'L', 'NS PVRR', '03-19 08:00'],
  ['DERF 1', 'L', 'PVRR CSXT', '03-23 12:42'],
  ['DERF 1', 'L', 'CSXT DSP7', '03-23 12:43'],
  ['DERF 1', 'U', 'DSP7 SHP7', '03-23 13:30'],
  ['DERF 1', 'E', 'SHP7 CSXT', '04-02 10:00'],
  ['DERF 2', 'L', 'NS PVRR', '03-19 08:00'],
  ['DERF 2', 'U', 'PVRR DSP8', '03-23 13:00'],
  ['DERF 2', 'U', 'DSP8 PVRR', '03-23 15:09'],
  ['DERF 2', 'L', 'PVRR CSXT', '03-23 15:10'],
  ['DERF 2', 'L', 'CSXT DSP8', '03-23 15:11'],
  ['DERF 2', 'U', 'DSP8 SHP8', '03-23 15:16'],
  ['DERF 2', 'E', 'SHP8 CSXT', '04-02 10:00'],
];

/** Railinc never posts DERF 3's DSP8, from 09:00 on March 10 until the car goes home 48 hours later. */
export const DDCT_FILES = {
  'rates.csv': DDCT_RATES,
  'feed.txt': advices([
    ...EXAMPLES,
    ['DERF 3', 'E', 'NS PVRR', '03-08 08:00'],
    ['DERF 3', 'E', 'PVRR DERF', '03-12 09:30'],
    ['DERF 4', 'L', 'NS PVRR', '04-28 08:00'],
  ]),
  'ddct.csv': steps(
    'DERF 3,8,PVRR,created,2026-03-09T08:00',
    'DERF 3,8,PVRR,disposition-requested,2026-03-10T09:01',
    'DERF 4,7,PVRR,created,2026-05-01T08:00',
    'DERF 4,7,PVRR,disposition-requested,2026-05-02T10:00',
  ),
};
