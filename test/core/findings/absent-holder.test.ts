// BBB posts 20 loaded hours at $0.90 to AAA, and the ledger does not show BBB with the car.
import { expect, test } from 'vitest';
import { switching } from '../../support/reports.ts';
import { advice } from '../../support/story.ts';
import { car, posted } from '../replay/transfers/cars.ts';
import { brief } from './brief.ts';

const ON_CCC = advice('02-27 00:00', 'AAA CCC');
const raised = (direction, party) => [`rule5-outside-possession ${direction} ${party} 20 1800 unconfirmed`];

function seenBy(road, type, advices, rows = []) {
  const told = car([...advices, posted(type, 'BBB AAA', '03-01 10:00', 'L 03-02 06:00')], { rows });
  return brief(told.findings(road).filter(({ explanation }) => explanation.includes('no interchange to BBB')));
}

test.each([
  [80, raised('recover', 'BBB')],
  [81, raised('recover', 'BBB')],
  [84, []],
  [85, []],
])('the responsible road hears of the interchanges behind types 80 and 81 only: type %i', (type, expected) => {
  expect(seenBy('AAA', type, [ON_CCC])).toEqual(expected);
});

test.each([
  ['GOEM', raised('none', 'BBB')],
  ['BBB', raised('owe', 'AAA')],
  ['CCC', raised('owe', 'AAA')],
])('the owner, the holder and the road with the car know better, whatever the type: %s', (road, expected) => {
  expect(seenBy(road, 85, [ON_CCC])).toEqual(expected);
  expect(seenBy(road, 81, [ON_CCC], [switching('CCC', 'I')])).toEqual(expected);
});

test('the hours on every road that had the car count', () => {
  expect(seenBy('AAA', 81, [ON_CCC, advice('03-01 15:00', 'CCC DDD')])).toEqual(raised('recover', 'BBB'));
});

test.each([
  ['the car came back from a third road, so it may have passed the holder', [ON_CCC, advice('03-10 00:00', 'DDD AAA')]],
  ['no advice says where the car was', []],
  ['the holder had the car for some of the hours', [ON_CCC, advice('03-01 15:00', 'CCC BBB')]],
])('the holder is not called absent when %s', (_, advices) => {
  expect(['AAA', 'BBB', 'GOEM'].flatMap((road) => seenBy(road, 81, advices))).toEqual([]);
});
