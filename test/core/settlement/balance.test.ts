import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../core/common/settings.ts';
import { lineFor, penaltyOn } from '../../../core/settlement/balance.ts';
import { at, MARCH } from '../../support/story.ts';

const unpaid = { loadedMiles: 0, emptyMiles: 0, mileageCents: 0, appurtenanceCents: 0 };
const BALANCE = { party: 'GOEM', car: 1, month: MARCH, hours: 10, cents: 850, unpaid, decisions: [] };
const decided = (action, hours, cents) => ({ hasImportedLines: true, decisions: [{ action, hours, cents }] });

test.each([
  ['unpaid', {}, { type: 'hire', cents: 850 }],
  ['here', {}, { type: 'adjustment', cents: 850 }],
  ['here', { cents: 0 }, null],
  ['here', { hasImportedLines: true }, { cause: 'imported-lines', cents: 850 }],
  ['here', decided('dismiss', 4, 340), { hours: 6, cents: 510 }],
  ['here', decided('dismiss', 20, 1700), null],
  ['here', decided('dismiss', -4, -340), { hours: 10, cents: 850 }],
  ['elsewhere', { hasImportedLines: true }, null],
  ['elsewhere', decided('accept', 4, 340), { type: 'adjustment', hours: 10, cents: 850 }],
  ['unpaid', { cents: null }, { cause: 'no-rate', hours: 10, cents: null }],
])('in a month that is %s, a balance of $8.50 with %j gives %j', (payment, more, expected) => {
  expect(lineFor({ ...BALANCE, ...more }, payment)).toEqual(expected && expect.objectContaining(expected));
});

// Day 40 after March is May 10, and day 100 is July 9.
test.each([
  ['adjustment', 1010, false, '05-10', undefined],
  ['adjustment', 1010, false, '05-11', 152],
  ['adjustment', 1010, false, '07-09', 152],
  ['claim', 1010, false, '07-10', 303],
  ['adjustment', 1010, true, '05-11', 101],
  ['adjustment', 1010, true, '07-10', 202],
  ['adjustment', -1010, false, '07-10', undefined],
  ['hire', 1010, false, '07-10', undefined],
])('the penalty on %s of %i cents (trailer: %s) on %s is %s', (type, cents, isTrailer, day, penalty) => {
  const settings = { ...DEFAULT_SETTINGS, firstPenaltyAfterDays: 40, secondPenaltyAfterDays: 100 };
  const line = { ...BALANCE, type, cents };
  expect(penaltyOn(line, () => isTrailer, at(day), settings)?.cents).toBe(penalty);
  expect(penaltyOn(line, () => isTrailer, at(day), DEFAULT_SETTINGS)).toBeNull();
});
