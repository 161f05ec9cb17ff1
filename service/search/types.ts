/** The first few matches of each kind. */
export interface SearchReply {
  /** `isPayer` says that it owes for the road's cars this month. */
  roads: { mark: string; name: string | null; isPayer: boolean }[];
  reclaims: { number: number; title: string; counterparty: string; cents: number }[];
  claims: { id: string; reference: string; claimant: string; car: string; cents: number }[];
  runs: { number: number; month: string; cents: number; void: boolean }[];
}
