// The worked examples of §5.3, moved to 2026. A claim is the TOL as printed, then its loaded and empty hours.
import { switching } from '../../../support/reports.ts';
import { advice, equipment } from '../../../support/story.ts';
import { emptied, loaded, placed, timeOnLine } from './cars.ts';

const OWNED = [equipment('BBB')];
const ASSIGNED = [equipment('GOEM', { assigned: true })];
const START = '03-01 00:01';

const claim = (responsible, start, partA, partB, loadedHours, emptyHours, type = 80) => ({
  type,
  responsible,
  start,
  partA,
  partB,
  loadedHours,
  emptyHours,
});
const example = (name, facts, claims, rows = [], more = {}) => ({ name, facts, claims, rows, ...more });

const supplied = (release, outbound) => [timeOnLine(`AAA E ${START}`, outbound), loaded(release)];
const reloaded = (empty, load, out) => [timeOnLine(`AAA L ${START}`, `CCC L ${out}`), emptied(empty), loaded(load)];
/** Example 2 has no inbound interchange. A load in February puts the car on the road without starting the switch. */
const pickedUp = (out) => timeOnLine('AAA L 02-01 00:01', `CCC L ${out}`);
const received = (empty, outbound = null) => [timeOnLine(`AAA L ${START}`, outbound), emptied(empty)];
/** Example 8 leaves out how the car reached the intermediate road, here III. */
const bridged = (empty, out) => [
  advice('02-28 20:00', 'AAA III'),
  timeOnLine(`III L ${START}`, `III E ${out}`),
  emptied(empty),
];
const BEHIND_III = [[switching('III', 'I', { connectingRoad: 'ZZZ' })], { earnedType: 85 }];
const firstLoad = (end, hours) => claim('AAA', START, `L ${end}`, null, hours, 0);

const FORWARDED = [
  ...['AAA', 'CCC'].flatMap((road) => [
    example(
      `1 A${road === 'AAA' ? ' and 13 A' : ''}, out to ${road}`,
      supplied('03-01 18:00', `${road} L 03-03 19:00`),
      [claim(road, START, 'E 03-01 18:00', 'L 03-03 19:00', 49, 18)],
    ),
    // Printed as 71 and 49.
    example(`1 B, out to ${road}`, supplied('03-03 04:00', `${road} L 03-06 04:00`), [
      claim(road, '03-01 04:00', 'E 03-03 04:00', 'L 03-06 04:00', 72, 48),
    ]),
  ]),
  // 1 A-1, 2 A and 2 A-1 are each printed with a loaded hour too many.
  example(
    '1 A-1',
    [...supplied('03-02 18:00', 'AAA L 03-03 19:00'), placed('03-01 18:00')],
    [claim('AAA', '03-02 18:00', 'L 03-03 19:00', null, 25, 0)],
    OWNED,
  ),
  example(
    '1 B-1',
    supplied('03-03 04:00', 'AAA L 03-09 04:00'),
    [claim('AAA', '03-04 04:00', 'L 03-09 04:00', null, 120, 0)],
    OWNED,
  ),
  example(
    '2 A',
    [pickedUp('03-03 19:00'), placed('03-01 18:00'), loaded('03-02 18:00')],
    [claim('CCC', '03-01 18:00', 'E 03-02 18:00', 'L 03-03 19:00', 25, 24)],
  ),
  example(
    '2 B',
    [pickedUp('03-06 04:00'), placed(START), loaded('03-02 00:01')],
    [claim('CCC', '03-01 04:00', 'E 03-02 00:01', 'L 03-06 04:00', 100, 20)],
  ),
  example(
    '2 A-1',
    [timeOnLine('AAA E 02-01 00:01', 'CCC L 03-03 19:00'), loaded('03-01 18:00')],
    [claim('CCC', '03-01 18:00', 'L 03-03 19:00', null, 49, 0)],
    OWNED,
  ),
  example(
    '2 B-1',
    [timeOnLine('AAA E 02-01 00:01', 'CCC L 03-06 04:00'), loaded(START)],
    [claim('CCC', '03-01 04:00', 'L 03-06 04:00', null, 120, 0)],
    OWNED,
  ),
  example('3', timeOnLine(`AAA E ${START}`, 'CCC E 03-03 19:00'), []),
  example(
    '4 A',
    supplied('03-02 18:00', 'CCC L 03-03 19:00'),
    [claim('CCC', '03-02 18:00', 'L 03-03 19:00', null, 25, 0)],
    OWNED,
  ),
];

const RELOADS = [
  example('5 A', reloaded('03-03 06:00', '03-03 11:00', '03-05 18:00'), [
    firstLoad('03-03 06:00', 54),
    claim('CCC', '03-03 06:00', 'E 03-03 11:00', 'L 03-05 18:00', 55, 5),
  ]),
  example(
    '5 A-1',
    reloaded('03-03 06:00', '03-03 11:00', '03-05 18:00'),
    [firstLoad('03-03 06:00', 54), claim('CCC', '03-03 11:00', 'L 03-05 18:00', null, 55, 0)],
    OWNED,
  ),
  example('5 B', reloaded('03-06 04:00', '03-06 19:00', '03-09 07:00'), [
    firstLoad('03-06 00:01', 120),
    claim('CCC', '03-06 04:00', 'E 03-06 19:00', 'L 03-09 07:00', 60, 15),
  ]),
  example(
    '5 B-1',
    reloaded('03-06 04:00', '03-06 19:00', '03-09 07:00'),
    [firstLoad('03-06 00:01', 120), claim('CCC', '03-06 19:00', 'L 03-09 07:00', null, 60, 0)],
    OWNED,
  ),
  example('5 C', reloaded('03-06 04:00', '03-07 19:00', '03-12 09:00'), [
    firstLoad('03-06 00:01', 120),
    claim('CCC', '03-07 09:00', 'E 03-07 19:00', 'L 03-12 09:00', 110, 10),
  ]),
  example(
    '5 C-1',
    reloaded('03-06 04:00', '03-06 19:00', '03-12 09:00'),
    [firstLoad('03-06 00:01', 120), claim('CCC', '03-07 09:00', 'L 03-12 09:00', null, 120, 0)],
    OWNED,
  ),
  example('5 D', reloaded('03-05 04:00', '03-06 19:00', '03-11 07:00'), [
    firstLoad('03-05 04:00', 100),
    claim('CCC', '03-06 07:00', 'E 03-06 19:00', 'L 03-11 07:00', 108, 12),
  ]),
  example(
    '5 D-1',
    reloaded('03-05 04:00', '03-06 19:00', '03-12 07:00'),
    [firstLoad('03-05 04:00', 100), claim('CCC', '03-07 07:00', 'L 03-12 07:00', null, 120, 0)],
    OWNED,
  ),
];

const RECEIVED = [
  example('6 A', received('03-03 11:00', 'AAA E 03-03 19:00'), [
    claim('AAA', START, 'L 03-03 11:00', 'E 03-03 19:00', 59, 8),
  ]),
  example('6 B', received('03-03 11:00', 'AAA E 03-06 09:00'), [
    claim('AAA', START, 'L 03-03 11:00', 'E 03-06 00:01', 59, 61),
  ]),
  // In examples 7 and 9 the switch road keeps the car: for a load of its own, and to send it elsewhere empty.
  example('7 A', [...received('03-04 17:00'), loaded('03-05 09:00')], [firstLoad('03-04 17:00', 89)]),
  example('7 B', [...received('03-06 19:00'), loaded('03-07 09:00')], [firstLoad('03-06 00:01', 120)]),
  example(
    '8 A',
    bridged('03-04 17:00', '03-04 22:00'),
    [claim('AAA', START, 'L 03-04 17:00', 'E 03-04 22:00', 89, 5)],
    ...BEHIND_III,
  ),
  example('8 B', bridged('03-06 09:00', '03-06 15:00'), [firstLoad('03-06 00:01', 120)], ...BEHIND_III),
  example('9 A', received('03-04 17:00', 'CCC E 03-10 00:00'), [firstLoad('03-04 17:00', 89)]),
  example('9 B', received('03-06 09:00', 'CCC E 03-10 00:00'), [firstLoad('03-06 00:01', 120)]),
];

const INTERMEDIATE = ['L', 'E'].flatMap((status) =>
  [
    ['10 A', '03-01 08:00', '03-01 08:00', 8],
    ['10 B and 14 A', '03-02 10:00', '03-02 00:01', 24],
  ].map(([name, out, end, hours]) =>
    example(
      `${name}, status ${status}`,
      timeOnLine(`AAA ${status} ${START}`, `CCC ${status} ${out}`),
      [claim('AAA', START, `${status} ${end}`, null, status === 'L' ? hours : 0, status === 'E' ? hours : 0, 81)],
      [],
      { service: 'I' },
    ),
  ),
);

const RULE_22 = ['AAA', 'CCC'].flatMap((road) => [
  example(
    `11 A, out to ${road}`,
    [timeOnLine('AAA E 03-01 12:00', `${road} L 03-05 08:00`), placed('03-04 06:00'), loaded('03-04 14:00')],
    [claim(road, '03-04 06:00', 'E 03-04 14:00', 'L 03-05 08:00', 18, 8)],
    ASSIGNED,
  ),
  example(
    `11 B, out to ${road}`,
    [timeOnLine('AAA E 03-01 12:00', `${road} L 03-09 17:00`), placed('03-04 06:00'), loaded('03-05 14:00')],
    [claim(road, '03-04 17:00', 'E 03-05 14:00', 'L 03-09 17:00', 99, 21)],
    ASSIGNED,
  ),
  // The first switch is printed as 62 hours.
  example(
    `12 A, out to ${road}`,
    [
      ...received('03-03 15:00', `${road} L 03-09 07:00`),
      placed('03-02 10:00', 'L'),
      placed('03-06 06:00'),
      loaded('03-07 14:00'),
    ],
    [firstLoad('03-03 15:00', 63), claim(road, '03-06 06:00', 'E 03-07 14:00', 'L 03-09 07:00', 41, 32)],
    ASSIGNED,
  ),
  example(
    `12 B, out to ${road}`,
    [
      ...received('03-06 04:00', `${road} L 03-16 07:00`),
      placed('03-03 15:00', 'L'),
      placed('03-10 19:00'),
      loaded('03-12 03:00'),
    ],
    [firstLoad('03-06 00:01', 120), claim(road, '03-11 07:00', 'E 03-12 03:00', 'L 03-16 07:00', 100, 20)],
    ASSIGNED,
  ),
]);

export const EXAMPLES = [...FORWARDED, ...RELOADS, ...RECEIVED, ...INTERMEDIATE, ...RULE_22];
