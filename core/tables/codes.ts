import { type Cell, CellFault } from './cell.ts';
import type { CellType } from './cell-types.ts';

const SPLC_LENGTH = 6;
const LONG_SPLC_LENGTH = 9;
const STCC_LENGTH = 7;

/** A code without the spaces and dashes that group it, or the `.0` of a column once held as numbers. */
function codeDigits(cell: Cell): string {
  return String(cell).replace(/\.0{1,2}$|[ -]/g, '');
}

/** Six digits. A spreadsheet drops the zeros that start Canadian codes, and a nine-digit code ends in a sub-code. */
export const SPLC: CellType<string> = {
  read(cell: Cell): string | CellFault {
    const digits = codeDigits(cell);
    if (!/^\d{4,9}$/.test(digits)) return new CellFault('is not an SPLC. Write its six or nine digits');
    return digits.padStart(digits.length > SPLC_LENGTH ? LONG_SPLC_LENGTH : SPLC_LENGTH, '0').slice(0, SPLC_LENGTH);
  },
};

export const SPLC_SYNONYMS = ['splc code', 'junction splc', 'location splc', 'station splc'];

/** Seven digits, of which only the first can be a lost zero. */
export const STCC: CellType<string> = {
  read(cell: Cell): string | CellFault {
    const digits = codeDigits(cell);
    if (!/^(?:\d{7}|[1-9]\d{5})$/.test(digits)) return new CellFault('is not an STCC. Write its seven digits');
    return digits.padStart(STCC_LENGTH, '0');
  },
};

/** Each zone's letter in §2.1.1, where T is Atlantic and A is Alaska, with its other names. */
const ZONE_NAMES = {
  N: 'NEWFOUNDLAND',
  T: 'ATLANTIC',
  E: 'EASTERN',
  C: 'CENTRAL',
  M: 'MOUNTAIN',
  P: 'PACIFIC',
  A: 'ALASKAN?|AK',
};
const ZONE_FORMS = Object.entries(ZONE_NAMES).map(([letter, names]) => ({
  letter,
  form: new RegExp(`^(?:${names}|${letter})(?:(?<season>[SD])T|(?<word>STANDARD|DAYLIGHT(?:SAVINGS?)?)?(?:TIME)?|T)$`),
}));

/** A fixed day, so that a row reads the same whenever the ledger is rebuilt. */
const JANUARY_2024_MS = 1_704_067_200_000;

/** `America/Chicago` as `Central Time`, and `America/Phoenix` as `Mountain Standard Time`. Other text is left alone. */
function commonZoneName(text: string): string {
  if (!text.includes('/')) return text;
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: text.trim(), timeZoneName: 'longGeneric' });
    return format.formatToParts(JANUARY_2024_MS).find(({ type }) => type === 'timeZoneName')?.value ?? text;
  } catch {
    return text;
  }
}

/** A time zone indicator, or its first letter for a clock that follows daylight time. */
export const ZONE: CellType<string> = {
  read(cell: Cell): string | CellFault {
    const text = commonZoneName(String(cell)).toUpperCase().replace(/[ .]/g, '');
    if (text === 'AT') return new CellFault('could be Atlantic or Alaska time. Write the name in full');
    for (const { letter, form } of ZONE_FORMS) {
      const parts = form.exec(text)?.groups;
      const season = parts?.season ?? parts?.word?.[0];
      if (parts) return season ? `${letter}${season}T` : letter;
    }
    return new CellFault('is not a time zone. Write it like Central, or like CST for a clock that never changes');
  },
};
