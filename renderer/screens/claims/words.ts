import type { Verdict } from '../../../core/claims/claim.ts';
import type { ClaimView } from '../../../service/api/index.ts';
import { countOf } from '../../format/numbers.ts';

export const VERDICT_NAMES: Record<Verdict, string> = {
  valid: 'Valid',
  'partly-valid': 'Partly valid',
  invalid: 'Invalid',
  unproven: 'Unproven',
};

/** `GOEM’s claim C-1`. A reclaim line in a statement may have no reference. */
export function claimName({ claimant, type, reference, car }: ClaimView): string {
  return `${claimant}’s ${type} ${reference || `on ${car}`}`;
}

/** One claim by its name, or several by their number. */
export function claimsName(claims: readonly ClaimView[]): string {
  const [only] = claims;
  return only && claims.length === 1 ? claimName(only) : countOf(claims.length, 'claim');
}
