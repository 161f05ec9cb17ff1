import { type Cell, CellFault } from './cell.ts';

export type DecimalMark = '.' | ',';

/** One reading of a written number, kept as digits so that money never passes through a float. */
export interface Digits {
  negative: boolean;
  whole: string;
  fraction: string;
}

/** What a written number is if the decimal mark is a point, and if it is a comma. Null if that makes it invalid. */
export type Interpretations = Record<DecimalMark, Digits | null>;

const CURRENCY = /US\$|\$US|USD|\$/i;
const SIGNED = /^(?:\((.*)\)|-(.*)|(.*)(?:-|CR\.?)|\+?(.*?)(?:D[RB]\.?)?)$/is;
const GRAMMAR: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i,
  ',': /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d*))?(?:e([+-]?\d{1,2}))?$/i,
};
const LONGEST_NUMBER = 60;
/** A spreadsheet's arithmetic leaves its error beyond this many decimals: 0.30000000000000004. */
const NOISE_STARTS = 9;

function digitsOf(text: string, mark: DecimalMark, negative: boolean): Digits | null {
  const match = GRAMMAR[mark].exec(text);
  if (!match) return null;
  const whole = (match[1] ?? '').replace(/\D/g, '');
  const fraction = match[2] ?? '';
  if (whole === '' && fraction === '') return null;
  if (match[3] === undefined) return { negative, whole, fraction };
  const point = whole.length + Number(match[3]);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  return { negative, whole: digits.slice(0, Math.max(0, point)), fraction: digits.slice(Math.max(0, point)) };
}

/** Excel's accounting format writes zero as a dollar sign and a dash. */
export function withoutCurrency(text: string): string {
  return /^\$\s*-$/.test(text) ? '0' : text.replace(CURRENCY, '').trim();
}

/** Reads dollar signs, thousands separators, and negatives in parentheses or with a minus at either end or CR after. */
export function interpretationsOf(cell: Cell): Interpretations {
  if (typeof cell === 'number') {
    const digits = digitsOf(String(Math.abs(cell)), '.', cell < 0);
    return { '.': digits, ',': digits };
  }
  if (cell.length > LONGEST_NUMBER) return { '.': null, ',': null };
  const text = withoutCurrency(cell).replace(/[−–]/g, '-');
  const [, bracketed, leading, trailing, positive] = SIGNED.exec(text) ?? [];
  const body = (bracketed ?? leading ?? trailing ?? positive ?? '').trim();
  const negative = positive === undefined;
  const point = digitsOf(body, '.', negative);
  return { '.': point, ',': /[.,]/.test(body) ? digitsOf(body, ',', negative) : point };
}

/** The decimal mark that a value proves: `0,85` and `1,234.50` prove one, `1,234` and `12` none. */
export function provenMark(cell: Cell): DecimalMark | null {
  if (typeof cell === 'number' || !/[.,]/.test(cell)) return null;
  const found = interpretationsOf(cell);
  if (found['.']) return found[','] ? null : '.';
  return found[','] ? ',' : null;
}

/** The number in units of its last allowed decimal, or null when it has more decimals than that. */
export function scaled({ negative, whole, fraction }: Digits, decimals: number): number | null {
  let units = Number(whole + fraction.slice(0, decimals).padEnd(decimals, '0'));
  const excess = fraction.slice(decimals, NOISE_STARTS);
  if (fraction.length > NOISE_STARTS && /^9+$/.test(excess)) units += 1;
  else if (/[1-9]/.test(excess)) return null;
  return negative && units > 0 ? -units : units;
}

/** The number times a power of ten. The point is moved in the text, so that the result prints as exactly these digits. */
export function shifted({ negative, whole, fraction }: Digits, places = 0): number {
  return Number(`${negative ? '-' : ''}${whole || 0}.${fraction}e${places}`);
}

/** The one reading of a number. `mark` settles a value that has two, and is null when nothing does. */
export function readDigits(cell: Cell, mark: DecimalMark | null): Digits | CellFault {
  const { '.': point, ',': comma } = interpretationsOf(cell);
  if (!point || !comma || point === comma) {
    return point ?? comma ?? new CellFault('is not a number. Write it in digits');
  }
  if (mark) return mark === '.' ? point : comma;
  const [small, large] = point.fraction ? [point, comma] : [comma, point];
  return new CellFault(
    `could be ${large.whole} or a little over ${small.whole}, and nothing in the file settles it. ` +
      `Write it as ${large.whole} or as ${small.whole}.${small.fraction}0`,
  );
}
