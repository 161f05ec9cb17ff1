// GOEM 1234 is on PVRR for 100 hours of March, from hour 34 of the month to hour 134, at $0.85 an hour.
import { describe, expect, test } from 'vitest';
import { DELIVERY, message, RATES, RECEIPT, scratchLedger, writeFiles } from '../../support/scratch.ts';
import { car414, control414, interchange414 } from '../../support/x12.ts';

const feed = (...groups) => message('TRAIN62', 1, groups, '2605070600');
const table =
  (header) =>
  (...rows) =>
    [header, ...rows, ''].join('\n');
const claims = table('claimant,road,car,month,hours,amount,reference,received,start_hour,end_hour,type');
const statement = table('car,payer,month,hours,amount,reference,type,party,start_hour,end_hour');
const claim = (
  claimant,
  hours,
  amount,
  { ref = 'C-1', on = '2026-05-04', span = ',', type = '', car = 'GOEM 1234', road = 'PVRR', month = '2026-03' } = {},
) => [claimant, road, car, month, hours, amount, ref, on, span, type].join();
const line = (payer, hours, amount, { ref = '', type = '', party = '', span = ',', car = 'GOEM 1234' } = {}) =>
  [car, payer, '2026-03', hours, amount, ref, type, party, span].join();
const PAID_60 = statement(line('PVRR', 60, '51.00'));

async function ledgerWith(files, today = '2026-05-08') {
  const ledger = scratchLedger({ today });
  const all = Object.entries({ 'feed.txt': feed(RECEIPT, DELIVERY), 'rates.csv': RATES, ...files });
  expect(await ledger.importFiles(Object.fromEntries(all.filter(([, text]) => text)))).toMatchObject({ rejected: 0 });
  const list = async (more = {}) => (await ledger.call('claims', { road: 'PVRR', ...more })).claims;
  return { ...ledger, list };
}

const brief = ({ verdict, validHours, validCents, unconfirmed }) =>
  `${verdict} ${validHours} ${validCents}${unconfirmed ? '?' : ''}`;

async function expectVerdicts(files, ...expected) {
  const found = await (await ledgerWith(files)).list();
  expect(found.map(brief), found.map(({ reason }) => reason).join('\n')).toEqual(expected.map(([verdict]) => verdict));
  for (const [index, [, words = '']] of expected.entries()) expect(found[index].reason).toContain(words);
  return found;
}

describe('an owner’s claim', () => {
  const SPLIT_RATES = 'mark,loaded_hour_rate,empty_hour_rate\nGOEM,1.00,0.50\n';
  const MILE_RATES =
    'mark,loaded_hour_rate,empty_hour_rate,loaded_mile_rate,empty_mile_rate\nGOEM,0.85,0.85,0.10,0.10\n';
  const PAID_100 = statement(line('PVRR', 100, '85.00'));
  const TWO_TRIPS = feed(
    RECEIPT,
    DELIVERY,
    'GOEM001234-E-CSXTPVRR380000-2603100000-A-V-A',
    'GOEM001234-E-PVRRNS  380000-2603111600-A-V-A',
  );

  // biome-ignore format: one case to a line
  test.each([
    ['for the shortage', claim('GOEM', 40, '34.00'), {}, 'valid 40 3400', 'has paid 60 hours ($51.00). The $34.00 claimed is due.'],
    ['for less than the shortage', claim('GOEM', 10, '8.50'), {}, 'valid 10 850'],
    ['for more hours', claim('GOEM', 70, '59.50'), {}, 'partly-valid 40 3400', 'the part due is 40 hours ($34.00)'],
    ['at a higher rate', claim('GOEM', 10, '10.00'), {}, 'partly-valid 10 850', 'at the car’s rate'],
    ['at a lower rate', claim('GOEM', 40, '30.00'), {}, 'valid 40 3000'],
    ['for a month paid in full', claim('GOEM', 40, '34.00'), { 'paid.csv': PAID_100 }, 'invalid 0 0', 'already paid'],
    ['that an adjustment has met', claim('GOEM', 40, '34.00'), { 'more.csv': statement(line('PVRR', 40, '34.00', { type: 'adjustment' })) }, 'invalid 0 0'],
    ['for a car left off the statement', claim('GOEM', 100, '85.00'), { 'paid.csv': statement(line('PVRR', 1, '0.85', { car: 'GOEM 9' })) }, 'valid 100 8500', 'has paid nothing'],
    ['for another road’s hours', claim('GOEM', 24, '20.40', { span: '200,224' }), {}, 'invalid 0 0', 'CSXT from 2026-03-06 14:05'],
    ['for hours before the car came', claim('GOEM', 24, '20.40', { span: '0,24' }), {}, 'invalid 0 0', 'NS had the car until 2026-03-02 10:40'],
    ['across the delivery', claim('GOEM', 30, '25.50', { span: '124,154' }), {}, 'partly-valid 10 850', 'CSXT from 2026-03-06 14:05'],
    ['for hours that a line names', claim('GOEM', 20, '17.00', { span: '40,60' }), { 'paid.csv': statement(line('PVRR', 60, '51.00', { span: '34,94' })) }, 'invalid 0 0', 'already paid'],
    ['for a difference in rate', claim('GOEM', 100, '5.00'), { 'paid.csv': statement(line('PVRR', 100, '80.00')) }, 'valid 0 500'],
    ['for appurtenance', claim('GOEM', 0, '12.00'), { 'paid.csv': PAID_100, 'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate,appurtenance_hour_rate\nGOEM,0.85,0.85,0.10\n' }, 'partly-valid 0 1000'],
    ['for mileage', claim('GOEM', 0, '7.00'), { 'rates.csv': MILE_RATES, 'miles.csv': 'car,road,month,loaded_miles,empty_miles\nGOEM 1234,PVRR,2026-03,50,20\n' }, 'valid 0 700'],
    ['for mileage with no miles', claim('GOEM', 0, '7.00'), { 'paid.csv': PAID_100, 'rates.csv': MILE_RATES }, 'unproven 0 0', 'miles'],
    // 100 loaded hours are paid, and the second trip's 40 empty hours are not.
    ['for empty hours', claim('GOEM', 20, '20.00'), { 'feed.txt': TWO_TRIPS, 'rates.csv': SPLIT_RATES, 'paid.csv': statement(line('PVRR', 100, '100.00')) }, 'partly-valid 20 1000'],
    ['from a road that is not the owner', claim('NS', 40, '34.00', { type: 'claim' }), {}, 'invalid 0 0?', 'its owner GOEM, not to NS'],
    ['from the owner in the equipment table', claim('NS', 40, '34.00'), { 'cars.csv': 'mark,owner\nGOEM,NS\n' }, 'valid 40 3400'],
    ['with no payments', claim('GOEM', 40, '34.00'), { 'paid.csv': null }, 'unproven 0 0', 'PVRR’s payments for 2026-03'],
    ['with no rate', claim('GOEM', 40, '34.00'), { 'rates.csv': null }, 'unproven 0 0', 'a rate for GOEM 1234'],
    ['for an unknown car', claim('GOEM', 40, '34.00', { car: 'GOEM 77' }), {}, 'unproven 0 0', 'feeds that show GOEM 77'],
    ['for an unknown month', claim('GOEM', 40, '34.00', { month: '2024-07' }), {}, 'unproven 0 0', 'feeds'],
    ['with no receipt on record', claim('GOEM', 40, '34.00'), { 'feed.txt': feed(DELIVERY) }, 'unproven 0 0', 'when PVRR received'],
    ['past the end of the feeds', claim('GOEM', 600, '510.00'), { 'feed.txt': message('TRAIN62', 1, [RECEIPT], '2603080600') }, 'unproven 0 0', 'end too soon'],
    ['on a broken chain', claim('GOEM', 40, '34.00'), { 'feed.txt': feed(RECEIPT, 'GOEM001234-E-CSXTUP  380000-2603061405-A-V-A') }, 'valid 40 3400?'],
  ])('%s', async (_, row, files, verdict, words) => {
    await expectVerdicts({ 'claims.csv': claims(row), 'paid.csv': PAID_60, ...files }, [verdict, words]);
  });

  test('takes what earlier claims have left, by date and then by reference', async () => {
    const rows = [
      claim('GOEM', 30, '25.50', { ref: 'A', on: '2026-05-05' }),
      claim('GOEM', 30, '25.50', { ref: 'C' }),
      claim('GOEM', 30, '25.50', { ref: 'B' }),
    ];
    await expectVerdicts(
      { 'claims.csv': claims(...rows), 'paid.csv': PAID_60 },
      ['valid 30 2550'],
      ['partly-valid 10 850', 'already claimed 30 hours ($25.50) in claim B'],
      ['invalid 0 0', 'in claim C'],
    );
  });

  test('cannot have the same hours twice, although others are unpaid', async () => {
    const rows = [
      claim('GOEM', 10, '8.50', { span: '40,50' }),
      claim('GOEM', 10, '8.50', { ref: 'C-2', span: '45,55' }),
    ];
    const ledger = await ledgerWith({ 'claims.csv': claims(...rows), 'paid.csv': PAID_60 });
    const [, second] = await ledger.list();
    expect(await ledger.call('claim', { road: 'PVRR', id: second.id })).toMatchObject({
      validHours: 5,
      validCents: 425,
      validSpans: [{ start: '2026-03-03T02:00', end: '2026-03-03T07:00' }],
      others: [{ reference: 'C-1' }],
      evidence: ['claims.csv', 'claims.csv', 'feed.txt', 'feed.txt', 'paid.csv', 'rates.csv'].map((file) => ({ file })),
    });
  });
});

describe('a reclaim', () => {
  // NS has PVRR's car for 100 hours.
  const OURS = { car: 'PVRR 500' };
  const OUR_CAR = {
    'feed.txt': feed('PVRR000500-L-PVRRNS  380000-2603021040-A-V-A', 'PVRR000500-E-NS  PVRR380000-2603061405-A-V-A'),
    'rates.csv': 'mark,loaded_hour_rate,empty_hour_rate\nPVRR,0.50,0.50\n',
  };
  const overpaid = (...more) => ({ ...OUR_CAR, 'paid.csv': statement(line('NS', 120, '60.00', OURS), ...more) });
  const deduction = (hours, amount, ref = '') => line('NS', -hours, `-${amount}`, { ...OURS, type: 'reclaim', ref });
  // CSXT has GOEM 1234 for 20 hours between PVRR and UP.
  const THROUGH = feed(RECEIPT, DELIVERY.replace('-E-', '-L-'), 'GOEM001234-L-CSXTUP  380000-2603071000-A-V-A');
  const SWITCH = { 'feed.txt': THROUGH, 'switching.csv': 'switch_road,service\nCSXT,I\n' };
  const FREE_TIME = { 'feed.txt': THROUGH, 'agreements.csv': 'road,counterparty,free_hours\nCSXT,PVRR,12\n' };
  // The car waits empty at its loading point for 48 hours.
  const ASSIGNED = {
    ...OUR_CAR,
    'feed.txt': feed('PVRR000500-E-PVRRNS  380000-2603021040-A-V-A', 'PVRR000500-L-NS  PVRR380000-2603061405-A-V-A'),
    'paid.csv': statement(line('NS', 100, '50.00', OURS)),
    'assignments.csv': 'mark,road,splc\nPVRR,NS,380000\n',
    'events.txt': [
      '#NS      0001TRAIN102603181200RRDC    /',
      '*0001NS  380000000202603041045072          Y                ',
      '+PVRR000500E',
      '=0001SUM0001',
      '$0001EOMæ',
    ].join('\n'),
  };
  const POSTED = message('TRAIN28', 2, ['812CSXT380000PVRR2603061405GOEM001234:L2603071000'], '2605070600');

  // biome-ignore format: one case to a line
  test.each([
    ['of an overpayment', claim('NS', 20, '10.00', OURS), overpaid(), 'valid 20 1000', 'It overpaid $10.00'],
    ['of more than was overpaid', claim('NS', 30, '15.00', OURS), overpaid(), 'partly-valid 20 1000?', 'NS’s own'],
    ['with no payment on our car', claim('NS', 20, '10.00', OURS), OUR_CAR, 'unproven 0 0', 'NS’s payments'],
    ['of a switch that was not posted', claim('CSXT', 20, '17.00'), SWITCH, 'valid 20 1700?', 'Rule 5 transfer that Railinc did not post'],
    ['of a switch, shown as paid', claim('CSXT', 20, '17.00'), { ...SWITCH, 'paid.csv': statement(line('CSXT', 20, '17.00')) }, 'valid 20 1700'],
    ['of a switch that was posted', claim('CSXT', 20, '17.00'), { ...SWITCH, 'posted.txt': POSTED }, 'invalid 0 0', 'already posted'],
    ['of free time', claim('CSXT', 20, '17.00'), FREE_TIME, 'partly-valid 12 1020?', 'free time'],
    ['of free time on our car', claim('NS', 48, '24.00', OURS), { ...OUR_CAR, 'paid.csv': statement(line('NS', 100, '50.00', OURS)), 'agreements.csv': 'road,counterparty,free_hours\nNS,PVRR,48\n' }, 'valid 48 2400'],
    ['of free time from another road', claim('CSXT', 12, '10.20'), { ...FREE_TIME, 'agreements.csv': 'road,counterparty,free_hours\nCSXT,UP,12\n' }, 'invalid 0 0?', 'CSXT’s own'],
    ['of another road’s hours', claim('CSXT', 12, '10.20', { span: '200,212' }), FREE_TIME, 'invalid 0 0', 'UP from 2026-03-07 10:00'],
    ['with no rate', claim('CSXT', 12, '10.20'), { ...FREE_TIME, 'rates.csv': null }, 'unproven 0 0', 'a rate'],
    ['of hours that we had', claim('NS', 20, '17.00', { span: '40,60' }), {}, 'invalid 0 0', 'PVRR from 2026-03-02 10:40'],
    ['on a car left off its statement', claim('NS', 20, '10.00', OURS), { ...OUR_CAR, 'paid.csv': statement(line('NS', 5, '2.50', { car: 'PVRR 9' })) }, 'invalid 0 0?', 'pays nothing'],
    ['of a rate paid too high', claim('NS', 100, '5.00', OURS), { ...OUR_CAR, 'paid.csv': statement(line('NS', 100, '55.00', OURS)) }, 'valid 0 500'],
    ['of a switch that the feeds cannot show', claim('CSXT', 20, '17.00'), { ...SWITCH, 'feed.txt': feed(RECEIPT, DELIVERY) }, 'unproven 0 0', 'Rule 5 depends'],
    ['of free time after the last advice', claim('CSXT', 12, '10.20'), { ...FREE_TIME, 'feed.txt': feed(RECEIPT, DELIVERY) }, 'valid 12 1020?', 'when the car left CSXT'],
    ['under Rule 22 without the events', claim('NS', 20, '10.00', OURS), { ...ASSIGNED, 'events.txt': null, 'assignments.csv': 'mark,road,splc\nPVRR,NS,472000\n' }, 'unproven 0 0', 'Rule 22 depends'],
    ['under Rule 22', claim('NS', 60, '30.00', OURS), ASSIGNED, 'partly-valid 48 2400', 'Rule 22 at the loading point'],
    ['by the owner', claim('GOEM', 12, '10.20', { type: 'reclaim' }), {}, 'invalid 0 0', 'paid no hire'],
  ])('%s', async (_, row, files, verdict, words) => {
    await expectVerdicts({ 'claims.csv': claims(row), ...files }, [verdict, words]);
  });

  test('is priced at our rate, and gives no other', async () => {
    const files = {
      ...FREE_TIME,
      'rates.csv': 'mark,road,loaded_hour_rate,empty_hour_rate\nGOEM,PVRR,0.85,0.85\nGOEM,CSXT,1.11,1.11\n',
      'paid.csv': statement(line('CSXT', 20, '22.20')),
    };
    const [{ reason }] = await expectVerdicts({ ...files, 'claims.csv': claims(claim('CSXT', 12, '15.00')) }, [
      'partly-valid 12 1020',
    ]);
    expect(reason.match(/\$[\d.]+\d/g)).toEqual(['$15.00', '$10.20']);
  });

  test('is refused the day after the window in Settings', async () => {
    const rows = [
      claim('NS', 5, '2.50', { ...OURS, on: '2026-04-30' }),
      claim('NS', 5, '2.50', { ...OURS, ref: 'C-2', on: '2026-05-01' }),
    ];
    const ledger = await ledgerWith({ ...overpaid(), 'claims.csv': claims(...rows) });
    await ledger.call('saveSettings', { changes: { reclaimWithinDays: 30, answerWithinDays: 7 } });
    expect(await ledger.list()).toMatchObject([
      { verdict: 'valid', answerBy: '2026-05-07', overdue: true },
      {
        verdict: 'invalid',
        answerBy: '2026-05-08',
        overdue: false,
        reason: expect.stringContaining('ended on 2026-04-30'),
      },
    ]);
  });

  test('comes as a statement line, received on the day of its import', async () => {
    const ledger = await ledgerWith(overpaid(deduction(20, '10.00', 'R-9')));
    await ledger.importFiles({ 'again.csv': statement(deduction(20, '10.00')) });
    expect(await ledger.list()).toMatchObject([
      {
        type: 'reclaim',
        claimant: 'NS',
        reference: 'R-9',
        hours: 20,
        cents: 1000,
        deductedCents: 1000,
        verdict: 'valid',
        received: '2026-05-08',
        answerBy: '2026-07-07',
      },
    ]);
  });

  test('is ours only when the line takes money from us, and is not reversed', async () => {
    const taken = (payer, party, amount) => line(payer, -12, amount, { type: 'reclaim', party });
    const lines = [
      taken('CSXT', 'PVRR', '-10.20'),
      taken('CSXT', 'UP', '-3.00'),
      taken('CSXT', '', '-4.00'),
      taken('PVRR', 'NS', '-5.00'),
      taken('UP', 'PVRR', '-6.00'),
      taken('UP', 'PVRR', '6.00'),
    ];
    await expectVerdicts({ ...FREE_TIME, 'paid.csv': statement(...lines) }, ['valid 12 1020?']);
  });

  test.each(['r-9', '', 'INV-77'])('is one claim with its deduction under the reference "%s"', async (ref) => {
    const ledger = await ledgerWith({
      ...overpaid(),
      'claims.csv': claims(claim('NS', 20, '10.00', { ...OURS, ref: 'R-9' })),
    });
    const [{ id }] = await ledger.list();
    await ledger.importFiles({ 'april.csv': statement(deduction(20, '10.00', ref)) });
    expect(await ledger.list()).toMatchObject([
      { id, reference: 'R-9', received: '2026-05-04', deductedCents: 1000, verdict: 'valid' },
    ]);
  });

  test('comes in a 414', async () => {
    const edi = interchange414([control414({ purpose: 32, description: 7 }), ...car414('CV*L***H*20****10')]);
    const ledger = await ledgerWith({ 'paid.csv': statement(line('PVRR', 120, '102.00')), 'theirs.edi': edi });
    expect(await ledger.list({ road: 'GOEM' })).toMatchObject([
      { claimant: 'PVRR', hours: 20, deductedCents: 1000, verdict: 'valid', validCents: 1000 },
    ]);
    expect(await ledger.list()).toEqual([]);
  });

  test('that is deducted twice is valid once', async () => {
    const files = {
      ...overpaid(deduction(20, '10.00', 'R-9'), deduction(20, '10.00', 'R-9')),
      'claims.csv': claims(claim('NS', 20, '10.00', { ...OURS, ref: 'R-9' })),
    };
    await expectVerdicts(files, ['valid 20 1000'], ['invalid 0 0', 'already claimed']);
  });
});

describe('the claims table', () => {
  test('keeps cars and claimants apart, ignores a resent file, and takes a correction', async () => {
    const rows = [
      claim('GOEM', 70, '59.50', { ref: '0042' }),
      claim('GOEM', 5, '4.25', { ref: '0042', car: 'GOEM 2' }),
      claim('NS', 5, '4.25', { ref: '0042' }),
    ];
    const ledger = await ledgerWith({ 'claims.csv': claims(...rows), 'paid.csv': PAID_60 });
    const ids = (await ledger.list()).map(({ id }) => id);
    expect(new Set(ids).size).toBe(3);
    expect(await ledger.importFiles({ 'resent.csv': claims(...rows.toReversed()) })).toMatchObject({
      added: 0,
      repeated: 3,
    });
    await ledger.importFiles({ 'corrected.csv': claims(claim('GOEM', 40, '34.00', { ref: '42' })) });
    expect((await ledger.list()).map(({ id }) => id).sort()).toEqual(ids.sort());
    expect((await ledger.list({ claimant: 'GOEM', car: 'GOEM 1234' })).map(brief)).toEqual(['valid 40 3400']);
    expect(await ledger.call('claims', { road: 'PVRR', claimant: 'GOEM', limit: 1 })).toMatchObject({
      count: 2,
      cents: 3825,
      claims: [{}],
      claimants: ['GOEM', 'NS'],
      counts: { unanswered: 3, answered: 0, valid: 1, invalid: 1, unproven: 1 },
    });
    expect(await ledger.list({ search: 'goem 2' })).toHaveLength(1);
    expect(await ledger.list({ search: 'ns' })).toHaveLength(1);
    expect(await ledger.list({ road: 'CSXT' })).toEqual([]);
  });

  test('takes a typed row', async () => {
    const ledger = await ledgerWith({ 'paid.csv': PAID_60 });
    const cells = {
      claimant: 'goem',
      road: 'PVRR',
      car: 'GOEM 1234',
      month: '2026-03',
      hours: '40',
      amount: '34',
      reference: 'T/1',
      received: '2026-05-04',
    };
    await ledger.call('editTable', { table: 'claims', cells });
    const [typed] = await ledger.list();
    expect(await ledger.call('claim', { road: 'PVRR', id: typed.id })).toMatchObject({
      type: 'claim',
      verdict: 'valid',
      validCents: 3400,
    });
  });

  test('is filled through a mapping that gives what the sender leaves out', async () => {
    const ledger = await ledgerWith({ 'paid.csv': PAID_60 });
    const [column, constant] = [(column) => ({ from: 'column', column }), (value) => ({ from: 'constant', value })];
    const theirs = {
      name: 'GOEM',
      layout: { type: 'delimited', delimiter: ',' },
      header: ['Claimant', 'Unit', 'Earned', 'Short', 'Due'],
    };
    const shared = { car: column(2), month: column(3), hours: column(4), amount: column(5) };
    const fields = {
      ...shared,
      claimant: constant('GOEM'),
      road: constant('PVRR'),
      reference: constant('Audit'),
      received: { from: 'asked' },
    };
    await ledger.call('saveMapping', { mapping: { ...theirs, table: 'claims', fields } });
    const paths = writeFiles(ledger.folder, { 'theirs.csv': `${theirs.header}\nGOEM,GOEM 1234,2026-03,40,34.00\n` });
    expect(await ledger.call('previewFile', { path: paths[0] })).toMatchObject({ mapping: { table: 'claims' } });
    const { importId } = await ledger.call('import', { paths, answers: { received: '2026-05-04' } });
    expect(await ledger.list()).toMatchObject([
      { reference: 'Audit', answerBy: '2026-07-03', verdict: 'valid', validCents: 3400 },
    ]);

    await ledger.call('removeImport', { id: importId });
    expect(await ledger.list()).toEqual([]);
    const asPayments = { ...theirs, table: 'statement', fields: { ...shared, payer: constant('PVRR') } };
    await ledger.call('saveMapping', { mapping: asPayments, replace: true });
    expect(JSON.stringify(await ledger.call('import', { paths }))).toContain('names a claimant');
  });

  test('is never taken for a statement, nor a statement for it', async () => {
    const ledger = await ledgerWith({
      'paid.csv':
        'car,payer,month,hours,amount,reference,received,road\nGOEM 1234,PVRR,2026-03,60,51.00,X,2026-05-04,PVRR\n',
    });
    const sent = ledger.importFiles({
      'theirs.csv': 'claimant,payer,car,month,hours,amount\nGOEM,PVRR,GOEM 1234,2026-03,40,34.00\n',
    });
    expect(JSON.stringify(await sent.catch(({ message }) => message))).toContain(
      'claims table, but it has no reference or received',
    );
    await ledger.importFiles({ 'claims.csv': claims(claim('GOEM', 40, '34.00')) });
    expect((await ledger.list()).map(brief)).toEqual(['valid 40 3400']);
  });
});

describe('an answer', () => {
  const answer = (ledger, more) => ledger.call('answerClaims', { road: 'PVRR', ...more });

  test('counts for what was agreed, and stays when its import is removed', async () => {
    const ledger = await ledgerWith({ 'paid.csv': PAID_60 });
    const { importId } = await ledger.importFiles({ 'first.csv': claims(claim('GOEM', 40, '34.00')) });
    await answer(ledger, { references: ['C-1'], cents: 850 });
    await ledger.importFiles({ 'second.csv': claims(claim('GOEM', 40, '34.00', { ref: 'C-2', on: '2026-05-06' })) });
    const expected = [
      { reference: 'C-1', verdict: 'valid', answer: { agreedCents: 850, validCentsNow: null } },
      {
        validHours: 30,
        validCents: 2550,
        answer: null,
        reason: expect.stringContaining('10 hours ($8.50) in claim C-1'),
      },
    ];
    expect(await ledger.call('claims', { road: 'PVRR' })).toMatchObject({ claims: expected, toPayCents: 850 });
    await ledger.call('removeImport', { id: importId });
    expect(await ledger.list()).toMatchObject(expected);
    expect(await ledger.call('verify', {})).toEqual({ ok: true, problems: [] });
  });

  test('to a deduction stands when its letter is entered later', async () => {
    const deducted = statement(line('CSXT', -12, '-10.20', { type: 'reclaim', party: 'PVRR' }));
    const ledger = await ledgerWith({
      'agreements.csv': 'road,counterparty,free_hours\nCSXT,PVRR,12\n',
      'paid.csv': deducted,
    });
    const [{ id }] = await ledger.list();
    await answer(ledger, { ids: [id] });
    await ledger.importFiles({ 'claims.csv': claims(claim('CSXT', 12, '10.20')) });
    expect(await ledger.list()).toMatchObject([{ id, answer: { agreedCents: 1020, toPayCents: 0 } }]);
    await ledger.importFiles({ 'raised.csv': claims(claim('CSXT', 20, '17.00')) });
    expect(await ledger.list()).toMatchObject([{ cents: 1700, verdict: 'invalid', answer: null }, { id }]);
  });
});

test('a claim for hours that a transfer moved names the road that got them, and cites the transfer', async () => {
  const files = {
    'transfer.txt': message('TRAIN28', 2, ['802PVRR380000NS  2603021040GOEM001234:L2603041040'], '2603280600'),
    'paid.csv': statement(line('PVRR', 52, '44.20')),
    'claims.csv': claims(claim('GOEM', 48, '40.80')),
  };
  const ledger = await ledgerWith(files);
  const [found] = await ledger.list();
  expect(brief(found)).toBe('invalid 0 0');
  expect(found.reason).toContain('liability to NS from 2026-03-02 10:40 under Rule 5');
  expect(found.reason).not.toContain('The hours claimed are already paid');
  expect(JSON.stringify(await ledger.call('claim', { road: 'PVRR', id: found.id }))).toContain('transfer.txt');
});

test.each(['claim', 'reclaim'])('a %s that may counter the road’s own deduction is not refused for sure', (type) =>
  expectVerdicts(
    {
      'paid.csv': statement(line('PVRR', 100, '85.00'), line('PVRR', -50, '-42.50', { type: 'reclaim' })),
      'claims.csv': claims(claim('GOEM', 50, '42.50', { type })),
    },
    ['invalid 0 0?', 'may be a counter-reclaim'],
  ),
);
