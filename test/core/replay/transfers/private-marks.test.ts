import { describe, expect, test } from 'vitest';
import { switching, waybill } from '../../../support/reports.ts';
import { equipment, rate, transfer } from '../../../support/story.ts';
import { car, posted, seenBy, timeOnLine } from './cars.ts';

const [IN, OUT] = ['03-01 10:00', '03-02 06:00'];
const bridge = timeOnLine(`AAA E ${IN}`, `CCC E ${OUT}`);

function unit(mark, owner, facts, rows = []) {
  return car([bridge, ...facts], { car: `${mark} 1`, rows: [...(owner ? [equipment(owner, { mark })] : []), ...rows] });
}

describe.each([
  ['JBHU', null, false, false],
  ['JBHU', 'JBHU', false, false],
  ['XTRZ', 'GATX', false, false],
  ['UTLX', null, false, false],
  ['NSZ', 'NS', true, true],
  ['EMHU', 'UP', true, true],
  ['ABCZ', 'TTX', true, true],
  ['SOU', null, true, true],
  ['GOEX', 'GOEM', false, true],
])('%s with the owner %s', (mark, owner, countsAsRailroad, isRailroadOwned) => {
  test('raises missing-rate and earns Rule 5 only as railroad equipment', () => {
    const told = unit(mark, owner, [], [switching('BBB', 'I')]);
    expect(told.findings('BBB').some(({ kind }) => kind === 'missing-rate')).toBe(countsAsRailroad);
    expect(told.replay().earned).toHaveLength(countsAsRailroad ? 1 : 0);
  });

  test('earns Rule 4 only when a railroad owns it', () => {
    expect(unit(mark, owner, [waybill('3742217', IN, OUT)]).replay().earned).toHaveLength(isRailroadOwned ? 1 : 0);
  });

  test('earns hourly hire where it has a rate', () => {
    expect(unit(mark, owner, [], [rate(500_000, 500_000, { mark })]).hire('BBB')).toMatchObject([{ cents: 1000 }]);
  });
});

test.each([
  ['rule5-ineligible owe AAA', posted(81, 'BBB AAA', IN, `E ${OUT}`)],
  ['rule4-ineligible owe JBHU', transfer(96, 'BBB JBHU', IN, `E ${OUT}`)],
])('%s is confirmed for a container only when the table gives its owner', (words, tol) => {
  const seen = (owner) => seenBy(unit('JBHU', owner, [tol], [rate(500_000, 500_000, { mark: 'JBHU' })]), 'BBB');
  expect([seen('JBHU'), seen(null)]).toEqual([[`${words} 20 h 1000 c`], [`${words} 20 h 1000 c ?`]]);
});

test('a lessee changes no money', () => {
  const told = car(bridge, { rows: [equipment('GOEM', { lessee: 'BBB' })] });
  expect(told.hire('BBB')).toMatchObject([{ hours: 20, cents: 1600 }]);
});
