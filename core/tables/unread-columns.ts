import { type Cell, excerpt } from './cell.ts';
import type { TableDefinition } from './definition.ts';
import { meaning } from './header-words.ts';
import { hasMoney, isUsDollars, UNIT_REMEDY, unitIn } from './units.ts';

/** These match a title's words in alphabetical order. */
const SIGN_TITLE =
  /\b(?:sign|reversal|reversed?|void(?:ed)?|negative|credits?|debits?|cr|dr)\b|^(?:c d|dc|cd|drcr|crdr)(?: (?:code|flag|ind|indicator))?$/;
/** A column in which a lone C stands for a credit. */
const ENTRY_TITLE = /^(?:code )?(?:entry|ind|indicator|posting|side)(?: type)?$/;
const DEBIT_TITLE = /^(?:amount )?(?:debits?|dr)$/;
/** A column that only tells of a credit, such as the number of a credit memo or the account that it is posted to. */
const DETAIL_TITLE = /\b(?:number|memo|note|date|reason|reference|limit|terms|account|acct|gl|mile|off)\b/;
const CURRENCY_TITLE =
  /^(?:(?:billing|code|invoice|paid|payment) )?(?:currency|curr?|ccy)(?: (?:code|invoice|paid|payment))?$/;
/** CR, CAD and others could be reporting marks, stations or a person's initials. */
const NAME_TITLE =
  /\b(?:road|owner|mark|initial|lessee|lessor|payee|party|from|to|origin|destination|junction|station|clerk|by)\b/;
const NOT_CREDIT =
  /^(?:\+|d|dr|db|debit|charge|n|no|none|false|\+?1|pos(?:itive)?|n\/a|[$ ]*0*[.,]?0*|\$ ?-|--+|[–—])$/i;
const CREDIT = /^(?:cr\.?|credit(?: memo| note)?|reversal|reversed|void|voided|cancell?ed)$/i;

const LONGEST_UNIT = 24;
const MOST_REMEMBERED = 1000;
const CREDIT_REMEDY =
  'Map its columns, with a Credit rule or a credit column for the amount, or write each credit with a minus sign.';

/** Says so if a header has no amount because it has a column for debits and one for credits. */
export function splitAmountFault(titles: string[]): string | null {
  const credit = titles.find((title) => /^(?:amount )?(?:credits?|cr)$/.test(meaning(title)));
  return credit ? `The column "${credit}" holds credits apart from debits. ${CREDIT_REMEDY}` : null;
}

/** Watches the columns that are not read for a value that changes what a row's figures mean. */
export class UnreadColumns {
  private readonly names: string[];
  private readonly titles: string[];
  private readonly meanings: string[];
  private readonly read: Set<number>;
  private readonly hasMoney: boolean;
  /** A mapping already converts the figures from their unit. */
  private readonly isConverted: boolean;
  /** Such a column has few different values, so each is looked at once. */
  private readonly harmless = new Set<string>();

  constructor(
    table: TableDefinition,
    names: Iterable<string>,
    titles: string[],
    read: Iterable<number>,
    isConverted = false,
  ) {
    this.isConverted = isConverted;
    this.names = [...names];
    this.titles = titles;
    this.meanings = titles.map((title) => (/^\(?\+ ?\/? ?-\)?$|^±$/.test(title) ? 'sign' : meaning(title)));
    this.read = new Set(read);
    this.hasMoney = hasMoney(table);
  }

  /** Why the row cannot be taken as written, or null. A credit whose amount is already negative can. */
  faultIn(cells: Cell[], isPositive: () => boolean): string | null {
    for (let place = 0; place < cells.length; place += 1) {
      if (cells[place] === '' || this.read.has(place)) continue;
      const value = String(cells[place]);
      const key = `${place} ${value}`;
      if (this.harmless.has(key)) continue;
      const title = this.titles[place];
      const column = title ? `The column "${excerpt(title)}"` : `Column ${place + 1}`;
      const unit = !this.isConverted && this.unitCause(place, value);
      if (unit) return `${column} changes what the figures mean: ${unit} ${UNIT_REMEDY}`;
      if (!this.marksCredit(place, value)) {
        if (this.harmless.size < MOST_REMEMBERED) this.harmless.add(key);
      } else if (isPositive()) {
        return `${column} has "${excerpt(value)}", which may make the line a credit, but its amount has no minus sign. ${CREDIT_REMEDY}`;
      }
    }
    return null;
  }

  private unitCause(place: number, value: string): string | null {
    const title = this.meanings[place] ?? '';
    if (this.hasMoney && CURRENCY_TITLE.test(title) && !isUsDollars(value)) {
      return `"${excerpt(value)}" is a currency other than US dollars.`;
    }
    if (title === 'funds') return unitIn(`${title} ${value}`, this.names, false)?.cause ?? null;
    if (NAME_TITLE.test(title) || value.length > LONGEST_UNIT || /\d/.test(value)) return null;
    const unit = unitIn(value, this.names, /^$|\b(?:units?|uom|basis|measure)\b/.test(title));
    return unit && /^(?:|rate)$/.test(meaning(unit.rest)) ? unit.cause : null;
  }

  private marksCredit(place: number, value: string): boolean {
    const title = this.meanings[place] ?? '';
    if (!this.names.includes('amount') || DEBIT_TITLE.test(title)) return false;
    // "Credit to" names a party, but "Voided by" marks the line.
    if (NAME_TITLE.test(title) && !/void|revers|amount/.test(title)) return false;
    if (ENTRY_TITLE.test(title) && /^c$/i.test(value)) return true;
    if (!SIGN_TITLE.test(title) || DETAIL_TITLE.test(title)) return CREDIT.test(value);
    // A 1 is a plus in a sign column and a yes in a reversal column. A dash is a minus in one and a blank in the other.
    if (value === '1' || value === '-') return (value === '-') === /\b(?:sign|d|dr|debit)\b/.test(title);
    return !NOT_CREDIT.test(value);
  }
}
