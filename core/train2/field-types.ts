import { type FieldType, Violation } from './layout.ts';

const BLANK = 32;
export const ZERO = 48;
const NINE = 57;
const LETTER_A = 65;
const LETTER_Z = 90;

export const MISSING = new Violation('04', 'must be filled in');
export const NOT_NUMERIC = new Violation('07', 'must be all digits');

export function isAll(character: number, text: string, start: number, end: number): boolean {
  for (let index = start; index < end; index += 1) if (text.charCodeAt(index) !== character) return false;
  return true;
}

export function violationOrMissing(violation: Violation, text: string, start: number, end: number): Violation {
  return isAll(BLANK, text, start, end) ? MISSING : violation;
}

/** NaN unless every character is a digit. */
export function digitsAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index += 1) {
    const code = text.charCodeAt(index);
    if (!(code >= ZERO && code <= NINE)) return Number.NaN;
    value = value * 10 + code - ZERO;
  }
  return value;
}

/** A whole number with leading zeros. */
export const NUMBER: FieldType<number> = {
  read(text, start, end) {
    const value = digitsAt(text, start, end);
    return Number.isNaN(value) ? violationOrMissing(NOT_NUMERIC, text, start, end) : value;
  },
  write: (value, width) => String(value).padStart(width, '0'),
};

/** Digits that name something, as an SPLC does, and so keep their zeros. */
export const DIGITS: FieldType<string> = {
  read: (text, start, end) =>
    Number.isNaN(digitsAt(text, start, end))
      ? violationOrMissing(NOT_NUMERIC, text, start, end)
      : text.slice(start, end),
  write: (value) => value,
};

function word(allowsDigits: boolean, violation: Violation): FieldType<string> {
  return {
    read(text, start, end) {
      let stop = start;
      for (; stop < end; stop += 1) {
        const code = text.charCodeAt(stop);
        if (!((code >= LETTER_A && code <= LETTER_Z) || (allowsDigits && code >= ZERO && code <= NINE))) break;
      }
      if (!isAll(BLANK, text, stop, end)) return violation;
      return stop === start ? MISSING : text.slice(start, stop);
    },
    write: (value, width) => value.padEnd(width),
    leastWidth: 1,
  };
}

export const LETTERS = word(false, new Violation('08', 'must be letters, with any blanks after them'));
/** Roads may hold digits, as the DDCT marks do (§10.3). */
export const ROAD = word(true, new Violation('02', 'must be letters or digits, with any blanks after them'));

export const FREE_TEXT: FieldType<string> = {
  read: (text, start, end) => text.slice(start, end).trim(),
  write: (value, width) => value.padEnd(width),
  role: 'free-text',
};

/** Text with which a trimmed record may end, so that another record can begin inside its positions. */
export const CLOSING_TEXT: FieldType<string> = { read: FREE_TEXT.read, write: FREE_TEXT.write };

/** A field that may be left blank, and then reads as null. */
export function optional<Value>(type: FieldType<Value>): FieldType<Value | null> {
  return {
    read: (text, start, end, context) => (isAll(BLANK, text, start, end) ? null : type.read(text, start, end, context)),
    write: (value, width) => (value === null ? ' '.repeat(width) : type.write(value, width)),
    meaning: (value) => (value === null ? undefined : type.meaning?.(value)),
    plain: type.plain,
  };
}

/** One of the codes that `meanings` explains. `aliases` are other spellings, which are read but never written. */
export function coded<Code extends string | number>(
  meanings: Record<Code, string>,
  aliases: Record<string, NoInfer<Code>> = {},
  codeOf: (key: string) => string | number = String,
): FieldType<Code> {
  const codes = Object.keys(meanings).map(codeOf) as Code[];
  const bySpelling = new Map([...codes.map((code) => [String(code), code] as const), ...Object.entries(aliases)]);
  const violation = new Violation('02', `must be one of ${codes.join(', ')}`);
  return {
    read: (text, start, end) =>
      bySpelling.get(text.slice(start, end)) ?? violationOrMissing(violation, text, start, end),
    write: String,
    meaning: (code) => meanings[code],
  };
}

/** Like `coded`, for codes that are read as numbers. */
export function numbered<Code extends number>(
  meanings: Record<Code, string>,
  aliases?: Record<string, NoInfer<Code>>,
): FieldType<Code> {
  return coded(meanings, aliases, Number);
}

/** A code or number that has no bearing on car hire, and so is never a reason to reject its record. */
export function remark(meanings: Record<string, string> = {}): FieldType<string | null> {
  return optional({
    read: (text, start, end) => text.slice(start, end).trim(),
    write: FREE_TEXT.write,
    meaning: (code) => meanings[code],
  });
}

/** Text that never varies. `mayBeBlank` is for a delimiter that goes missing with the fields after it. */
export function fixed(literal: string, mayBeBlank = false): FieldType<undefined> {
  const violation = new Violation('02', `must be "${literal}"`);
  const onlyCode = literal.length === 1 ? literal.charCodeAt(0) : -1;
  return {
    read(text, start, end) {
      if (text.charCodeAt(start) === onlyCode) return undefined;
      for (let index = start; index < end; index += 1) {
        if (text.charCodeAt(index) === literal.charCodeAt(index - start)) continue;
        return mayBeBlank && isAll(BLANK, text, start, end)
          ? undefined
          : violationOrMissing(violation, text, start, end);
      }
      return undefined;
    },
    write: () => literal,
    hasNoValue: true,
  };
}

/** Positions whose content is ignored. */
export function filler(writtenAs = ' '): FieldType<undefined> {
  return { read: () => undefined, write: (_, width) => writtenAs.repeat(width), role: 'filler', hasNoValue: true };
}
