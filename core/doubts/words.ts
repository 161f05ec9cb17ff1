import { counted, dollars } from '../common/words.ts';
import type { DoubtKind } from '../liability/doubt.ts';

export const DOUBT_TITLES: Record<DoubtKind, string> = {
  'feeds-end': 'The feeds stop too early',
  'unposted-transfer': 'A transfer may still be posted',
  'unadvised-report': 'Your report has no advice',
  'silent-car': 'No word of the car',
  'on-hand-mismatch': 'The on-hand advices disagree',
  'damaged-message': 'A message was damaged',
  'lost-message': 'A message was lost',
  'broken-chain': 'An interchange is missing',
};

/** Each reason once, as whole sentences. */
export function reasonsOf(doubts: readonly { reason: string }[]): string {
  return doubts.length === 0 ? '' : [...new Set(doubts.map(({ reason }) => reason))].join(' ');
}

/** `24 hours ($20.40) unconfirmed`. Hours with no rate show no amount, because it is unknown and not $0.00. */
export function formatUnconfirmed(line: { unconfirmedHours: number; unconfirmedCents: number }): string {
  if (line.unconfirmedHours === 0) return 'Hours may be missing';
  const amount = line.unconfirmedCents ? ` (${dollars(line.unconfirmedCents)})` : '';
  return `${counted(line.unconfirmedHours, 'hour')}${amount} unconfirmed`;
}
