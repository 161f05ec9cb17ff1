import { describe, expect, test } from 'vitest';
import { claim, offer, receipt, switching } from '../../support/reports.ts';
import { transfer } from '../../support/story.ts';
import { emptied, posted, timeOnLine } from '../replay/transfers/cars.ts';
import { on } from './drafting.ts';

const IN = '03-01 10:00';
const rows = [switching('BBB', 'T')];
const record = (action, relief, splc = '471974000') =>
  `BBB ${splc}20260301100080${action}          P +GOEM0000001234${relief}`;

describe('a transfer of 168 hours, where the first 120 are earned', () => {
  const OVER = [timeOnLine(`AAA L ${IN}`, 'AAA E 03-08 10:00'), posted(80, 'BBB AAA', IN, 'L 03-08 10:00')];
  const [DELETE, ADD] = [record(1, 'L202603081000AAA'), record(2, 'L202603061000AAA')];
  const draft = (today, answers, options = { rows }, facts = OVER) =>
    on(today, facts, options).finding('rule5-over-limit', answers);

  test('is deleted as it was reported, and then reported rightly', () => {
    expect(draft('03-20').records).toEqual([DELETE, ADD]);
  });

  test('keeps its 120 hours where the switching table is empty', () => {
    expect(draft('03-20', {}, {}).records).toEqual([DELETE, ADD]);
  });

  test('is not deleted unasked once the 25 days of the corrected transfer are over', () => {
    expect(draft('03-31').records).toEqual([DELETE, ADD]);
    expect(draft('04-01')).toMatchObject({ hindrance: 'late', why: expect.stringContaining('gives up 120 hours') });
    const { records, warnings } = draft('04-01', { posted: 'delete' });
    expect(records).toEqual([DELETE]);
    expect(warnings).toContainEqual(expect.stringContaining('gives up 120 hours'));
  });

  test('keeps its responsible road, and its hours, where the ledger does not show the line haul', () => {
    const facts = [timeOnLine(`AAA L ${IN}`, 'CCC E 03-08 10:00'), posted(85, 'BBB UP', IN, 'L 03-08 10:00')];
    const behind = (today) => draft(today, {}, { rows: [...rows, switching('AAA', 'I')] }, facts);
    expect(behind('03-20').summary).toContain('type 85 to UP, 2026-03-01 10:00 to 2026-03-06 10:00');
    expect(behind('04-01')).toMatchObject({ hindrance: 'late' });
  });

  test('cannot be deleted by the road that it charges', () => {
    expect(draft('03-20', {}, { rows, road: 'AAA' })).toMatchObject({
      hindrance: 'no-message',
      why: expect.stringContaining('Only BBB, which reported the transfer, can delete it. Ask BBB'),
    });
  });

  test("has the SPLC of the road's own request, and an imported delete is known", () => {
    const request = (more) => claim(80, 'BBB AAA', IN, 'L 03-08 10:00', null, { splcSuffix: '123', ...more });
    const facts = [...OVER, request({ sent: '03-18 05:00' })];
    const { records, sentBefore } = draft('03-20', {}, { rows }, facts);
    expect([records, sentBefore]).toEqual([[DELETE, ADD].map((one) => one.replace('974000', '974123')), undefined]);
    const deleted = [...facts, request({ action: 'delete', sent: '03-19 05:00' })];
    expect(draft('03-20', {}, { rows }, deleted).sentBefore).toContain('2026-03-19');
  });
});

describe('a transfer to the wrong road', () => {
  const STAY = [timeOnLine(`AAA L ${IN}`, 'AAA E 03-03 20:00'), emptied('03-03 10:00')];
  const WRONG = [...STAY, posted(80, 'BBB CCC', IN, 'L 03-03 10:00', 'E 03-03 20:00')];
  const to = (action, road) => record(action, `L202603031000${road} E202603032000`);

  test('goes to the right one', () => {
    expect(on('03-20', WRONG, { rows }).finding('rule5-wrong-road').records).toEqual([to(1, 'CCC'), to(2, 'AAA')]);
  });

  test('is still deleted when it is too late to charge the right one', () => {
    const { records, warnings } = on('03-29', WRONG, { rows }).finding('rule5-wrong-road');
    expect(records).toEqual([to(1, 'CCC')]);
    expect(warnings).toContainEqual(expect.stringContaining('The last day to report it was 2026-03-28'));
  });

  test('needs the road from the clerk where the switching table is empty', () => {
    const told = on('03-20', WRONG);
    expect(told.finding('rule5-wrong-road')).toMatchObject({ hindrance: 'needs-value' });
    expect(told.finding('rule5-wrong-road', { responsible: 'AAA' }).records).toEqual([to(1, 'CCC'), to(2, 'AAA')]);
  });

  test('one that ends after the delivery is cut back to it', () => {
    const facts = [...STAY, posted(80, 'BBB AAA', IN, 'L 03-03 10:00', 'E 03-04 20:00')];
    expect(on('03-20', facts, { rows }).finding('rule5-outside-possession').records).toEqual([
      record(1, 'L202603031000AAA E202603042000'),
      to(2, 'AAA'),
    ]);
  });

  test('of two that overlap, the sound one is kept', () => {
    const second = posted(80, 'BBB AAA', '03-02 10:00', 'L 03-03 10:00', null, { sent: '03-19 06:00' });
    const facts = [...STAY, posted(80, 'BBB AAA', IN, 'L 03-03 10:00', 'E 03-03 20:00'), second];
    expect(on('03-20', facts, { rows }).finding('rule5-overlap').records).toEqual([
      record(1, 'L202603031000AAA').replace('202603011000', '202603021000'),
    ]);
  });
});

test('a transfer for a car that was never loaded is only deleted', () => {
  const facts = [timeOnLine(`AAA E ${IN}`, 'AAA E 03-03 10:00'), posted(80, 'BBB AAA', IN, 'E 03-03 10:00')];
  expect(on('03-20', facts, { rows }).finding('rule5-not-loaded').records).toEqual([record(1, 'E202603031000AAA')]);
});

test('a correction repeats a nine-digit SPLC, and can change its last digits', () => {
  const told = on('03-02', [receipt(IN, 'AAA BBB', 'L', { splcSuffix: '123' })]);
  const places = (answers) => told.report(answers).records.map((one) => one.slice(4, 13));
  expect(places({ at: '2026-03-01 08:00' })).toEqual(['471974123', '471974123']);
  expect(places({ splc: '471974456' })).toEqual(['471974123', '471974456']);
  expect(places({ splc: '380000' })).toEqual(['471974123', '380000000']);
  expect(told.report({ splc: '000471974' })).toMatchObject({ hindrance: 'needs-value' });
});

describe('Rule 15', () => {
  const CONTACTS = {
    offeringOfficer: 'A. Lee',
    offeringTelephone: '555-0100',
    receivingOfficer: 'Yardmaster',
    receivingTelephone: '555-0199',
  };
  // §5.9.1, after the group number: holder, SPLC, time, type, action, train, delinquent road, authorization, contacts.
  const offerRecord = (time, action) =>
    `BBB 471974${time}82${action}:${' '.repeat(10)}CCC :     ${'A. LEE'.padEnd(30)}${'YARDMASTER'.padEnd(30)}${'555-0100'.padEnd(25)}555-0199 +GOEM001234L`;
  const OFFER = offer(82, 'BBB CCC', '03-02 09:40', { sent: '03-02 10:00' });
  const STAY = timeOnLine(`AAA L ${IN}`, 'CCC L 03-04 10:00');

  test('the holding road deletes a denied offer by the time that the offer stated', () => {
    const denial = offer(89, 'BBB CCC', '03-02 09:40', { sent: '03-02 11:00' });
    const facts = [STAY, OFFER, denial, transfer(82, 'BBB CCC', '03-02 10:00', 'L 03-04 10:00')];
    const draft = (answers, road = 'BBB') => on('03-05', facts, { road }).finding('rule15-denied', answers);
    expect(draft(CONTACTS).records).toEqual([offerRecord('2603020940', 1)]);
    for (const offeringOfficer of ['', 'A'.repeat(31), 'Lée', 'A*0001'])
      expect(draft({ ...CONTACTS, offeringOfficer })).toMatchObject({ hindrance: 'needs-value' });
    expect(draft(CONTACTS, 'CCC').why).toContain('Only BBB');
  });

  test('an offer that was never posted is made again only while the car is held', () => {
    const answers = { ...CONTACTS, at: '2026-03-05 08:00' };
    const draft = (custodyPeriod) => on('03-05', [custodyPeriod, OFFER]).finding('rule15-missing', answers);
    expect(draft(timeOnLine(`AAA L ${IN}`)).records).toEqual([offerRecord('2603050800', 2)]);
    expect(draft(STAY)).toMatchObject({ hindrance: 'late' });
  });
});
