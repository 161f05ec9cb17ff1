import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../core/common/settings.ts';
import { SETTING_GUIDES } from '../../../core/common/settings-guide.ts';
import { readSetting } from '../../../db/settings/settings.ts';
import { DELIVERY, message, RECEIPT, ROAD_MONTH, scratchLedger } from '../../support/scratch.ts';

test('every setting is offered once', () => {
  expect(SETTING_GUIDES.map(({ name }) => name).sort()).toEqual(Object.keys(DEFAULT_SETTINGS).sort());
});

test('a setting changes results already computed, is logged, and is stored only while it differs', async () => {
  const ledger = scratchLedger();
  const groups = [RECEIPT, DELIVERY].map((group) => group.replace('GOEM', 'ABCX'));
  await ledger.importFiles({ 'feed.txt': message('TRAIN62', 1, groups) });
  const hours = async () => (await ledger.call('payables', ROAD_MONTH)).totalHours;
  expect(await hours()).toBe(0);
  await ledger.call('saveSettings', {
    changes: { ttxMarks: ['AB*'], claimThresholdCents: 5000, reclaimWithinDays: 90 },
  });
  expect(await hours()).toBe(100);
  await ledger.call('saveSettings', {
    changes: { claimThresholdCents: 2500, reclaimWithinDays: null, ttxMarks: ['AB*'] },
  });

  const log = await ledger.call('log', { action: 'setting changed', search: 'SHORTAGE $50.00' });
  expect(log).toMatchObject({ count: 2, actions: ['import', 'setting changed'] });
  expect(log.entries[0].detail).toBe('Claim a shortage over: from $50.00 to $25.00.');
  expect((await ledger.call('log', { action: 'setting changed' })).count).toBe(5);
  expect((await ledger.call('log', { search: '%' })).count).toBe(0);
  await ledger.close();
  const db = new Sqlite(ledger.ledgerPath);
  expect(readSetting(db, 'rules')).toEqual({ ttxMarks: ['AB*'] });
  db.close();
});

test.each([
  [{ terminalHours: null }, 'Terminal switch limit: Give a whole number from 1'],
  [{ terminalHours: 1.5 }, 'whole number'],
  [{ continuityReports: 0 }, 'whole number'],
  [{ claimThresholdCents: -1 }, 'dollars and cents'],
  [{ classOneRoads: ['UP*'] }, '"UP*" is not a reporting mark'],
  [{ classOneRoads: 4 }, 'a list of marks'],
  [{ firstPenaltyAfterDays: 90, secondPenaltyAfterDays: 60 }, 'must start after'],
  [{ adjustWithinDays: 10 }, 'cannot end before'],
  [{ subscription: 'some' }, 'Give all or changes.'],
  [{ homeRoad: 'no' }, 'Give true or false.'],
  [{ silentDays: true }, 'whole number'],
  [{ hireAccountType: '1' }, 'two capital letters or digits'],
  [{ hireAccountName: null }, 'Hire account name: Give 1 to 300 characters'],
  [{ payableAccountCode: '12345678901' }, 'Give 1 to 10 characters'],
  [{ roadName: 7 }, 'characters on one line'],
  [{ road: 'P V' }, 'not a road mark'],
  [{ color: 1 }, 'color'],
])('%j is refused, with the changes beside it', async (changes, cause) => {
  const ledger = scratchLedger();
  await expect(ledger.call('saveSettings', { changes: { haulageDays: 30, ...changes } })).rejects.toThrow(cause);
  expect((await ledger.call('settings', {})).settings.haulageDays).toBe(60);
});
