import type { Settings } from './settings.ts';
import { counted, dollars, listed, oneLine } from './words.ts';

export type SettingName = keyof Settings;
export type SettingValue = Settings[SettingName];

/** The largest value of each unit: well above any agreement, but low enough to catch a typo. */
const LARGEST = { day: 3650, hour: 9999, report: 20, change: 20, cent: 100_000_000 };

/** The settings that are kept as they are typed, with the most characters of each. */
const LONGEST = { text: 300, code: 10, 'account-type': 2 };

/** The settings that take one of a few values, with the words for each. */
const SETTING_CHOICES = {
  subscription: [
    { value: 'all', label: 'ALL' },
    { value: 'changes', label: 'CHANGES' },
  ],
  'yes-no': [
    { value: true, label: 'Yes' },
    { value: false, label: 'No' },
  ],
} as const;

export interface SettingGuide {
  name: SettingName;
  label: string;
  about: string;
  /** `marks` is a list of marks, and `patterns` one in which a mark may end in `*`. */
  unit: keyof typeof LARGEST | keyof typeof LONGEST | 'marks' | 'patterns' | keyof typeof SETTING_CHOICES;
}

function isChoice(unit: SettingGuide['unit']): unit is keyof typeof SETTING_CHOICES {
  return unit in SETTING_CHOICES;
}

export function isText(unit: SettingGuide['unit']): unit is keyof typeof LONGEST {
  return unit in LONGEST;
}

/** Null for a setting whose value is typed in, not chosen. */
export function choicesOf({ unit }: SettingGuide): readonly { value: SettingValue; label: string }[] | null {
  return isChoice(unit) ? SETTING_CHOICES[unit] : null;
}

function setting(name: SettingName, unit: SettingGuide['unit'], label: string, about: string): SettingGuide {
  return { name, unit, label, about };
}

// biome-ignore format: a setting to a line
export const SETTING_GROUPS: Record<string, SettingGuide[]> = {
  'What Railinc sends': [
    setting('subscription', 'subscription', 'TRAIN69 option', 'ALL sends every interchange. CHANGES sends only those that differ from your own reports'),
    setting('homeRoad', 'yes-no', 'HOME ROAD option', 'Railinc advises you when you deliver or receive your own cars'),
    setting('everyMessage', 'yes-no', 'Every message is imported', 'If so, a gap in Railinc’s message numbers means that one was lost'),
    setting('adviceWithinDays', 'day', 'Expect an advice within', 'From an interchange that you reported'),
    setting('silentDays', 'day', 'Doubt a silent car after', 'Time on line with no advice or report'),
  ],
  'Deadlines and claims': [
    setting('reportWithinDays', 'day', 'Report hire within', 'From the month’s end'),
    setting('adjustWithinDays', 'day', 'Adjust hire within', 'From the month’s end, without penalty'),
    setting('claimThresholdCents', 'cent', 'Claim a shortage over', 'A smaller one is not worth a claim'),
    setting('answerWithinDays', 'day', 'Answer a claim within', 'From the day that it is sent or received'),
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
  'Rule 22 assigned cars': [
    setting('heldShortHours', 'hour', 'Held short after', 'Time at one station on the way to the loading point'),
  ],
  'Continuity and haulage': [
    setting('continuityReports', 'report', 'Reports that place a car', 'Consistent reports that show it is on a road'),
    setting('haulageDays', 'day', 'Haulage lapses after', 'From the interchange that began it'),
    setting('haulageLoadChanges', 'change', 'Load changes that end haulage', 'Between loaded and empty'),
  ],
  'Damaged and defective cars': [
    setting('ddctAnswerDays', 'day', 'Give disposition within', 'After that, hire is the owner’s (Rule 7)'),
    setting('ddctCarrierHours', 'hour', 'Hire returns to a carrier after', 'Hours that the carrier holds the car'),
    setting('ddctLoadChanges', 'change', 'Load changes that return hire', 'Between loaded and empty'),
  ],
  Equipment: [
    setting('ttxMarks', 'patterns', 'TTX marks', 'Railroad cars, although they end in X. TT* stands for any mark that starts with TT'),
  ],
  'Your road on statements': [
    setting('roadName', 'text', 'Road name', 'In full, as on a letter'),
    setting('roadAddress', 'text', 'Address', 'A semicolon starts a new line'),
    setting('roadContact', 'text', 'Contact', 'Who answers questions: a name, phone and email'),
    setting('roadRemitTo', 'text', 'Remit to', 'Where a party that owes you sends the money'),
  ],
  'Journal for QuickBooks Online': [
    setting('hireAccountName', 'text', 'Hire account name', 'For the month’s hire'),
    setting('adjustmentAccountName', 'text', 'Adjustment account name', 'For corrections of hire'),
    setting('reclaimAccountName', 'text', 'Reclaim account name', 'For reclaims deducted'),
    setting('claimAccountName', 'text', 'Claim account name', 'For claims paid'),
    setting('penaltyAccountName', 'text', 'Penalty account name', 'For penalties for late payment'),
    setting('payableAccountName', 'text', 'Payable account name', 'For each party’s net amount'),
  ],
  'Journal for Xero': [
    setting('hireAccountCode', 'code', 'Hire account code', 'For the month’s hire'),
    setting('adjustmentAccountCode', 'code', 'Adjustment account code', 'For corrections of hire'),
    setting('reclaimAccountCode', 'code', 'Reclaim account code', 'For reclaims deducted'),
    setting('claimAccountCode', 'code', 'Claim account code', 'For claims paid'),
    setting('penaltyAccountCode', 'code', 'Penalty account code', 'For penalties for late payment'),
    setting('payableAccountCode', 'code', 'Payable account code', 'For each party’s net amount'),
    setting('xeroTaxRate', 'text', 'Tax rate', 'Its full name in Xero'),
  ],
  'X12 414 account types': [
    setting('hireAccountType', 'account-type', 'Hire account type', 'The exchange’s code for the month’s hire'),
    setting('adjustmentAccountType', 'account-type', 'Adjustment account type', 'The exchange’s code for corrections of hire'),
    setting('reclaimAccountType', 'account-type', 'Reclaim account type', 'The exchange’s code for reclaims deducted'),
    setting('claimAccountType', 'account-type', 'Claim account type', 'The exchange’s code for claims paid'),
    setting('penaltyAccountType', 'account-type', 'Penalty account type', 'The exchange’s code for penalties for late payment'),
  ],
};

export const SETTING_GUIDES: readonly SettingGuide[] = Object.values(SETTING_GROUPS).flat();

/** `40 days`, `$25.00`, `CN CP`, `Yes` or `none` */
export function formatSetting(guide: SettingGuide, value: SettingValue): string {
  const { unit } = guide;
  if (typeof value === 'number') return unit === 'cent' ? dollars(value) : counted(value, unit);
  if (Array.isArray(value) || value === null) return value?.join(' ') || 'none';
  return choicesOf(guide)?.find((choice) => choice.value === value)?.label ?? String(value);
}

const WHOLE_NUMBER = /^(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)$/;

/** What was typed, as a value in the setting's own unit. Anything else gives NaN, which no setting accepts. */
export function parseSetting(guide: SettingGuide, typed: string): SettingValue {
  const text = typed.trim().toUpperCase();
  if (guide.unit === 'marks' || guide.unit === 'patterns') return [...new Set(text.match(/[^\s,;]+/g))];
  if (text === '') return null;
  if (isText(guide.unit)) return guide.unit === 'account-type' ? text : oneLine(typed);
  const choices = choicesOf(guide);
  if (!choices) return WHOLE_NUMBER.test(text) ? Number(text.replaceAll(',', '')) : Number.NaN;
  const choice = choices.find(({ value, label }) => [String(value), label].some((word) => word.toUpperCase() === text));
  return choice ? choice.value : Number.NaN;
}

function textFault(unit: keyof typeof LONGEST, value: SettingValue): string | null {
  const text = typeof value === 'string' ? value : '';
  if (unit === 'account-type') return /^[A-Z0-9]{2}$/.test(text) ? null : 'Give two capital letters or digits.';
  const isFit = text.trim() !== '' && text.length <= LONGEST[unit] && !/\p{Cc}/u.test(text);
  return isFit ? null : `Give 1 to ${LONGEST[unit]} characters on one line.`;
}

/** Why a value cannot be the setting's, or null when it can. */
export function valueFault({ unit }: SettingGuide, value: SettingValue, byDefault: SettingValue): string | null {
  if (isChoice(unit)) {
    const values: SettingValue[] = SETTING_CHOICES[unit].map((choice) => choice.value);
    return values.includes(value) ? null : `Give ${listed(values.map(String), 'or')}.`;
  }
  if (unit === 'marks' || unit === 'patterns') {
    if (!Array.isArray(value)) return 'Give a list of marks.';
    const form = unit === 'marks' ? /^[A-Z]{1,4}$/ : /^(?:[A-Z]{1,4}|[A-Z]{1,3}\*)$/;
    const stray = value.find((mark) => !form.test(mark));
    return stray === undefined ? null : `"${stray}" is not a reporting mark. Enter up to four capital letters.`;
  }
  if (value === null && byDefault === null) return null;
  if (isText(unit)) return textFault(unit, value);
  const least = unit === 'cent' ? 0 : 1;
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= LARGEST[unit]) return null;
  if (unit === 'cent') return `Give dollars and cents from $0.00 to ${dollars(LARGEST.cent)}.`;
  return `Give a whole number from 1 to ${counted(LARGEST[unit], unit)}${byDefault === null ? ', or leave it blank' : ''}.`;
}

/** Describes a conflict between settings that are each valid alone, or returns null. */
export function orderFault(settings: Settings): string | null {
  if (settings.adjustWithinDays < settings.reportWithinDays) {
    return 'The time to adjust hire cannot end before the time to report it.';
  }
  const { firstPenaltyAfterDays: first, secondPenaltyAfterDays: second } = settings;
  return first !== null && second !== null && second <= first
    ? 'The 30% penalty must start after the 15% penalty.'
    : null;
}
