import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { carName } from '../../core/common/car.ts';
import { createService } from '../../service/index.ts';
import { TODAY } from './calendar.ts';
import { expectClaims } from './expectations.ts';
import { emptyLedger, expectFindings, ledgerOf, ROAD_MONTH, SAMPLES, scratchFolder } from './ledger.ts';
import { sample } from './sample.ts';

const { files, errors, claims, nextHires } = sample();

test('the committed samples are what the seed generates (else run `npm run samples`)', () => {
  const names = [
    'README.md',
    ...['month', 'next-month'].flatMap((folder) =>
      readdirSync(join(SAMPLES, folder)).map((name) => `${folder}/${name}`),
    ),
  ];
  expect(names.sort()).toEqual([...files.keys()].sort());
  for (const [name, bytes] of files)
    expect(readFileSync(join(SAMPLES, name), 'latin1'), name).toBe(bytes.toString('latin1'));
});

test.each(['2026-04-20', '2031-01-01'])(
  'on %s the product finds exactly the errors, and judges the claims, that are planted in the sample month',
  async (today) => {
    const service = await ledgerOf([join(SAMPLES, 'month')], today);
    expectFindings((await service.call('findings', ROAD_MONTH)).findings, errors, today);
    await expectClaims(service, claims);
  },
);

const APRIL = { ...ROAD_MONTH, month: '2026-04' };

test('the sample ledger opens on its own date, with March paid and April waiting for a run that adjusts March', async () => {
  const service = createService({ ledgerPath: join(scratchFolder(), 'own.carhire'), samplesPath: SAMPLES });
  onTestFinished(() => service.close());
  expect(await service.call('showSample', { show: true })).toMatchObject({ today: TODAY, suggestedMonth: '2026-03' });
  const [march, april] = [await service.call('summary', ROAD_MONTH), await service.call('summary', APRIL)];
  expect([march.payment, april.payment]).toEqual(['elsewhere', 'unpaid']);
  expect([...march.deadlines, ...april.deadlines].filter(({ daysLeft }) => daysLeft < 0)).toEqual([]);
  expectFindings(
    (await service.call('findings', ROAD_MONTH)).findings,
    errors.filter(({ kind }) => kind !== 'missing-message'),
  );

  const { lines, held, unconfirmedCents } = await service.call('draftRun', APRIL);
  const amounts = (month: string) =>
    Object.fromEntries(
      lines.filter((line) => line.month === month).map(({ type, car, cents }) => [`${type} ${car}`, cents]),
    );
  const owed = nextHires.filter(({ payer, car, cents }) => payer === 'PVRR' && cents > 0 && carName(car) !== 'CVE 364');
  expect(amounts('2026-04')).toEqual(Object.fromEntries(owed.map(({ car, cents }) => [`hire ${carName(car)}`, cents])));
  // These are planted errors, with the amounts that samples/README.md lists.
  expect(amounts('2026-03')).toEqual({
    'adjustment TTZX 861059': -10198,
    'adjustment ARDN 7304': -8280,
    'adjustment GOEM 1219': 7395,
    'adjustment TBWR 660202': -2544,
    'reclaim GOEM 48457': -1764,
  });
  expect([held.map(({ car }) => car), unconfirmedCents]).toEqual([['CVE 364'], 0]);
  expect((await service.call('showSample', { show: false })).today).not.toBe(TODAY);
});

test('the sample takes a date that is given, and keeps what was done in it when it is opened again', async () => {
  const service = emptyLedger('2027-01-05');
  expect(await service.call('showSample', { show: true })).toMatchObject({ today: '2027-01-05' });
  await service.call('decide', { ...ROAD_MONTH, selection: { state: 'accepted' }, action: 'reopen' });
  await service.call('showSample', { show: false });
  await service.call('showSample', { show: true });
  expect((await service.call('draftRun', { ...APRIL, type: 'adjustment' })).lines).toEqual([]);
});
