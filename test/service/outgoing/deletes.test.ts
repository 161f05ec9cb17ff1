import { expect, test } from 'vitest';
import { message, ROAD_MONTH } from '../../support/scratch.ts';
import { SWITCH, switchingMonth } from './month.ts';

const notice = (action, road, relief) => `80${action}PVRR352140${road}2603301040GOEM000001:${relief}`;
const details = ({ lines }) => lines.filter((line) => line.startsWith('+'));
const actions = ({ lines }) => lines.filter((line) => line.startsWith('*')).map((line) => line[32]);
const CORRECTED = '+GOEM0000000001L202604010915NS  E202604021605';

/** The switch is posted to UP in place of NS, and only up to 31 March. */
async function wronglyPosted() {
  const ledger = await switchingMonth();
  await ledger.importFiles({ 'wrong.txt': message('TRAIN28', 2, [notice(2, 'UP  ', 'L2603311040')], '2604060600') });
  return ledger;
}
const WRONG_ROAD = 'PVRR/2026-03/rule5-wrong-road/GOEM1/2026-03-30T10:40.PVRR.80';

test('two findings on one switch write one delete and one add, which read back and resolve both', async () => {
  const ledger = await wronglyPosted();
  const file = await ledger.write([SWITCH, WRONG_ROAD]);
  expect(actions(file)).toEqual(['1', '2']);
  expect(details(file)).toEqual(['+GOEM0000000001L202603311040UP'.padEnd(45), CORRECTED]);
  const imported = await ledger.call('import', { paths: [file.path] });
  expect(imported).toMatchObject({ added: 2, rejected: 0, files: [{ problems: [] }] });

  const answers = [notice(1, 'UP  ', 'L2603311040'), notice(2, 'NS  ', 'L2604010915:E2604021605')];
  await ledger.importFiles({ 'answers.txt': message('TRAIN28', 3, answers, '2604102359') });
  expect((await ledger.call('findings', { ...ROAD_MONTH, family: 'transfer', state: 'live' })).findings).toEqual([]);
});

test('keeping the posted transfer on one finding adds nothing to its replacement on the other', async () => {
  const ledger = await wronglyPosted();
  const file = await ledger.write([SWITCH, WRONG_ROAD], { answers: { [SWITCH]: { posted: 'rest' } } });
  expect(actions(file)).toEqual(['1', '2']);
});

test.each([
  [WRONG_ROAD, SWITCH],
  [SWITCH, WRONG_ROAD],
])('after a file for %s, the other finding is a repeat', async (first, second) => {
  const ledger = await wronglyPosted();
  await ledger.write([first]);
  expect((await ledger.preview([second])).items).toMatchObject([{ hindrance: 'repeat' }]);
});

test('the corrected transfer is not written again when only the delete has been posted', async () => {
  const ledger = await wronglyPosted();
  await ledger.write([WRONG_ROAD]);
  await ledger.importFiles({ 'gone.txt': message('TRAIN28', 3, [notice(1, 'UP  ', 'L2603311040')], '2604102359') });
  expect((await ledger.preview([SWITCH])).items).toMatchObject([{ hindrance: 'repeat' }]);
});
