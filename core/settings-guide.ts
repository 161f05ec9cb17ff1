import type { Settings } from './settings.ts';
import { counted, dollars } from './words.ts';

export type SettingName = keyof Settings;
export type SettingValue = Settings[SettingName];

/** The largest value of each unit: far past any agreement, and low enough to catch a slip of the finger. */
const LARGEST = { day: 3650, hour: 9999, report: 20, change: 20, cent: 100_000_000 };

export interface SettingGuide {
  name: SettingName;
  label: string;
  about: string;
  /** `marks` is a list of marks, and `patterns` one in which a mark may end in `*`. */
  unit: keyof typeof LARGEST | 'marks' | 'patterns';
}

const setting = (name: SettingName, unit: SettingGuide['unit'], label: string, about: string): SettingGuide => ({
  name,
  unit,
  label,
  about,
});

// biome-ignore format: a setting to a line
export const SETTING_GROUPS: Record<string, SettingGuide[]> = {
  'Deadlines and claims': [
    setting('reportWithinDays', 'day', 'Report hire within', 'From the month’s end'),
    setting('adjustWithinDays', 'day', 'Adjust hire within', 'From the month’s end, without penalty'),
    setting('claimThresholdCents', 'cent', 'Claim a shortage over', 'A smaller one is not worth a claim'),
    setting('answerWithinDays', 'day', 'Answer a claim within', 'From the day that it is sent'),
    setting('reclaimWithinDays', 'day', 'Reclaim within', 'From the month’s end (Rule 13)'),
    setting('counterWithinDays', 'day', 'Counter a reclaim within', 'From the day that it is sent (Rule 14)'),
    setting('firstPenaltyAfterDays', 'day', '15% penalty after', 'From the month’s end'),
    setting('secondPenaltyAfterDays', 'day', '30% penalty after', 'From the month’s end'),
  ],
  'Rule 5 switching': [
    setting('terminalHours', 'hour', 'Terminal switch limit', 'Where the switching table gives none'),
    setting('intermediateHours', 'hour', 'Intermediate switch limit', 'Where the switching table gives none'),
    setting('chicagoTerminalHours', 'hour', 'Chicago terminal limit', 'SPLC 363400–363599 and 380000–384100'),
    setting('chicagoIntermediateHours', 'hour', 'Chicago intermediate limit', 'At the same places'),
    setting('rule5ReportDays', 'day', 'Report a transfer within', 'From the transfer’s end'),
  ],
  'Rule 15 offers': [
    setting('classOneAnswerHours', 'hour', 'A Class I road answers within', 'After that, the offer posts'),
    setting('otherAnswerHours', 'hour', 'Another road answers within', 'After that, the offer posts'),
    setting('classOneRoads', 'marks', 'Class I roads', 'Marks, with spaces between'),
    setting('rule15Outsiders', 'marks', 'Roads that take no part', 'An offer to one of these posts at once'),
  ],
  'Continuity and haulage': [
    setting('continuityReports', 'report', 'Reports that place a car', 'Consistent reports that show it is on a road'),
    setting('haulageDays', 'day', 'Haulage lapses after', 'From the interchange that began it'),
    setting('haulageLoadChanges', 'change', 'Load changes that end haulage', 'Between loaded and empty'),
  ],
  'Damaged and defective cars': [
    setting('ddctAnswerDays', 'day', 'Give disposition within', 'After that, hire is the owner’s (Rule 7)'),
    setting('ddctCarrierHours', 'hour', 'Hire returns to a carrier after', 'Time that it holds the car'),
    setting('ddctLoadChanges', 'change', 'Load changes that return hire', 'Between loaded and empty'),
  ],
  Equipment: [
    setting('ttxMarks', 'patterns', 'TTX marks', 'Railroad cars, although they end in X. TT* stands for any mark that starts with TT'),
  ],
};

export const SETTING_GUIDES: readonly SettingGuide[] = Object.values(SETTING_GROUPS).flat();

/** `40 days`, `$25.00`, `CN CP` or `none` */
export function spellSetting({ unit }: SettingGuide, value: SettingValue): string {
  if (typeof value === 'number') return unit === 'cent' ? dollars(value) : counted(value, unit);
  return value?.join(' ') || 'none';
}

/** Why a value cannot be the setting's, or null when it can. */
export function valueFault({ unit }: SettingGuide, value: SettingValue, byDefault: SettingValue): string | null {
  if (unit === 'marks' || unit === 'patterns') {
    if (!Array.isArray(value)) return 'Give a list of marks.';
    const form = unit === 'marks' ? /^[A-Z]{1,4}$/ : /^(?:[A-Z]{1,4}|[A-Z]{1,3}\*)$/;
    const stray = value.find((mark) => !form.test(mark));
    return stray === undefined ? null : `"${stray}" is not a reporting mark. Write up to four capital letters.`;
  }
  if (value === null && byDefault === null) return null;
  const least = unit === 'cent' ? 0 : 1;
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= LARGEST[unit]) return null;
  if (unit === 'cent') return `Give dollars and cents from $0.00 to ${dollars(LARGEST.cent)}.`;
  return `Give a whole number from 1 to ${counted(LARGEST[unit], unit)}${byDefault === null ? ', or leave it blank' : ''}.`;
}

/** What is wrong between settings that are each sound. */
export function orderFault(settings: Settings): string | null {
  if (settings.adjustWithinDays < settings.reportWithinDays) {
    return 'The time to adjust hire cannot end before the time to report it.';
  }
  const { firstPenaltyAfterDays: first, secondPenaltyAfterDays: second } = settings;
  return first !== null && second !== null && second <= first
    ? 'The 30% penalty must start after the 15% penalty.'
    : null;
}
