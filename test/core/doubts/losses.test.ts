import { expect, test } from 'vitest';
import { lossesIn } from '../../../core/doubts/losses.ts';
import { ledgerRoads } from '../../../core/doubts/streams.ts';
import { at, MARCH } from '../../support/story.ts';

/** Message N is sent on the Nth of March. */
function message(number, more = {}) {
  const header = {
    type: 'TRAIN69',
    origin: 'RRDC',
    destination: 'PVRR',
    number,
    sentAt: at('02-28 18:00') + number * 1440,
  };
  return { source: 1, line: number * 10, ...header, firstMonth: MARCH, lastMonth: MARCH, faults: [], ...more };
}

const march = (isKept) =>
  Array.from({ length: 31 }, (_, index) => message(index + 1)).filter(({ number }) => isKept(number));

test('a rare gap in the numbers is a loss, which may have held a transfer of the month before', () => {
  expect(lossesIn(march((number) => number < 10 || number > 16)).losses).toMatchObject([
    { kind: 'lost-message', anyCar: 'railinc', start: at('02-01'), end: at('03-17 18:00') },
  ]);
});

test('gaps all along a stream come from importing only some types', () => {
  expect(lossesIn(march((number) => number % 4 > 0)).losses).toEqual([]);
});

test('a damaged message is a loss until a whole copy comes, before it or after', () => {
  const cut = message(20, { source: 2, damage: { lastLine: 204, cars: [7], hasUnknownCars: true } });
  expect(lossesIn([cut])).toMatchObject({
    losses: [{ cars: [7], anyCar: 'railinc', start: at('03-01') }],
    superseded: [],
  });
  for (const copies of [
    [cut, message(20)],
    [message(20), cut],
  ])
    expect(lossesIn(copies)).toMatchObject({ losses: [], superseded: [{ source: 2, line: 200, lastLine: 204 }] });
});

test('a cut message that decides no hire casts doubt only on the cars that it names', () => {
  const damage = { lastLine: 204, cars: [], hasUnknownCars: true };
  expect(lossesIn([message(20, { type: 'TRAIN76', damage })]).losses).toEqual([]);
});

test('the ledger belongs to the road chosen and those advised, else to the road that reports most', () => {
  const reports = ['NS', 'PVRR 01', 'PVRR'].map((origin) =>
    message(1, { type: 'TRAIN10', origin, destination: 'RRDC' }),
  );
  expect(ledgerRoads(reports, undefined)).toEqual(['PVRR']);
  expect(ledgerRoads([...reports, message(1, { destination: 'GOEM 02' })], 'NS')).toEqual(['GOEM', 'NS']);
});
