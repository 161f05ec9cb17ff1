import { test } from 'vitest';
import { findingsOf } from './expectations.ts';
import { expectFindings, ledgerOf, pathsOf } from './ledger.ts';
import { simulateMonth } from './month.ts';
import { CLASS_ONE_ROADS, NEIGHBOUR_DISTRICT, OUR_ROAD, SILENT_ROAD } from './network.ts';
import { seededRandom, seeds } from './random.ts';
import { freeTimeOf } from './unposted-relief.ts';

test.each(seeds(2))(
  'with an agreement with every connection, each visit has its true free time (seed %i)',
  async (seed) => {
    const random = seededRandom(seed);
    const month = simulateMonth(seed, 'own');
    month.paperwork.agreements = [...CLASS_ONE_ROADS, NEIGHBOUR_DISTRICT.road, SILENT_ROAD.road].map(
      (counterparty) => ({
        road: OUR_ROAD,
        counterparty,
        freeHours: random.between(12, 200),
      }),
    );
    const earned = month.cars.flatMap((truth) =>
      month.paperwork.agreements
        .flatMap((agreement) => freeTimeOf(truth, agreement))
        .map(({ counterparty, hours, cents }) => ({
          kind: 'agreement-unclaimed',
          car: truth.car,
          counterparty,
          hours,
          cents,
        })),
    );
    expectFindings(await findingsOf(await ledgerOf(pathsOf(month)), month), earned);
  },
);
