import type { ReactNode } from 'react';
import { sum } from '../../../core/common/lists.ts';
import type { ClaimView } from '../../../service/api/index.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';

/** What an answer does with the money. */
interface Effect {
  toPayCents: number;
  /** Agreed, and already deducted by the claimant. */
  keptCents: number;
  /** Deducted beyond what is agreed. */
  counterCents: number;
}

export function expectedEffect({ deductedCents }: ClaimView, agreedCents: number): Effect {
  const keptCents = Math.min(agreedCents, deductedCents);
  return { toPayCents: agreedCents - keptCents, keptCents, counterCents: deductedCents - keptCents };
}

/** Of a claim that has its answer. */
export function effectOf(claim: ClaimView): Effect {
  return { ...expectedEffect(claim, claim.answer?.agreedCents ?? 0), toPayCents: claim.answer?.toPayCents ?? 0 };
}

export function Effects({ effects, skipped }: { effects: readonly Effect[]; skipped: number }): ReactNode {
  const toPay = sum(effects, ({ toPayCents }) => toPayCents);
  const kept = sum(effects, ({ keptCents }) => keptCents);
  const counter = sum(effects, ({ counterCents }) => counterCents);
  return (
    <ul className="answer-effects" aria-label="What follows" aria-live="polite">
      <li>
        <strong>{toPay > 0 ? formatMoney(toPay) : 'Nothing'}</strong> goes into the next payment run.
      </li>
      {kept > 0 && (
        <li>
          <strong>{formatMoney(kept)}</strong> was already deducted, and is not paid again.
        </li>
      )}
      {counter > 0 && (
        <li>
          <strong>{formatMoney(counter)}</strong> wrongly deducted becomes a draft counter-reclaim.
        </li>
      )}
      {skipped > 0 && (
        <li>
          <strong>{countOf(skipped, 'unproven claim')}</strong> {skipped === 1 ? 'is' : 'are'} skipped.
        </li>
      )}
    </ul>
  );
}
