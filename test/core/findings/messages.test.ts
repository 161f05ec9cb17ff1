import { expect, test } from 'vitest';
import { messageFindings } from '../../../core/findings/messages.ts';
import { at, MARCH } from '../../support/story.ts';

function envelope(number, more = {}) {
  const months = { firstMonth: MARCH, lastMonth: MARCH };
  return {
    source: 1,
    line: number,
    type: 'TRAIN62',
    origin: 'RRDC',
    destination: 'PVRR',
    number,
    sentAt: at('03-20 06:00'),
    ...months,
    faults: [],
    ...more,
  };
}
const numbered = (...numbers) => numbers.map((number) => envelope(number));
const nextDay = { sentAt: at('03-21 06:00') };

test('numbers run across types, wrap at 9999, and may arrive twice or a little out of order', () => {
  const envelopes = [...numbered(1, 9999, 9998, 1), envelope(3, { type: 'TRAIN28' }), envelope(2, nextDay)];
  expect(messageFindings(envelopes, MARCH)).toEqual([]);
});

test('each stream has one finding, which names its gaps', () => {
  const other = [envelope(1, { destination: 'NS' }), envelope(3, { destination: 'NS' })];
  const findings = messageFindings([...numbered(9998, 2, 4), ...other], MARCH);
  expect(findings.map(({ kind }) => kind)).toEqual(['missing-message', 'missing-message']);
  expect(findings[0].explanation).toContain('lacks messages 9999 to 0001 and message 0003.');
});

test('a gap in group numbers is a missing message, not a wrong count', () => {
  const findings = messageFindings(
    [envelope(1, { faults: [{ kind: 'group-gap', line: 4, expected: 3, found: 5 }] })],
    MARCH,
  );
  expect(findings).toMatchObject([{ kind: 'missing-message', evidence: [{ line: 4 }] }]);
  expect(findings[0].explanation).toContain('groups 0003 to 0004 of message 0001');
});

test('a message that its sender numbered 0000 is named so', () => {
  const faults = [
    { kind: 'group-gap', line: 4, expected: 3, found: 0 },
    { kind: 'trailer-count', line: 9, expected: 4, found: 3 },
  ];
  const [gap, count] = messageFindings([envelope(0, { faults })], MARCH);
  expect(gap.explanation).toContain('group 0000 of message 0000');
  expect(count.explanation).toContain('TRAIN62 message 0000');
});

test('a gap shows only in the months that it could touch', () => {
  expect([-1, 0, 1].map((months) => messageFindings(numbered(1, 3), MARCH + months).length)).toEqual([0, 1, 0]);
});

test.each(['summary-count', 'no-summary', 'trailer-count', 'no-trailer'])(
  '%s stands until a whole copy arrives',
  (kind) => {
    const faulty = envelope(1, { faults: [{ kind, line: 9, expected: 3, found: 2 }] });
    expect(messageFindings([faulty], MARCH)).toMatchObject([
      { kind: 'count-mismatch', car: null, evidence: [{ line: 9 }] },
    ]);
    expect(messageFindings([faulty, envelope(1, { source: 2 })], MARCH)).toEqual([]);
  },
);
