import { describe, expect, test } from 'vitest';
import { advices, DDCT_FILES, DDCT_RATES, steps } from '../../support/ddct.ts';
import { ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';
import { exporter, readCsv, readPages, readSheets } from '../exports/readers.ts';

const RANGE = { road: 'PVRR', from: '2026-03', to: '2026-04' };

async function ledgerOf(files, options = {}) {
  const ledger = scratchLedger({ today: '2026-05-10', ...options });
  expect((await ledger.importFiles(files)).rejected).toBe(0);
  return { ...ledger, ddct: (args = ROAD_MONTH) => ledger.call('ddct', args) };
}

const brief = ({ car, mark, road, start, end, hours, cents, effect }) =>
  `${car} ${mark} ${road} ${start.slice(5)} ${end.slice(5)} ${hours} ${cents} ${effect}`;

describe('the worked examples (§10.4)', () => {
  test('each period takes off what its handling road would have paid', async () => {
    const { periods, totals } = await (await ledgerOf(DDCT_FILES)).ddct();
    // CSXT pays $2.00 a loaded hour, and PVRR $1.00. From 13:00 on the 23rd, March has 11 + 8 × 24 hours left.
    expect(periods.map(brief)).toEqual([
      'DERF 1 DSP7 CSXT 03-23T12:43 03-23T13:30 1 200 other',
      'DERF 1 SHP7 CSXT 03-23T13:30 04-01T00:00 203 40600 other',
      'DERF 2 DSP8 PVRR 03-23T13:00 03-23T15:09 2 200 saved',
      'DERF 2 DSP8 CSXT 03-23T15:11 03-23T15:16 0 0 other',
      'DERF 2 SHP8 CSXT 03-23T15:16 04-01T00:00 201 40200 other',
    ]);
    expect(totals).toMatchObject({ lost: { count: 0 }, saved: { hours: 2, cents: 200 }, other: { cents: 81_000 } });
  });

  test('the owner loses all of it, and a road that never had the cars sees none', async () => {
    const { ddct } = await ledgerOf(DDCT_FILES);
    expect((await ddct({ ...ROAD_MONTH, road: 'DERF' })).totals.lost).toMatchObject({
      count: 5,
      hours: 407,
      cents: 81_200,
    });
    expect((await ddct({ ...ROAD_MONTH, road: 'UP' })).periods).toEqual([]);
  });

  test('a range joins a period across the month’s end, and pages after joining', async () => {
    const { ddct } = await ledgerOf(DDCT_FILES);
    const reply = await ddct({ ...RANGE, sort: 'cents', descending: true, offset: 1, limit: 1 });
    // April adds 34 hours.
    expect(reply.periods.map(brief)).toEqual(['DERF 2 SHP8 CSXT 03-23T15:16 04-02T10:00 235 47000 other']);
    expect(reply.periodCount).toBe(5);
    expect((await ddct({ road: 'PVRR', month: '2026-04', mark: 'shp7' })).periods).toMatchObject([
      { start: '2026-04-01T00:00', began: '2026-03-23T13:30', hours: 34, cents: 6800, open: false },
    ]);
  });
});

describe('the hire that a period takes off', () => {
  const shopped = (car) => [
    [car, 'E', 'NS PVRR', '03-01 08:00'],
    [car, 'U', 'PVRR SHP8', '03-31 14:00'],
  ];

  test('is null with no rate, and nothing for a private car or on the owner’s own line', async () => {
    const feed = advices(['DERF 5', 'NRAT 1', 'PVRR 1', 'UTLX 1'].flatMap(shopped));
    const { periods, totals } = await (await ledgerOf({ 'rates.csv': DDCT_RATES, 'feed.txt': feed })).ddct();
    expect(periods.map(({ cents }) => cents)).toEqual([600, null, 0, 0]);
    expect(periods[0]).toMatchObject({ hours: 10, open: true, ended: null, end: '2026-04-01T00:00' });
    expect(totals.saved).toMatchObject({ count: 3, cents: 600, unpricedCount: 1 });
  });

  test('is the last railroad’s when the car is delivered to a shop', async () => {
    const feed = advices([
      ['DERF 5', 'E', 'NS CSXT', '03-01 08:00'],
      ['DERF 5', 'E', 'CSXT SHOP', '03-31 14:00'],
    ]);
    const files = {
      'rates.csv': DDCT_RATES,
      'feed.txt': feed,
      'ddct.csv': steps('DERF 5,7,CSXT,created,2026-03-30T08:00'),
    };
    const { periods } = await (await ledgerOf(files)).ddct({ ...ROAD_MONTH, road: 'DERF' });
    expect(periods.map(brief)).toEqual(['DERF 5 SHP7 CSXT 03-31T14:00 04-01T00:00 10 1500 lost']);
  });

  test('is unconfirmed until the feeds reach far enough', async () => {
    const ledger = await ledgerOf({ 'rates.csv': DDCT_RATES, 'feed.txt': advices(shopped('DERF 5'), '2604010600') });
    expect((await ledger.ddct()).periods).toMatchObject([
      { unconfirmedHours: 10, unconfirmedCents: 600, doubts: [{ kind: 'feeds-end' }] },
    ]);
    await ledger.importFiles({ 'later.txt': advices([['DERF 9', 'E', 'NS CSXT', '04-20 08:00']], '2605070600', 2) });
    const [period] = (await ledger.ddct()).periods;
    expect(period.doubts.filter(({ kind }) => kind === 'feeds-end')).toEqual([]);
  });
});

describe('clocks', () => {
  test('the owner has 15 days, whatever month is shown', async () => {
    const ledger = await ledgerOf(DDCT_FILES);
    expect((await ledger.ddct()).clocks).toMatchObject([
      { car: 'DERF 4', kind: 'answer', road: 'PVRR', start: '2026-05-02T10:00', end: '2026-05-17T10:00', daysLeft: 7 },
    ]);
    await ledger.importFiles({ 'answer.csv': steps('DERF 4,7,PVRR,disposition-provided,2026-05-10T09:00') });
    expect((await ledger.ddct()).clocks).toEqual([]);
  });

  test('one that has run out gives way to a finding', async () => {
    const { ledgerPath, ddct, close } = await ledgerOf(DDCT_FILES, { today: '2026-05-17' });
    const may = { road: 'PVRR', month: '2026-05' };
    expect(await ddct(may)).toMatchObject({ clocks: [{ daysLeft: 0 }], unposted: [] });
    await close();
    const later = await scratchLedger({ ledgerPath, today: '2026-05-18' }).call('ddct', may);
    expect(later).toMatchObject({ clocks: [], unposted: [{ mark: 'DVR7', start: '2026-05-17T10:00' }] });
  });

  test('an intermediate carrier has 720 hours from its receipt, and the handling road has no limit', async () => {
    const feed = advices([
      ['DERF 6', 'L', 'PVRR CSXT', '04-20 08:00'],
      ['DERF 6', 'L', 'CSXT DSP7', '04-20 08:01'],
      ['DERF 7', 'L', 'NS PVRR', '04-20 08:00'],
      ['DERF 7', 'U', 'PVRR DSP8', '04-22 08:00'],
    ]);
    expect((await (await ledgerOf({ 'feed.txt': feed })).ddct()).clocks).toMatchObject([
      { car: 'DERF 6', kind: 'carrier', road: 'CSXT', end: '2026-05-20T08:00', daysLeft: 10, loadChanges: 0 },
    ]);
  });
});

test('an incident that is not posted has its finding’s id, hours and dollars', async () => {
  const { ddct, call } = await ledgerOf(DDCT_FILES);
  const { unposted, unpostedTotals } = await ddct();
  const { findings } = await call('findings', { ...ROAD_MONTH, kind: 'ddct-missing' });
  expect(unposted.map(brief)).toEqual(['DERF 3 DSP8 PVRR 03-10T09:00 03-12T09:00 48 2880 saved']);
  expect(unposted).toMatchObject(
    findings.map(({ id, hours, cents, state, explanation }) => ({ id, hours, cents, state, explanation })),
  );
  expect(unpostedTotals.recover.cents).toBe(2880);
});

test('an export holds the filtered rows, and says its filters', async () => {
  const { save } = exporter(await ledgerOf(DDCT_FILES));
  const args = { report: 'ddct', ...RANGE, mark: 'DSP8', effect: 'saved' };
  expect(readCsv(await save(args, 'csv'))).toMatchObject([
    { car: 'DERF 2', hours: '2', hire_saved: '2.00', hire_lost: '' },
  ]);
  expect(JSON.stringify(await readSheets(await save(args, 'xlsx')))).toContain('Mark: DSP8; Foreign cars here');
  const pages = (await readPages(await save(args, 'pdf'))).join(' ');
  expect(pages).toContain('Mark: DSP8; Foreign cars here');
  expect(pages).toContain('DERF 3');
  expect(pages).not.toContain('DERF 1');
});
