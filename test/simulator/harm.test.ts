import { describe, expect, test } from 'vitest';
import { carName } from '../../core/common/car.ts';
import { HOURS_IN_MONTH } from './calendar.ts';
import { expectNothingRaised, expectTrueHire, findingsOf, hireLines, SIDES } from './expectations.ts';
import { FAULTS_BESIDE_HARM } from './faults/feed.ts';
import { plantErrors } from './faults/index.ts';
import { SILENT_CAR, withSilentCar } from './faults/silent.ts';
import { messageBytes } from './files/feeds.ts';
import { writeFiles } from './files/index.ts';
import { DAMAGES, HARMS } from './harms.ts';
import { emptyLedger, ledgerOf, pathsOf, ROAD_MONTH, scratchFolder } from './ledger.ts';
import { seededRandom, seeds } from './random.ts';
import { REGISTRATIONS, registeredAs } from './registration.ts';
import { type Verdict, verdictOn } from './verdict.ts';
import { monthFor } from './worlds.ts';

/** Each registration in turn, with the usual one at every other seed. */
const TURNS = ['ALL', 'CHANGES', 'ALL', 'CHANGES without HOME ROAD', 'ALL', 'ALL without HOME ROAD'];

/** Each harm has its own run of numbers, so that one test can be run alone. */
function randomFor(seed, harmName) {
  return seededRandom(100 * seed + Object.keys(HARMS).indexOf(harmName));
}

describe('whatever is confirmed after a loss or damage is still true', () => {
  const verdicts: Verdict[] = [];

  describe.each(seeds(2).map((seed) => [seed, TURNS[(seed - 1) % TURNS.length]]))('seed %i, under %s', (seed, name) => {
    const registration = REGISTRATIONS[name];
    const month = registeredAs(registration, plantErrors(monthFor(registration, seed), seed, FAULTS_BESIDE_HARM));

    test.each(Object.keys(HARMS))('%s', async (harmName) => {
      const harmed = HARMS[harmName](month.paperwork, randomFor(seed, harmName));
      const service = emptyLedger();
      await service.call('saveSettings', { changes: registration });
      await service.call('import', { paths: pathsOf({ ...month, paperwork: harmed.paperwork }) });
      const verdict = await verdictOn(service, month, harmed);
      verdicts.push(verdict);
      expect(verdict.falsehoods, harmed.story).toEqual([]);
    });
  });

  test('and that is not because nothing is confirmed, or because no harm matters', () => {
    const share = (count) => verdicts.filter((verdict) => verdict[count] > 0).length / verdicts.length;
    expect(share('confirmed')).toBeGreaterThan(1 / 2);
    expect(share('sureLines')).toBeGreaterThan(1 / 2);
    expect(share('doubted')).toBeGreaterThan(1 / 5);
    expect(share('caught')).toBeGreaterThan(1 / 5);
  });
});

describe.each(seeds(1))('a whole copy of a damaged message gives the clean month of seed %i', (seed) => {
  const month = monthFor(REGISTRATIONS.ALL, seed);

  test.each(['before', 'after'])('when it is imported %s the damaged one', async (order) => {
    // One message of each kind of damage.
    let { paperwork } = month;
    const copies = new Map();
    const stories = [];
    for (const [harmName, harm] of Object.entries(DAMAGES)) {
      const harmed = harm(paperwork, randomFor(seed, harmName));
      const [victim] = harmed.victims;
      copies.set(`copy-${victim.number}.txt`, messageBytes({ ...victim, arrivedAs: undefined }));
      stories.push(harmed.story);
      paperwork = harmed.paperwork;
    }
    const imports = [pathsOf({ ...month, paperwork }), writeFiles(scratchFolder(), copies)];
    const service = emptyLedger();
    for (const paths of order === 'after' ? imports : imports.toReversed()) {
      await service.call('import', { paths });
      // Looking makes the ledger compute, so the second import must undo what the first one led to.
      await service.call('summary', ROAD_MONTH);
    }
    for (const side of SIDES) await expectTrueHire(service, month, side);
    await expectNothingRaised(service, month, stories.join('; '));
  });
});

test('a silent car is found, and its hours alone are in doubt', async () => {
  const month = withSilentCar(monthFor(REGISTRATIONS.ALL, 1));
  const service = await ledgerOf(pathsOf(month));
  const car = carName(SILENT_CAR.car);
  const findings = await findingsOf(service, month);
  expect(findings).toContainEqual(expect.objectContaining({ kind: SILENT_CAR.kind, car, unconfirmed: true }));
  // Our road rightly paid nothing for the car, and must not be told for sure that it owes.
  expect(findings.filter((each) => each.car !== car || (each.direction !== 'none' && !each.unconfirmed))).toEqual([]);
  expect((await hireLines(service)).filter(({ unconfirmedHours }) => unconfirmedHours > 0)).toMatchObject([
    { car, unconfirmedHours: HOURS_IN_MONTH },
  ]);
});
