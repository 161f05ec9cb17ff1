import { describe, expect, test } from 'vitest';
import { delivery, EVENT, junction, movement, moving, overruled, receipt, reported } from '../../../support/reports.ts';
import { advice } from '../../../support/story.ts';
import { chain, setAside, tell } from './replayed.ts';

const inbound = reported('03-02 08:00', 'NS PVRR');
const INBOUND = '03-02 08:00 NS PVRR V';
const onOurLine = moving('PVRR', ['03-03 08:00', '03-04 08:00', '03-05 08:00'], 'E');
const onTheirs = moving('CSXT', ['03-08 10:00', '03-08 18:00', '03-09 06:00'], 'U');

describe('gaps (§6.3.3)', () => {
  const gapOf = (rows) => tell([inbound, onOurLine, onTheirs], { rows }).replay().lcsChain.at(-1);

  test('a gap is closed one minute before the first event on the new road, with the last known status', () => {
    expect(chain([inbound, onOurLine, onTheirs])).toEqual([INBOUND, '03-08 09:59 PVRR CSXT G']);
    expect(gapOf([])).toMatchObject({ step: 'gap', status: 'E', splc: '999999' });
  });

  test("it takes the two roads' nearest junction (§6.3.5)", () => {
    const rows = ['100000', '510000'].map((splc) => junction('PVRR CSXT', { splc }));
    expect(gapOf([...rows, junction('PVRR NS', { splc: '500000' })]).splc).toBe('510000');
  });

  test('two events are no continuity, unless the setting says so', () => {
    const facts = [inbound, onOurLine, onTheirs.slice(0, 2)];
    expect(chain(facts)).toEqual([INBOUND]);
    expect(chain(facts, { settings: { continuityReports: 2 } })).toEqual([INBOUND, '03-08 09:59 PVRR CSXT G']);
  });

  test('an event that does not locate the car does not count (§11)', () => {
    const estimate = movement('03-09 06:00', 'CSXT', EVENT.estimate);
    expect(chain([inbound, onOurLine, onTheirs.slice(0, 2), estimate])).toEqual([INBOUND]);
  });

  test('it waits 120 hours for a report', () => {
    expect(chain([inbound, onOurLine, onTheirs], { today: '03-13 09:59' })).toEqual([INBOUND]);
    expect(chain([inbound, onOurLine, onTheirs], { today: '03-13 10:00' })).toHaveLength(2);
  });

  test('two interchanges that connect close the gap before them', () => {
    const onward = [receipt('03-08 10:00', 'CSXT UP'), delivery('03-10 10:00', 'UP BNSF')];
    expect(chain([inbound, onOurLine, onward]).slice(1, 3)).toEqual([
      '03-08 09:59 PVRR CSXT G',
      '03-08 10:00 CSXT UP R',
    ]);
  });

  test('a car that leaves for one road and returns from another has no gap', () => {
    const own = [delivery('03-05 09:00', 'PVRR CSXT'), receipt('03-20 09:00', 'UP PVRR')];
    expect(chain([inbound, onOurLine, own])).toEqual([INBOUND, '03-05 09:00 PVRR CSXT D', '03-20 09:00 UP PVRR R']);
  });

  test("a movement in an interchange's minute falls on its own road's side (§6.3.5)", () => {
    const facts = [inbound, movement('03-02 08:00', 'PVRR'), movement('03-02 08:00', 'NS', EVENT.arrival)];
    expect([chain(facts), setAside(facts)]).toEqual([[INBOUND], []]);
  });

  test('early events on the receiving road do not cost it its receipt', () => {
    const facts = [moving('PVRR', ['03-02 06:00', '03-02 07:00']), receipt('03-02 08:00', 'NS PVRR')];
    expect(chain(facts)).toEqual(['03-02 08:00 NS PVRR R']);
  });
});

describe('illogical reports (§6.3.3)', () => {
  test('a delivery after which the car keeps moving on the delivering road', () => {
    const facts = [inbound, delivery('03-02 20:00', 'PVRR CSXT'), onOurLine];
    expect([chain(facts), setAside(facts)]).toEqual([[INBOUND], ['03-02 20:00 illogical']]);
  });

  test('a report between two roads that do not have the car', () => {
    const facts = [inbound, onOurLine, delivery('03-04 12:00', 'UP BNSF')];
    expect([chain(facts), setAside(facts)]).toEqual([[INBOUND], ['03-04 12:00 illogical']]);
  });

  test('one that Railinc ruled illogical, on events that the ledger lacks', () => {
    const report = delivery('03-06 10:00', 'PVRR CSXT');
    expect(setAside([inbound, report, overruled(report)])).toEqual(['03-06 10:00 ruled-illogical']);
  });

  test('never one that an advice confirms', () => {
    const facts = [inbound, delivery('03-02 20:00', 'PVRR CSXT'), advice('03-02 20:00', 'PVRR CSXT', 'L', 'D')];
    expect(chain([...facts, onOurLine.slice(0, 2)])).toEqual([INBOUND, '03-02 20:00 PVRR CSXT D']);
  });
});
