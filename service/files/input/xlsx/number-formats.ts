import type { ZipMember } from '../zip.ts';
import { checkEntries } from './budget.ts';
import { readXml } from './xml.ts';

/** What a cell's format says about the meaning of its number. */
export interface NumberFormat {
  shows: 'number' | 'two decimals' | 'date' | 'duration';
  /** A currency other than the dollar, or a sign for cents. */
  unit?: string;
  /** A positive number is followed by CR. */
  isCredit?: boolean;
}

export const GENERAL: NumberFormat = { shows: 'number' };
export const CENT_SIGN = /^(?:[¢￠]|c|cts?|cents?)$/i;

/** Excel allows no longer code. */
const LONGEST_CODE = 255;
/** Quoted text, a bracket, a character that is escaped or only takes up room, or any other character. */
const TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|general|./gis;
const DOLLARS = /^(?:\$|US\$|\$US|USD\$?|\$USD)$/i;
const CURRENCY_NAME = /\p{Sc}|^(?:euros?|pesos?|pounds?|cdn|mn|kr|zł|kč)$/iu;
const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'));

/** The formats that a workbook uses by number without listing them. Those from 27 to 36 and from 50 up are Asian. */
function builtIn(id: number): NumberFormat {
  if (id === 46 || id === 79) return { shows: 'duration' };
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (within(14, 22) || within(27, 36) || within(45, 47) || within(50, 58) || within(71, 81)) return { shows: 'date' };
  return [2, 4, 7, 8, 39, 40, 43, 44].includes(id) ? { shows: 'two decimals' } : GENERAL;
}

/** The symbol in a bracket such as `[$€-407]`. */
function bracketedCurrency(token: string): string {
  return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? '';
}

/** The words that are printed beside the digits. */
function wordsOf(tokens: string[]): string[] {
  const printed = tokens.map((token) => {
    if (token.startsWith('"')) return token.slice(1, -1);
    if (token.startsWith('\\')) return token.slice(1);
    return token.length === 1 ? token : ` ${bracketedCurrency(token)} `;
  });
  return printed.join('').match(/[\p{L}\p{Sc}]+/gu) ?? [];
}

function unitOf(tokens: string[]): string | undefined {
  const named = wordsOf(tokens).filter(
    (word) => CURRENCY_NAME.test(word) || CENT_SIGN.test(word) || CURRENCY_CODES.has(word),
  );
  return [...tokens.map(bracketedCurrency), ...named].find((word) => word !== '' && !DOLLARS.test(word));
}

/** Reads a format's code. Its first section, up to a semicolon, is the one for positive numbers. */
export function formatOf(code: string): NumberFormat {
  const tokens: string[] = code.slice(0, LONGEST_CODE).match(TOKEN) ?? [];
  const first = tokens.includes(';') ? tokens.slice(0, tokens.indexOf(';')) : tokens;
  if (first.some((token) => /^\[(?:h+|m+|s+)\]$/i.test(token))) return { shows: 'duration' };
  const pattern = first.filter((token) => token.length === 1).join('');
  // The only digits in a date's format are the fractions of a second.
  const hasDigits = /[0#?]/.test(pattern.replace(/s\.0+/i, 's'));
  if (!hasDigits && /[ymdhs]/i.test(pattern)) return { shows: 'date' };
  const hasTwoDecimals = /\.[0#?]{2}(?![0#?,])/.test(pattern) && !/%|e[+-]/i.test(pattern);
  const unit = unitOf(tokens);
  const isCredit = wordsOf(first).some((word) => word.toUpperCase() === 'CR');
  return { shows: hasTwoDecimals ? 'two decimals' : 'number', ...(unit && { unit }), ...(isCredit && { isCredit }) };
}

/** The number format of each cell style, in the order by which cells refer to them. */
export async function readFormats(styles: ZipMember): Promise<NumberFormat[]> {
  const listed = new Map<number, NumberFormat>();
  const ids: number[] = [];
  let count = 0;
  await readXml(styles, {
    open(name, { numFmtId = '0', formatCode = '' }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') {
        count += 1;
        listed.set(Number(numFmtId), formatOf(formatCode));
      } else if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
      checkEntries(Math.max(count, ids.length));
    },
  });
  return ids.map((id) => listed.get(id) ?? builtIn(id));
}
