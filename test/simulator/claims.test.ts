import { describe, expect, test } from 'vitest';
import { carName } from '../../core/common/car.ts';
import { formatDate } from '../../core/common/time.ts';
import { DAY } from './calendar.ts';
import { withClaims } from './claims.ts';
import { expectClaims, findingsOf } from './expectations.ts';
import { plantErrors } from './faults/index.ts';
import { writeFiles } from './files/index.ts';
import { claimsTable } from './files/reclaim-tables.ts';
import { emptyLedger, expectFindings, pathsOf, scratchFolder, sharedLedger } from './ledger.ts';
import { inChunks } from './messages.ts';
import { simulateMonth } from './month.ts';
import { OUR_ROAD as road } from './network.ts';
import { seededRandom, seeds } from './random.ts';

describe.each(seeds(2))('the claims received in the month of seed %i', (seed) => {
  const month = withClaims(plantErrors(simulateMonth(seed, 'own'), seed), seed);
  const ledger = sharedLedger(month);

  test('get the true verdicts, hours and amounts', () => expectClaims(ledger.service, month.claims));

  test('change no finding', async () => expectFindings(await findingsOf(ledger.service, month), month.errors));

  test('are due 60 days after they came, and name the road whose hours they are', async () => {
    const { claims } = await ledger.service.call('claims', { road });
    for (const { car, reference, received, liable = '' } of month.claims.filter(({ deducted }) => !deducted)) {
      expect(claims.find((claim) => claim.reference === reference)).toMatchObject({
        car: carName(car),
        answerBy: formatDate(received + 60 * DAY),
        reason: expect.stringContaining(liable),
      });
    }
  });

  test('are judged the same when each is a file, and all files come shuffled, with looks in between', async () => {
    const { paperwork } = month;
    const letters = new Map(paperwork.claims.map((claim) => [`${claim.reference}.csv`, claimsTable([claim])]));
    const others = pathsOf({ ...month, paperwork: { ...paperwork, claims: [] } });
    const service = emptyLedger();
    for (const paths of inChunks(seededRandom(seed).shuffle([...others, ...writeFiles(scratchFolder(), letters)]), 9)) {
      await service.call('import', { paths });
      await service.call('claims', { road });
    }
    await expectClaims(service, month.claims);
  });
});
