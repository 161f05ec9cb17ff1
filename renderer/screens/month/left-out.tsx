import type { ReactNode } from 'react';
import { listed } from '../../../core/common/words.ts';
import type { FindingsReply } from '../../../service/api/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { useCall } from '../../client/use-call.ts';
import { countOf, formatCount, formatMoney } from '../../format/numbers.ts';
import { useSelections } from './use-selections.ts';

/** At risk adds up only the live findings by which the road owes a known amount. This names what that leaves out. */
export function LeftOutOfRisk({ totals }: { totals: FindingsReply }): ReactNode {
  const summary = useCall('summary', useRoadMonth()).data;
  const [dismissed, toReview] =
    useSelections([
      { state: 'dismissed', direction: 'owe' },
      { state: 'live', direction: 'none' },
    ]).found ?? [];
  if (!summary || !dismissed || !toReview) return null;
  const { unpricedCars, milesUnknownCars, unconfirmedCents } = summary.payables;
  const parts = [
    totals.unpricedCount > 0
      ? `${countOf(totals.unpricedCount, 'finding')} with no rate`
      : unpricedCars > 0 && `${countOf(unpricedCars, 'car')} with no rate`,
    milesUnknownCars > 0 && 'unknown mileage',
    toReview.totals.count > 0 && `${countOf(toReview.totals.count, 'finding')} with no amount`,
    dismissed.totals.count > 0 &&
      `${dismissed.cents ? formatMoney(dismissed.cents) : formatCount(dismissed.totals.count)} dismissed`,
    unconfirmedCents > 0 && 'changes to unconfirmed hire',
  ].filter((part) => part !== false);
  return <p className={parts.length > 0 ? 'caution' : 'muted'}>Leaves out {listed([...parts, 'claims received'])}</p>;
}
