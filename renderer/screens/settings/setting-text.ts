import type { SettingGuide, SettingValue } from '../../../core/settings-guide.ts';
import { decimalDollars } from '../../../core/words.ts';

/** What stands in a setting's field. */
export function textOf({ unit }: SettingGuide, value: SettingValue): string {
  if (typeof value !== 'number') return value?.join(' ') ?? '';
  return unit === 'cent' ? decimalDollars(value) : String(value);
}

/** What was typed, as a value. Text that is no number gives NaN, which no setting accepts. */
export function valueIn({ unit }: SettingGuide, text: string): SettingValue {
  if (unit === 'marks' || unit === 'patterns') return [...new Set(text.toUpperCase().match(/[^\s,;]+/g))];
  if (text.trim() === '') return null;
  const [, whole, fraction = ''] = /^\$?(\d+|\d{1,3}(?:,\d{3})+)(?:\.(\d{1,2}))?$/.exec(text.trim()) ?? [];
  const units = Number(whole?.replaceAll(',', ''));
  if (unit === 'cent') return units * 100 + Number(fraction.padEnd(2, '0'));
  return Number(fraction) === 0 ? units : Number.NaN;
}
