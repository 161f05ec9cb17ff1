import { DEFAULT_SETTINGS } from '../../core/common/settings.ts';
import { parseSetting, SETTING_GUIDES, type SettingValue, valueFault } from '../../core/common/settings-guide.ts';
import { checked, road } from '../runtime/arguments.ts';
import { Refusal } from '../runtime/failure.ts';
import type { SettingChanges } from './types.ts';

export { SETTING_GUIDES } from '../../core/common/settings-guide.ts';

function parseAssignment(assignment: string): [name: string, value: SettingValue | string] {
  const refusal = (cause: string): Refusal => new Refusal('invalid', `${assignment}: ${cause} Nothing was changed.`);
  const [, typedName, text] = /^([^=]*)=(.*)$/s.exec(assignment) ?? [];
  if (typedName === undefined || text === undefined) throw refusal('Write NAME=VALUE, as in subscription=changes.');
  const wanted = typedName.trim().toLowerCase();
  if (wanted === 'road') return ['road', checked(road, text)];
  const guide = SETTING_GUIDES.find(({ name }) => name.toLowerCase() === wanted);
  if (!guide) {
    const names = ['road', ...SETTING_GUIDES.map(({ name }) => name)];
    throw refusal(`There is no such setting. The settings are ${names.join(', ')}.`);
  }
  const value = parseSetting(guide, text);
  const fault = valueFault(guide, value, DEFAULT_SETTINGS[guide.name]);
  if (fault) throw refusal(guide.unit === 'cent' ? 'Give whole cents up to 100000000, as in 2500 for $25.00.' : fault);
  return [guide.name, value];
}

/** Reads `NAME=VALUE` pairs. It needs no ledger, so a command can refuse a mistyped one before it creates any. */
export function parseAssignments(assignments: readonly string[]): SettingChanges {
  return Object.fromEntries(assignments.map(parseAssignment));
}
