// Words in a header, a title or a note that put a table's figures in a unit other than ours.
import { type Cell, excerpt } from './cell.ts';
import type { TableDefinition } from './definition.ts';

interface Unit {
  /** The columns that it bears on. */
  columns: RegExp;
  /** What names it in any text. */
  words: RegExp;
  /** What names it only over a column. "Monthly" and "Per diem" are ordinary words in a title. */
  overColumn?: RegExp;
  /** A text that also names our unit is explaining a conversion already made. */
  ours?: RegExp;
  cause: string;
}

const MONEY = /^(?:amount|penalty)$|_rate$/;
const UNITS: Unit[] = [
  {
    columns: MONEY,
    words: /(?<!\d ?|\b(?:whole|nearest|rounded to) )(?:¢|\bcents\b)/i,
    overColumn: /\b(?:cent|cts)\b/i,
    ours: /\bdollars\b/i,
    cause: 'in cents, not dollars',
  },
  {
    columns: /^(?:amount|penalty|hours)$|_miles$/,
    words:
      /\b(?:in (?:hundreds|thousands|millions)|(?:hundreds|thousands|millions) of)\b|\((?:thousands|millions)\)|(?<![\d,.])(?:000'?s\b|[$(] ?'?000\b)|\$ ?k\b|\bx ?1,?000\b/i,
    overColumn: /\b(?:hundreds|thousands|millions)\b/i,
    cause: 'in hundreds, thousands or millions',
  },
  {
    columns: MONEY,
    words:
      /[€£¥]|\b(?:C|CA|CAN|CDN|MX|MEX)\$|\$ ?(?:CAN|CDN)\b|\b(?:CAD|MXN|MXP|EUR|GBP|AUD|JPY|CHF|CNY|BRL|pesos|euros|(?:canadian|cdn\.?|mexican) (?:dollars?|funds|currency))\b|\bcanadian ?\$|\b(?:currency|funds):? (?:canadian|cdn|mexican)\b/i,
    overColumn: /\b(?:cdn|euro|peso)\b/i,
    ours: /\b(?:in|to) (?:USD|US\$|U\.?S\.? (?:dollars|funds))|\bUSD,? not\b/i,
    cause: 'in a currency other than US dollars',
  },
  {
    columns: /_rate$/,
    words:
      /(?<!\d ?)(?:(?:\bper |(?<!\b(?:day|month|mo) ?)\/ ?)(?:car[ -/])?(?:day|week|month|year)\b|\bdaily (?:\w+ ){0,2}rates?\b)/i,
    overColumn: /\b(?:daily|day|weekly|monthly|annual|per diem)\b/i,
    ours: /\b(?:hour|hourly|hr)\b/i,
    cause: 'by the day or longer, not by the hour',
  },
  {
    columns: /^hours$/,
    words: /\b(?:time|hours) (?:\w+ )?in (?:days|minutes)\b/i,
    overColumn: /\b(?:days|minutes)\b/i,
    cause: 'in days or minutes, not hours',
  },
  {
    columns: /_mile/,
    words: /(?<!\d ?)\b(?:kms?|kilomet(?:er|re)s?)\b/i,
    ours: /\b(?:in|to) miles\b/i,
    cause: 'in kilometers, not miles',
  },
];

/** Another unit, and where a text names it. */
export interface NamedUnit {
  /** Those of the given columns that it bears on. */
  columns: string[];
  /** The text without the unit's name. */
  rest: string;
  /** The first sentence of a message. */
  cause: string;
}

export const UNIT_REMEDY =
  'Map its columns and say how the figures are written, or convert them and save the file again.';

/** The other unit that a text names for any of these columns, or null. */
export function unitIn(cell: Cell, names: string[], isOverColumn: boolean): NamedUnit | null {
  const text = String(cell).replace(/[_\s]+/g, ' ');
  for (const unit of UNITS) {
    const found = unit.words.exec(text) ?? (isOverColumn ? unit.overColumn?.exec(text) : null);
    const columns = found && !unit.ours?.test(text) ? names.filter((name) => unit.columns.test(name)) : [];
    if (!found || columns.length === 0) continue;
    const cause = `"${excerpt(cell)}" says that figures are ${unit.cause}.`;
    return { columns, rest: text.replace(found[0], ' '), cause };
  }
  return null;
}

/**
 * The other unit that a line of headings names. A heading stands over the columns up to the next heading. Next to the
 * header it bears on those alone, unless it starts the line as a title does.
 */
export function unitAbove(cells: Cell[], positions: Map<string, number>, isNextToHeader: boolean): NamedUnit | null {
  const names = [...positions.keys()];
  const first = Math.min(...positions.values());
  const places = [...cells.keys()].filter((place) => cells[place] !== '');
  for (const [index, place] of places.entries()) {
    const end = places[index + 1] ?? Number.POSITIVE_INFINITY;
    const under = [...positions].filter(([, at]) => at >= place && at < end).map(([name]) => name);
    const cell = cells[place] ?? '';
    const isShort = String(cell).split(' ').length <= 2;
    const isTitle = place <= first || !isNextToHeader || !isShort || String(cells[place - 1]).endsWith(':');
    // A label and its value may be in two cells.
    const said = /^(?:currency|funds):?$/i.test(String(cells[place - 1])) ? `${cells[place - 1]} ${cell}` : cell;
    const unit = (place > first && isShort && unitIn(cell, under, true)) || (isTitle && unitIn(said, names, false));
    if (unit) return unit;
  }
  return null;
}

/** A title as it would be in our units, so that `Loaded per day` can be known for a rate and refused for its unit. */
export function inOurUnits(cell: Cell): string {
  return String(cell)
    .replace(/(?:\bper[ _]|\/ ?)(?:day|diem|month)\b|daily|monthly/i, ' hourly ')
    .replace(/kms?\b|kilomet(?:er|re)s?/i, ' miles ')
    .replace(/cents|CAD|MXN|EUR/i, ' ');
}

/** Whether a value in a currency column means US dollars, or nothing. */
export function isUsDollars(value: string): boolean {
  return /^(?:\$?(?:us[ad]?)?\$?(?:dollars?|funds)?|840|n\/a)$/i.test(value.replace(/[\s.()-]/g, ''));
}

export function hasMoney({ columns }: TableDefinition): boolean {
  return Object.keys(columns).some((name) => MONEY.test(name));
}
