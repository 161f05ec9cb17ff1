import { describe, expect, test } from 'vitest';
import { advice, rate, story, transfer } from '../../support/story.ts';

const receipt = advice('03-02 10:40', 'NS PVRR');
const delivery = advice('03-06 14:05', 'PVRR CSXT');
const kinds = (told, road) => told.findings(road).map(({ kind }) => kind);
const lines = ({ evidence }) => evidence.map(({ line }) => line).sort();

describe('conflicting-advice', () => {
  const later = { sent: '04-09 06:00' };

  test('prices the difference that the later message makes', () => {
    const told = story([receipt, advice('03-02 10:40', 'NS PVRR', 'E', 'V', later), delivery], {
      rows: [rate(900_000, 800_000)],
    });
    const [finding] = told.findings('PVRR');
    expect(finding).toMatchObject({ kind: 'conflicting-advice', hours: 100, cents: 1000, direction: 'none' });
    expect(lines(finding)).toEqual([1, 2]);
    expect(kinds(told, 'UP')).toEqual([]);
  });

  test('is raised for a different SPLC, though no hour moves', () => {
    const other = advice('03-02 10:40', 'NS PVRR', 'L', 'V', { splc: '380000' });
    expect(story([receipt, other]).findings('PVRR')).toMatchObject([
      { kind: 'conflicting-advice', hours: 0, cents: 0 },
    ]);
  });

  test('is raised for a transfer added twice with different ends, unless it was deleted between', () => {
    const later = { sent: '03-10 06:00' };
    const first = transfer(80, 'PVRR NS', '03-02 10:40', 'L 03-03 10:40', null, { sent: '03-09 06:00' });
    const second = transfer(80, 'PVRR NS', '03-02 10:40', 'L 03-04 10:40', null, { ...later, groupNumber: 2 });
    const deletion = transfer(80, 'PVRR NS', '03-02 10:40', 'L', null, { ...later, action: 'delete' });
    expect(story([receipt, first, second]).findings('PVRR')).toMatchObject([
      { kind: 'conflicting-advice', hours: 24, cents: 2040 },
    ]);
    expect(kinds(story([receipt, first, deletion, second]), 'PVRR')).toEqual([]);
  });
});

describe('broken-chain and no-opening', () => {
  test('a break concerns the road thought to have the car, and the owner', () => {
    const told = story([receipt, advice('03-06 14:05', 'UP BNSF')]);
    for (const road of ['PVRR', 'GOEM']) {
      expect(told.findings(road)).toMatchObject([
        { kind: 'broken-chain', hours: 100, cents: 8500, direction: 'none', unconfirmed: true },
      ]);
    }
    expect([kinds(told, 'BNSF'), kinds(told, 'UP')]).toEqual([[], ['no-opening']]);
  });

  test('leaving for one road and returning from another is normal for a user road', () => {
    expect(kinds(story([receipt, delivery, advice('03-20 00:00', 'UP PVRR')]), 'PVRR')).toEqual([]);
  });

  test('a return from another DDCT mark than the one we know is normal', () => {
    expect(
      kinds(story([receipt, advice('03-06 14:05', 'PVRR DSP8'), advice('03-20 00:00', 'SHP8 PVRR')]), 'PVRR'),
    ).toEqual([]);
  });

  test('a delivery with no receipt bills nothing, and says how much is in question', () => {
    const told = story([delivery]);
    expect(told.hire('PVRR')).toEqual([]);
    expect(told.findings('PVRR')).toMatchObject([{ kind: 'no-opening', hours: 134, cents: 11_390, direction: 'none' }]);
    expect(kinds(story([delivery], { month: '2026-04' }), 'PVRR')).toEqual([]);
  });

  test('a second delivery with no receipt between is a missing receipt too', () => {
    const told = story([receipt, delivery, advice('03-07 14:00', 'PVRR UP')]);
    expect(told.findings('PVRR')).toMatchObject([{ kind: 'no-opening', hours: 24 }]);
  });

  test('an owner needs no receipt, and an on-hand advice serves as one', () => {
    expect(kinds(story([advice('03-02 10:40', 'GOEM PVRR')]), 'GOEM')).toEqual([]);
    expect(kinds(story([advice('01-14 07:00', 'NS PVRR', 'L', 'H'), delivery]), 'PVRR')).toEqual([]);
  });
});

describe('on-hand-mismatch', () => {
  const analysis = { sent: '04-06 01:00' };

  test('Railinc has us liable for a car that a later advice has elsewhere', () => {
    const told = story([receipt, delivery, advice('03-02 10:40', 'NS PVRR', 'L', 'H', analysis)]);
    expect(told.findings('PVRR')).toMatchObject([{ kind: 'on-hand-mismatch', direction: 'owe', hours: 610 }]);
    expect(told.findings('CSXT')).toMatchObject([{ kind: 'on-hand-mismatch', direction: 'recover', hours: 610 }]);
    expect(told.hours).toEqual({ PVRR: 100, CSXT: 610 });
  });

  test('an advice from the analysis speaks for the end of the month before', () => {
    const february = advice('02-27 10:00', 'NS PVRR');
    const onHand = (more) => advice('02-27 10:00', 'NS PVRR', 'L', 'H', more);
    expect(story([february, delivery, onHand(analysis)]).findings('PVRR')).toMatchObject([
      { kind: 'on-hand-mismatch', hours: 610 },
    ]);
    expect(kinds(story([february, delivery, onHand({ sent: '03-06 01:00' })]), 'PVRR')).toEqual([]);
  });

  test('under Rule 15 it names the delinquent road, and after Rule 5 the switch road (§6.3.6)', () => {
    const offered = [
      receipt,
      transfer(82, 'PVRR MEG', '03-30 00:00'),
      advice('03-30 00:00', 'PVRR MEG', 'L', 'H', analysis),
    ];
    const switched = [
      receipt,
      transfer(80, 'PVRR NS', '03-02 10:40', 'L 03-07 10:40', null, { sent: '03-09 06:00' }),
      { ...receipt, code: 'H' },
    ];
    expect([kinds(story(offered), 'GOEM'), kinds(story(switched), 'PVRR')]).toEqual([[], []]);
  });
});

test('the K advice that ends a Rule 15 transfer is no delivery without a receipt', () => {
  const car = story([transfer(82, 'UP PVRR', '03-02 10:00'), advice('03-04 10:00', 'PVRR UP', 'L', 'K')]);
  expect(car.findings('PVRR')).toEqual([]);
});
