import type { SettingGuide, SettingValue } from '../../../core/settings-guide.ts';
import { decimalDollars } from '../../../core/words.ts';
import { centsIn } from '../../format/typed-dollars.ts';

/** What stands in a setting's field. */
export function textOf({ unit }: SettingGuide, value: SettingValue): string {
  if (typeof value !== 'number') return value?.join(' ') ?? '';
  return unit === 'cent' ? decimalDollars(value) : String(value);
}

/** What was typed, as a value. Text that is no number gives NaN, which no setting accepts. */
export function valueIn({ unit }: SettingGuide, text: string): SettingValue {
  if (unit === 'marks' || unit === 'patterns') return [...new Set(text.toUpperCase().match(/[^\s,;]+/g))];
  if (text.trim() === '') return null;
  const hundredths = centsIn(text) ?? Number.NaN;
  if (unit === 'cent') return hundredths;
  return hundredths % 100 === 0 ? hundredths / 100 : Number.NaN;
}
