import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { isPaymentSetting } from '../../core/common/payment-settings.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../core/common/settings.ts';
import {
  formatSetting,
  orderFault,
  SETTING_GUIDES,
  type SettingGuide,
  valueFault,
} from '../../core/common/settings-guide.ts';
import { transaction } from '../../db/file/database.ts';
import { readSetting, settingsInForce, writeSetting } from '../../db/settings/settings.ts';
import { updateCoverage } from '../imports/coverage.ts';
import { road, text } from '../runtime/arguments.ts';
import { change, nothing, query } from '../runtime/define-call.ts';
import { Refusal } from '../runtime/failure.ts';
import type { Ledger } from '../runtime/ledger.ts';
import type { SettingChanges, SettingsReply } from './types.ts';

const MOST_MARKS = 1000;

const value = z.union([z.number(), z.null(), z.boolean(), text, z.array(text).max(MOST_MARKS)]);
const changes = z.strictObject({
  ...Object.fromEntries(SETTING_GUIDES.map(({ name }) => [name, value.exactOptional()])),
  road: road.exactOptional(),
}) as z.ZodType<SettingChanges, SettingChanges>;

function currentSettings({ db }: Ledger): SettingsReply {
  return { settings: { road: readSetting(db, 'road') ?? null, ...settingsInForce(db) }, defaults: DEFAULT_SETTINGS };
}

function differing(a: Settings, b: Settings): SettingGuide[] {
  return SETTING_GUIDES.filter(({ name }) => !isDeepStrictEqual(a[name], b[name]));
}

export function saveRoad(ledger: Ledger, mark: string): void {
  writeSetting(ledger.db, 'road', mark);
  updateCoverage(ledger);
  ledger.log('road chosen', `The ledger's road is ${mark}.`);
}

export function saveSettings(ledger: Ledger, args: { changes: SettingChanges }): SettingsReply {
  const before = currentSettings(ledger).settings;
  const after = { ...before, ...args.changes };
  const changed = differing(before, after);
  for (const guide of changed) {
    const fault = valueFault(guide, after[guide.name], DEFAULT_SETTINGS[guide.name]);
    if (fault) throw new Refusal('invalid', `${guide.label}: ${fault}`);
  }
  const outOfOrder = orderFault(after);
  if (outOfOrder) throw new Refusal('invalid', outOfOrder);
  for (const guide of changed) {
    const [from, to] = [before, after].map((settings) => formatSetting(guide, settings[guide.name]));
    ledger.log('setting changed', `${guide.label}: from ${from} to ${to}.`);
  }
  if (after.road && after.road !== before.road) saveRoad(ledger, after.road);
  if (changed.length > 0) {
    const rules = differing(after, DEFAULT_SETTINGS).map(({ name }) => [name, after[name]]);
    writeSetting(ledger.db, 'rules', Object.fromEntries(rules));
    ledger.referenceChanged({ affectsResults: !changed.every(({ name }) => isPaymentSetting(name)) });
  }
  return currentSettings(ledger);
}

export const SETTINGS_CALLS = {
  settings: query(nothing, currentSettings),
  /** Saves all of the changes or none. A setting that is not named keeps its value. */
  saveSettings: change(z.strictObject({ changes }), (ledger, args) =>
    transaction(ledger.db, () => saveSettings(ledger, args)),
  ),
};
