import { compareText, sum } from '../../../core/common/lists.ts';
import { type CarMonth, partyName } from './marks.ts';

export interface PartyHours {
  party: string;
  official: number;
  replayed: number;
  /** Null when the party has no statement line. */
  statement: number | null;
}

/** Our road, then the others by their hours, then the time before the car is known. */
export function partyHours({ official, replayed, road }: CarMonth): PartyHours[] {
  // Adjustments net against hire; a reclaim is not part of it.
  const lines = official.statementLines.filter(({ type }) => type !== 'reclaim');
  const parties = new Set([
    ...Object.keys({ ...official.hours, ...replayed.hours }),
    ...lines.map(({ payer }) => payer),
  ]);
  const rows = [...parties].map((party) => {
    const paid = lines.filter(({ payer }) => payer === party);
    return {
      party: partyName(party),
      official: official.hours[party] ?? 0,
      replayed: replayed.hours[party] ?? 0,
      statement: paid.length > 0 ? sum(paid, (line) => line.hours) : null,
    };
  });
  rows.sort(
    (a, b) =>
      Number(b.party === road) - Number(a.party === road) || b.official - a.official || compareText(a.party, b.party),
  );
  const unknown = {
    party: 'Unknown',
    official: official.unknownHours,
    replayed: replayed.unknownHours,
    statement: null,
  };
  return unknown.official + unknown.replayed > 0 ? [...rows, unknown] : rows;
}
