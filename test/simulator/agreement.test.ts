import { describe, test } from 'vitest';
import { formatDate } from '../../core/common/time.ts';
import { DAY } from './calendar.ts';
import { expectNothingRaised, expectTimelines, expectTrueHire, findingsOf, SIDES } from './expectations.ts';
import { plantErrors } from './faults/index.ts';
import { stage } from './faults/staging.ts';
import { LATE_FOR_SURE } from './faults/switching.ts';
import { NEIGHBOUR_YET_TO_CLAIM } from './faults/unclaimed.ts';
import { expectFindings, ledgerOf, pathsOf, ROAD_MONTH, sharedLedger } from './ledger.ts';
import { monthOfCars, simulateMonth } from './month.ts';
import { seededRandom, seeds } from './random.ts';
import { withRarities } from './rarities.ts';
import { reliefsOf } from './reliefs.ts';

const HOLDINGS = ['own', 'all', 'none'];
const MONTHS = seeds(3).map((seed, index) => [seed, HOLDINGS[index % HOLDINGS.length]]);

describe.each(MONTHS)('the month of seed %i, holding the reports of %s', (seed, holdings) => {
  const month = withRarities(simulateMonth(seed, holdings), seed);

  describe('when clean', () => {
    const clean = sharedLedger(month);

    test('raises nothing and has no doubt', async () => {
      await expectNothingRaised(clean.service, month);
    });

    test.each(SIDES)('has the true %s', (side) => expectTrueHire(clean.service, month, side));

    test.each([
      ['official', false],
      ['replayed', true],
    ])('has the true liable party in every %s hour that the ledger can know', (_, replay) =>
      expectTimelines(clean.service, month.cars, replay),
    );
  });

  describe('with errors planted', () => {
    const spoilt = plantErrors(month, seed);
    const planted = sharedLedger(spoilt);

    test('raises exactly those', async () => {
      expectFindings(await findingsOf(planted.service, spoilt), spoilt.errors);
    });

    if (holdings === 'all') {
      test("replays the rightful hours where Railinc's record has others", async () => {
        const staged = spoilt.cars.filter((truth) => truth.staged);
        await expectTimelines(planted.service, staged, false);
        await expectTimelines(planted.service, staged, true);
      });
    }
  });
});

test('a transfer posted after the 30th day is late for sure', async () => {
  const random = seededRandom(1);
  const { truth, error } = stage(LATE_FOR_SURE, 0, 'own', random);
  const service = await ledgerOf(pathsOf(monthOfCars([truth], 'own', random)));
  expectFindings((await service.call('findings', ROAD_MONTH)).findings, [{ ...error, car: truth.car }]);
});

test("a neighbour's unclaimed switch is owed only while it may still be claimed", async () => {
  const random = seededRandom(1);
  const { truth, error } = stage(NEIGHBOUR_YET_TO_CLAIM, 0, 'all', random);
  const paths = pathsOf(monthOfCars([truth], 'all', random));
  const [{ end }] = reliefsOf(truth);
  const expectAfter = async (days, errors) => {
    const today = formatDate(end + days * DAY);
    const service = await ledgerOf(paths, today);
    expectFindings((await service.call('findings', ROAD_MONTH)).findings, errors, today);
  };
  await expectAfter(25, [{ ...error, car: truth.car }]);
  await expectAfter(26, []);
});
