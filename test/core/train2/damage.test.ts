import { expect, test } from 'vitest';
import { carName } from '../../../core/common/car.ts';
import { advice62, DETAIL, FEED, group61, header, message, overwrite, readLines } from './feeds.ts';

const OTHER = '+UP  000007E';
const GOEM = 'GOEM 1234';
const of61 = (...records: string[]) => [header(61), ...records];
const of62 = (...records: string[]) => [header(62), ...records];

test.each([
  ['a bad time', of62(overwrite(advice62(1), 36, '99'), '$0001EOM'), [GOEM], false],
  ['a record that stops after its car', of62(advice62(1).slice(0, 15), '$0001EOM'), [GOEM], false],
  ['a record that stops inside its car', of62(advice62(1).slice(0, 14), '$0001EOM'), [], true],
  ['a bad car', message(61, group61(1), '+GOEM00X234L', OTHER), [], true],
  ['a digit too many', message(61, group61(1), '+GOEM0011234L'), [], true],
  ['a bad status', message(61, group61(1), '+GOEM001234?', OTHER), [GOEM], false],
  ['a bad group record', message(61, overwrite(group61(1), 22, '99'), DETAIL, OTHER), [GOEM, 'UP 7'], false],
  ['a lost start character', message(61, group61(1), DETAIL.slice(1), OTHER), [GOEM], true],
  ['a lost group record', of61(DETAIL, '=0001SUM0001', '$0001EOM'), [GOEM], true],
  ['two groups run together', of61(group61(1), DETAIL, OTHER, '=0002SUM0001', '$0002EOM'), [GOEM, 'UP 7'], true],
  ['no summary and a gap', of61(group61(1), DETAIL, group61(3), OTHER, '=0003SUM0001', '$0003EOM'), [GOEM], true],
  ['no summary', of61(group61(1), DETAIL, '$0001EOM'), [], true],
  ['a lost detail', of61(group61(1), DETAIL, '=0001SUM0002', '$0001EOM'), [], true],
  ['a lost group', of62(advice62(1), advice62(3), '$0003EOM'), [], true],
  ['a lost group and a repeated one', of62(advice62(1), advice62(1), advice62(3), '$0003EOM'), [], true],
  ['a lost group and no count', of62(advice62(1), advice62(3), '$00X3EOM'), [], true],
  ['no trailer', of62(advice62(1)), [], true],
])('the damage from %s', (_, lines, cars, hasUnknownCars) => {
  const { damage } = readLines(lines).envelopes[0];
  expect({ ...damage, cars: damage.cars.map(carName) }).toEqual({ lastLine: lines.length, cars, hasUnknownCars });
});

test.each([
  ['a whole feed', FEED],
  ['garbled trailer text', of62(advice62(1), '$0001EXM')],
  ['a low trailer count', of62(advice62(1), advice62(2), '$0001EOM')],
  ['a low summary count', of61(group61(1), DETAIL, OTHER, '=0001SUM0001', '$0001EOM')],
  ['groups out of order', of62(advice62(2), advice62(1), '$0002EOM')],
  ['a repeated group', of62(advice62(1), advice62(1), advice62(2), '$0002EOM')],
  ['a stray line', of62(advice62(1), 'Page 2', advice62(2), '$0002EOM')],
])('%s is no damage', (_, lines) => {
  const { envelopes } = readLines(lines);
  expect(envelopes.length).toBeGreaterThan(0);
  expect(envelopes.filter((envelope) => 'damage' in envelope)).toEqual([]);
});
