import { parseSetting, type SettingGuide, type SettingValue } from '../../../core/common/settings-guide.ts';
import { centsIn } from '../../../core/common/typed-dollars.ts';
import { decimalDollars } from '../../../core/common/words.ts';

/** The text in a setting's field. */
export function textOf({ unit }: SettingGuide, value: SettingValue): string {
  if (Array.isArray(value)) return value.join(' ');
  return unit === 'cent' && typeof value === 'number' ? decimalDollars(value) : String(value ?? '');
}

/** What was typed, as a value. The window takes money in dollars. */
export function valueIn(guide: SettingGuide, text: string): SettingValue {
  return guide.unit === 'cent' ? (centsIn(text) ?? Number.NaN) : parseSetting(guide, text);
}
