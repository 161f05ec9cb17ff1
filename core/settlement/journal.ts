import { sum } from '../common/lists.ts';
import { RUN_LINE_TYPES, type RunLineType } from '../records/facts.ts';
import type { PartyAmounts } from './run.ts';

export interface JournalLine {
  account: RunLineType | 'payable';
  /** Null on a line that stands for every party. */
  party: string | null;
  /** A debit is positive and a credit negative. It is never zero. */
  cents: number;
}

function balancedLines(party: string | null, centsOf: (type: RunLineType) => number): JournalLine[] {
  const charges = RUN_LINE_TYPES.map((account): JournalLine => ({ account, party, cents: centsOf(account) }));
  const payable: JournalLine = { account: 'payable', party, cents: -sum(charges, ({ cents }) => cents) };
  return [...charges, payable].filter(({ cents }) => cents !== 0);
}

/** For each party, a line for each line type, and one to the payable account that balances them. */
export function journalByParty(parties: readonly PartyAmounts[]): JournalLine[] {
  return parties.flatMap((amounts) => balancedLines(amounts.party, (type) => amounts[`${type}Cents`]));
}

/** The same entry with the parties added together. */
export function journalByType(parties: readonly PartyAmounts[]): JournalLine[] {
  return balancedLines(null, (type) => sum(parties, (amounts) => amounts[`${type}Cents`]));
}
