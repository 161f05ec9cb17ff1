import { describe, expect, test } from 'vitest';
import { expectNothingRaised, expectTrueHire, SIDES } from './expectations.ts';
import { ledgerOf, pathsOf, ROAD_MONTH } from './ledger.ts';
import { advicesIn } from './messages.ts';
import { seeds } from './random.ts';
import { REGISTRATIONS, registeredAs } from './registration.ts';
import { monthFor } from './worlds.ts';

const CASES = Object.keys(REGISTRATIONS).flatMap((name) => seeds(1).map((seed) => [name, seed]));

describe.each(CASES)('a road registered for %s, in the month of seed %i', (name, seed) => {
  const registration = REGISTRATIONS[name];
  const everything = monthFor(registration, seed);
  const month = registeredAs(registration, everything);

  async function ledgerSetTo(changes) {
    const service = await ledgerOf(pathsOf(month));
    await service.call('saveSettings', { changes });
    return service;
  }

  test("gets each car's true hours, and no doubt, with the matching settings", async () => {
    const service = await ledgerSetTo(registration);
    for (const side of SIDES) await expectTrueHire(service, month, side);
    await expectNothingRaised(service, month);
  });

  if (name === 'ALL') return;

  test('is sent fewer advices than under ALL', () => {
    const count = ({ paperwork }) => advicesIn(paperwork.messages).length;
    expect(count(month)).toBeLessThan(count(everything) - 50);
  });

  test('has a blocker while the settings say ALL with HOME ROAD', async () => {
    const { blockers } = await (await ledgerSetTo(REGISTRATIONS.ALL)).call('summary', ROAD_MONTH);
    expect(blockers.map(({ kind }) => kind)).toContain('unadvised-reports');
  });
});
