import { describe, expect, test } from 'vitest';
import { claim, switching } from '../../../support/reports.ts';
import { advice, at, equipment, transfer } from '../../../support/story.ts';
import { car, faults, posted, spelt, timeOnLine } from './cars.ts';

const failed = (facts, options) => faults(car(facts, options));

// The numbers of the overlap and timing edits differ by type.
describe.each([
  { type: 80, section: '5.2.1', responsible: 'AAA', service: 'T', limit: 120, chicago: 144, overlap: 6, timing: 7 },
  { type: 81, section: '5.2.2', responsible: 'AAA', service: 'I', limit: 24, chicago: 48, overlap: 5, timing: 6 },
  { type: 84, section: '5.2.3', responsible: 'AAA', service: 'I', limit: 24, chicago: 48, overlap: 6, timing: 7 },
  { type: 85, section: '5.2.4', responsible: 'DDD', service: 'T', limit: 120, chicago: 144, overlap: 7, timing: 8 },
])('type $type', ({ type, section, responsible, service, limit, chicago, overlap, timing }) => {
  const edit = (number, code, hours) => [`§${section}, edit ${number}: ${code}, ${hours} h`];
  const tol = (start, end, more) => posted(type, `BBB ${responsible}`, start, `L ${end}`, null, more);
  const custodyPeriod = timeOnLine('AAA L 03-01 10:30', 'CCC L 03-02 06:30');
  const whole = (more) => tol('03-01 10:30', '03-02 06:30', more);

  test('edit 1: the car is registered before the start', () => {
    const registered = (day) => ({ rows: [equipment('GOEM', { registered: at(day) })] });
    expect(failed([custodyPeriod, whole()], registered('03-01'))).toEqual([]);
    expect(failed([custodyPeriod, whole()], registered('03-02'))).toEqual(edit(1, 25, 20));
  });

  test('only railroad-marked and TTX cars are taken', () => {
    expect(failed([custodyPeriod, whole()], { car: 'UTLX 1' })).toEqual(['§5.2: 02, 20 h']);
    expect(failed([custodyPeriod, whole()], { car: 'DTTX 1' })).toEqual([]);
  });

  test('edit 2: the switch road had the car, by the hour', () => {
    expect(failed([custodyPeriod, tol('03-01 10:00', '03-02 06:59')])).toEqual([]);
    expect(failed([custodyPeriod, tol('03-01 09:59', '03-02 06:30')])).toEqual(edit(2, 42, 1));
    expect(failed([custodyPeriod, tol('03-01 10:30', '03-02 07:00')])).toEqual(edit(2, 42, 1));
    expect(failed([custodyPeriod, tol('03-01 09:00', '03-02 08:00')])).toEqual(edit(2, 42, 3));
  });

  test('edit 2: possession runs on while no outbound interchange is posted', () => {
    expect(failed([timeOnLine('AAA L 03-01 10:30'), tol('03-01 10:30', '03-02 09:00')])).toEqual([]);
  });

  describe('edit 3', () => {
    const lasting = (hours, splc = '471974', rows = []) => {
      const notice = tol('03-01 10:30', '03-01 10:59', { splc });
      return failed([timeOnLine('AAA L 03-01 10:30'), { ...notice, endA: notice.endA + hours * 60 }], { rows });
    };
    const expectLimit = (hours, ...place) =>
      expect([lasting(hours, ...place), lasting(hours + 1, ...place)]).toEqual([[], edit(3, 40, 1)]);

    test.each(['471974', '363399', '363600', '379999', '384101'])('the default limit holds at %s', (splc) =>
      expectLimit(limit, splc),
    );

    test.each(['363400', '363599', '380000', '384100'])("Chicago's holds at %s", (splc) => expectLimit(chicago, splc));

    test('an agreed limit overrides either, up or down', () => {
      expectLimit(200, '471974', [switching('BBB', service, { hours: 200 })]);
      expectLimit(12, '380000', [switching('BBB', service, { hours: 12, splc: '380000' })]);
    });

    test.each([
      ['road', { connectingRoad: 'ZZZ' }],
      ['place', { splc: '111111' }],
      ['service', { service: service === 'T' ? 'I' : 'T' }],
      ['switch road', { switchRoad: 'ZZZ' }],
      ['date', { fromDate: at('03-02') }],
    ])('an agreement for another %s does not', (_, more) =>
      expectLimit(limit, '471974', [switching('BBB', service, { hours: 200, ...more })]),
    );

    test("the responsible road's agreement comes before a general one, and a later row ends it", () => {
      const row = (more) => switching('BBB', service, { connectingRoad: responsible, ...more });
      expectLimit(30, '471974', [switching('BBB', service, { hours: 200 }), row({ hours: 30 })]);
      expectLimit(40, '471974', [row({ hours: 200 }), row({ hours: 40, fromDate: at('02-01') })]);
      expectLimit(limit, '471974', [row({ hours: 200 }), row({ fromDate: at('02-01') })]);
    });
  });

  test(`edit ${overlap}: the transfer posted second may not share an hour with the first`, () => {
    const first = tol('03-01 10:30', '03-01 20:40', { sent: '03-17 06:00' });
    const offered = transfer(82, 'BBB CCC', '03-02 01:00', 'L', null, { sent: '03-02 13:00' });
    expect(failed([custodyPeriod, first, tol('03-01 20:00', '03-02 06:30')])).toEqual([]);
    expect(failed([custodyPeriod, first, tol('03-01 19:59', '03-02 06:30')])).toEqual(edit(overlap, 43, 1));
    expect(failed([custodyPeriod, offered, whole()])).toEqual(edit(overlap, 43, 5));
    expect(
      failed([custodyPeriod, first, { ...first, action: 'delete', groupNumber: 2 }, tol('03-01 19:59', '03-02 06:30')]),
    ).toEqual([]);
  });

  test(`edit ${timing}: it is reported from 6 days after its start to 25 after its end`, () => {
    const sent = (time) => failed([custodyPeriod, whole({ sent: time })]);
    expect([sent('03-06 23:59'), sent('03-07 00:00')]).toEqual([edit(timing, '03', 20), []]);
    expect([sent('03-27 23:59'), sent('03-28 00:00')]).toEqual([[], edit(timing, 41, 20)]);
  });

  test("the switch road's own report dates it better than Railinc's notice", () => {
    const request = claim(type, `BBB ${responsible}`, '03-01 10:30', 'L 03-02 06:30', null, { sent: '03-27 23:50' });
    expect(failed([custodyPeriod, request, whole({ sent: '03-28 00:10' })])).toEqual([]);
  });
});

const IN = '03-01 10:00';
const MID = '03-01 20:00';
const OUT = '03-02 06:00';

test.each([
  // Type 80, edit 4: with part B the outbound road, without it the inbound one.
  [80, 'AAA E', 'CCC L', 'CCC', 'EL', null],
  [80, 'AAA E', 'CCC L', 'AAA', 'EL', '§5.2.1, edit 4: 11'],
  [80, 'AAA L', 'CCC E', 'CCC', 'LE', null],
  [80, 'AAA L', 'CCC E', 'AAA', 'LE', '§5.2.1, edit 4: 11'],
  [80, 'AAA L', 'CCC E', 'AAA', 'L', null],
  [80, 'AAA L', 'CCC E', 'CCC', 'L', '§5.2.1, edit 4: 11'],
  [80, 'AAA L', null, 'AAA', 'LE', null],
  [80, 'AAA L', null, 'CCC', 'LE', '§5.2.1, edit 4: 11'],
  // The ledger may lack an outbound interchange that Railinc has.
  [80, 'AAA E', null, 'CCC', 'EL', null],
  // Type 80, edit 5: a loaded part, or a loaded interchange with the responsible road.
  [80, 'AAA E', 'CCC L', 'CCC', 'E', null],
  [80, 'AAA L', 'AAA E', 'AAA', 'E', null],
  [80, 'AAA E', 'AAA E', 'AAA', 'E', '§5.2.1, edit 5: 02'],
  [80, 'AAA E', 'CCC L', 'AAA', 'E', '§5.2.1, edit 5: 02'],
  [81, 'AAA E', 'CCC E', 'AAA', 'E', null],
  [81, 'AAA L', 'CCC L', 'CCC', 'L', '§5.2.2, edit 2: 11'],
  [81, 'AAA L', 'AAA L', 'AAA', 'L', '§5.2.2, edit 4: 11'],
  [84, 'AAA E', 'CCC E', 'AAA', 'E', null],
  [84, 'AAA U', 'CCC L', 'DDD', 'L', null],
  [84, 'AAA L', 'CCC E', 'AAA', 'L', '§5.2.3, edit 4: 02'],
  [84, 'AAA L', 'AAA L', 'DDD', 'L', '§5.2.3, edit 5: 11'],
  [85, 'AAA E', 'CCC L', 'DDD', 'EL', null],
  [85, 'AAA E', 'AAA L', 'DDD', 'EL', '§5.2.4, edit 4: 11'],
  // Example 8 takes the empty back the way that it came.
  [85, 'AAA L', 'AAA E', 'DDD', 'LE', null],
  [85, 'AAA E', 'CCC L', 'AAA', 'EL', '§5.2.4, edit 5: 11'],
  [85, 'AAA E', 'CCC L', 'CCC', 'EL', '§5.2.4, edit 5: 11'],
  [85, 'AAA E', 'CCC L', 'DDD', 'E', '§5.2.4, edit 6: 02'],
  [85, 'AAA E', 'CCC E', 'DDD', 'L', '§5.2.4, edit 6: 02'],
  [85, 'AAA L', 'CCC E', 'DDD', 'EL', '§5.2.4, edit 6: 02'],
  [85, 'AAA E', 'CCC L', 'DDD', 'LE', '§5.2.4, edit 6: 02'],
])(
  'type %i, in from %s and out to %s, naming %s for parts %s, fails %s',
  (type, from, to, responsible, [a, b], fault) => {
    const tol = posted(type, `BBB ${responsible}`, IN, `${a} ${b ? MID : OUT}`, b ? `${b} ${OUT}` : null);
    expect(failed([timeOnLine(`${from} ${IN}`, to && `${to} ${OUT}`), tol])).toEqual(fault ? [`${fault}, 20 h`] : []);
  },
);

test('type 84, edit 2: behind another switch road, the responsible road is the one that brought the car to that', () => {
  const naming = (road) =>
    failed([
      advice('03-01 02:00', 'DDD AAA'),
      timeOnLine(`AAA L ${IN}`, `CCC L ${OUT}`),
      posted(84, `BBB ${road}`, IN, `L ${OUT}`),
    ]);
  expect([naming('DDD'), naming('ZZZ')]).toEqual([[], ['§5.2.3, edit 2: 11, 20 h']]);
});

describe('the replay keeps of a posted transfer', () => {
  const kept = (...facts) => car(facts).replay().timeline.transfers.map(spelt);

  test('the first hours of a received switch and the last of a forwarded one', () => {
    expect(
      kept(timeOnLine(`AAA L ${IN}`, 'AAA E 03-07 10:00'), posted(80, 'BBB AAA', IN, `L ${OUT}`, 'E 03-07 10:00')),
    ).toEqual(['80 BBB AAA 03-01 10:00 to 03-06 10:00']);
    expect(
      kept(timeOnLine(`AAA E ${IN}`, 'CCC L 03-07 10:00'), posted(80, 'BBB CCC', IN, `E ${OUT}`, 'L 03-07 10:00')),
    ).toEqual(['80 BBB CCC 03-02 10:00 to 03-07 10:00']);
  });

  test('all of a late one, and none of one that names the wrong road', () => {
    const custodyPeriod = timeOnLine(`AAA L ${IN}`, `CCC L ${OUT}`);
    expect(kept(custodyPeriod, posted(81, 'BBB AAA', IN, `L ${OUT}`, null, { sent: '04-08 06:00' }))).toEqual([
      `81 BBB AAA ${IN} to ${OUT}`,
    ]);
    expect(kept(custodyPeriod, posted(81, 'BBB CCC', IN, `L ${OUT}`))).toEqual([]);
  });
});
