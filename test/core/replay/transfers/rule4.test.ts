import { describe, expect, test } from 'vitest';
import { ddct, EVENT, movement, waybill } from '../../../support/reports.ts';
import { advice, transfer } from '../../../support/story.ts';
import { car, earned, emptied, loaded, placed, short, timeOnLine } from './cars.ts';

const STCCS = [
  ...['3742205', '3742210', '3742213', '3742214', '3742215', '3742216', '3742217', '3742219'],
  ...['3742233', '3742239', '3742263', '3742264', '3742293', '3742295', '3742298', '3742299'],
];
const START = '03-02 08:00';
const END = '03-04 08:00';
const held = timeOnLine('AAA E 03-01 10:00');
const billed = (end = END, start = START) => waybill('3742217', start, end);
const until = (end) => [`96 BBB GOEM ${START} to ${end}`];

describe('what is earned', () => {
  test('of the hundred STCCs that start with 37422, only the 16 of §5.1 earn', () => {
    const all = Array.from({ length: 100 }, (_, index) => `${3_742_200 + index}`);
    expect(all.filter((stcc) => earned(car([held, waybill(stcc, START, END)])).length > 0)).toEqual(STCCS);
  });

  test("a private car earns nothing, nor do the owner's own hours", () => {
    expect(earned(car([held, billed()], { car: 'UTLX 1' }))).toEqual([]);
    expect(earned(car([held, billed()], { car: 'BBB 1' }))).toEqual([]);
  });

  test('each road on the route is relieved of its own hours', () => {
    expect(earned(car([timeOnLine('AAA E 03-01 10:00', 'CCC E 03-03 08:00'), billed()]))).toEqual([
      ...until('03-03 08:00'),
      `96 CCC GOEM 03-03 08:00 to ${END}`,
    ]);
  });

  test('a move of under an hour earns nothing, though it spans two clock hours', () => {
    expect(earned(car([held, billed('03-02 09:29', '03-02 08:30')]))).toEqual([]);
    expect(earned(car([held, billed('03-02 09:30', '03-02 08:30')]))).toHaveLength(1);
  });

  test('a DDCT incident is left out', () => {
    const incident = [ddct(7, 'BBB', 'created', '03-03 00:00'), ddct(7, 'BBB', 'repaired', '03-03 12:00')];
    expect(earned(car([held, billed(), incident]))).toEqual([
      ...until('03-03 00:00'),
      `96 BBB GOEM 03-03 12:00 to ${END}`,
    ]);
  });

  test.each([
    ['a placement', placed(END)],
    ['a constructive placement', movement(END, 'BBB', EVENT.constructivePlacement, 'E')],
    ['a loaded event', loaded(END)],
    ['a loaded interchange', advice(END, 'BBB CCC', 'L')],
    ['the next waybill', waybill('2085125', END)],
  ])('a waybill with no end runs to %s', (_, ending) => {
    expect(earned(car([held, billed(null), ending]))).toEqual(until(END));
  });

  test("a waybill with no end does not cover the car's next trip over the road", () => {
    const trips = [timeOnLine('AAA E 03-01 10:00', `CCC E ${END}`), advice('03-25 00:00', 'CCC BBB', 'E')];
    expect(earned(car([...trips, billed(null)])).filter((line) => line.startsWith('96 BBB'))).toEqual(until(END));
  });

  test('two waybills relieve a shared hour once', () => {
    expect(earned(car([held, billed(), billed('03-05 08:00', '03-03 08:00')]))).toEqual([
      ...until(END),
      `96 BBB GOEM ${END} to 03-05 08:00`,
    ]);
  });

  test('a later row with the same start corrects an earlier one, and a row corrects a message', () => {
    const later = (row) => ({ ...row, source: 2, line: 1 });
    expect(earned(car([held, later(billed('03-03 08:00')), billed()]))).toEqual(until('03-03 08:00'));
    expect(earned(car([held, billed(), later(waybill('2085125', START, END))]))).toEqual([]);
    expect(earned(car([held, billed(), waybill('3742217', '03-02 08:20', null, { sent: '03-02 09:00' })]))).toEqual(
      until(END),
    );
  });
});

describe('what contradicts a posted transfer', () => {
  const barred = (facts, tol = transfer(96, 'BBB GOEM', START, `E ${END}`), options = {}) =>
    car([held, facts, tol], options)
      .replay()
      .checked[0].contradiction?.spans.map(({ start, end }) => `${short(start)} to ${short(end)}`);
  const WHOLE = [`${START} to ${END}`];

  test('nothing, with an eligible waybill or with none', () => {
    expect([barred(billed()), barred([])]).toEqual([undefined, undefined]);
  });

  test('another STCC, unless the car was billed again', () => {
    expect(barred(waybill('3742218', START, END))).toEqual(WHOLE);
    expect(barred([waybill('3742218', START), billed(END, '03-02 12:00')])).toBeUndefined();
  });

  test("not the previous load's waybill, nor the next's", () => {
    expect(barred([waybill('2085125', '02-28 08:00'), emptied('03-02 06:00')])).toBeUndefined();
    expect(barred(waybill('2085125', '02-20 08:00'))).toBeUndefined();
    expect(barred(waybill('2085125', '03-04 06:00'))).toBeUndefined();
  });

  test('a private car, a move of under an hour, and the hours of a DDCT incident', () => {
    expect(barred([], undefined, { car: 'UTLX 1' })).toEqual(WHOLE);
    const brief = transfer(96, 'BBB GOEM', '03-02 08:30', 'E 03-02 09:29');
    expect([barred([], brief), barred(billed(), brief)]).toEqual([['03-02 08:30 to 03-02 09:29'], undefined]);
    expect(barred(ddct(7, 'BBB', 'created', '03-03 00:00'))).toEqual([`03-03 00:00 to ${END}`]);
  });
});
