import { describe, expect, test } from 'vitest';
import { carName } from '../../core/car.ts';
import { formatDate, parseTime } from '../../core/time.ts';
import { DAY, HISTORY_START, HOURS_IN_MONTH, hourOfMonth } from './calendar.ts';
import { plantErrors } from './faults/index.ts';
import { stage } from './faults/staging.ts';
import { NEIGHBOUR_YET_TO_CLAIM } from './faults/unclaimed.ts';
import { BOOK, expectFindings, ledgerOf, pathsOf, sharedLedger } from './ledger.ts';
import { monthOfCars, simulateMonth } from './month.ts';
import { seededRandom } from './random.ts';
import { reliefsOf } from './reliefs.ts';

const HOLDINGS = ['own', 'all', 'none'];
const SEED_COUNT = Number(process.env.SIMULATOR_SEEDS ?? 3);
const MONTHS = Array.from({ length: SEED_COUNT }, (_, index) => [index + 1, HOLDINGS[index % HOLDINGS.length]]);

function lineOf({ car, owner, payer, hours, loadedHours, emptyHours, loadedMiles, emptyMiles, cents }) {
  return `${car} of ${owner} on ${payer}: ${hours} h (${loadedHours} L, ${emptyHours} E), ${loadedMiles} + ${emptyMiles} miles, ${cents} cents`;
}

/** Lists the hours at which the party changes, so that a difference is short enough to read. */
function changes(parties: string[], known: boolean[]) {
  const shown = parties.map((party, hour) => (known[hour] ? party : 'unknown'));
  return shown.flatMap((party, hour) => (party === shown[hour - 1] ? [] : `${hour} ${party}`)).join(', ');
}

/** With every road's reports, the replay also knows a car from its first reported interchange. */
function knownToReplay({ known, handovers, holdings }) {
  const first = handovers.find(({ at }) => at >= HISTORY_START);
  return known.map((isKnown, hour) => isKnown || (holdings === 'all' && first && hour >= hourOfMonth(first.at)));
}

async function expectTimelines(service, cars, replay: boolean) {
  const found = {};
  const expected = {};
  for (const truth of cars) {
    const name = carName(truth.car);
    const { periods } = await service.call('timeline', { car: name, month: BOOK.month, replay });
    const parties = Array(HOURS_IN_MONTH).fill('nobody');
    for (const period of periods) {
      parties.fill(period.liable, hourOfMonth(parseTime(period.start)), hourOfMonth(parseTime(period.end)));
    }
    const known = replay ? knownToReplay(truth) : truth.known;
    found[name] = changes(parties, known);
    expected[name] = changes(replay ? truth.rightful : truth.liable, known);
  }
  expect(found).toEqual(expected);
}

describe.each(MONTHS)('the month of seed %i, holding the reports of %s', (seed, holdings) => {
  const month = simulateMonth(seed, holdings);

  describe('when clean', () => {
    const clean = sharedLedger(month);

    test('raises nothing', async () => {
      const { findings } = await clean.service.call('findings', BOOK);
      expect(findings.map(({ kind, car, explanation }) => `${kind} ${car}: ${explanation}`)).toEqual([]);
    });

    test.each(['payables', 'receivables'])('has the true %s', async (report) => {
      const due = month.hires.filter(({ payer }) => (payer === BOOK.road) === (report === 'payables'));
      const { lines, totalCents } = await clean.service.call(report, BOOK);
      expect(lines.map(lineOf).sort()).toEqual(due.map((hire) => lineOf({ ...hire, car: carName(hire.car) })).sort());
      expect(totalCents).toBe(due.reduce((sum, { cents }) => sum + cents, 0));
    });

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
      expectFindings((await planted.service.call('findings', BOOK)).findings, spoilt.errors);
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

test("a neighbour's unclaimed switch is owed only while it may still be claimed", async () => {
  const random = seededRandom(1);
  const { truth, error } = stage(NEIGHBOUR_YET_TO_CLAIM, 0, 'all', random);
  const paths = pathsOf(monthOfCars([truth], 'all', random));
  const [{ end }] = reliefsOf(truth);
  const expectAfter = async (days, errors) => {
    const today = formatDate(end + days * DAY);
    const service = await ledgerOf(paths, today);
    expectFindings((await service.call('findings', BOOK)).findings, errors, today);
  };
  await expectAfter(25, [{ ...error, car: truth.car }]);
  await expectAfter(26, []);
});
