import type { ReactNode } from 'react';
import type { HireSummary } from '../../../service/api/index.ts';
import { countOf, formatCount, formatDifference } from '../../format/numbers.ts';
import { Badge } from '../feedback.tsx';
import { Blank, Money } from '../values.tsx';

/** Hours, marked when they are not the `against` hours. */
export function Hours({ hours, against }: { hours: number; against: number }): ReactNode {
  if (hours === against) return formatCount(hours);
  return (
    <strong className="fault" title={`${formatCount(Math.abs(hours - against))} ${hours > against ? 'more' : 'fewer'}`}>
      ≠ {formatCount(hours)}
    </strong>
  );
}

/** A signed amount; null when it cannot be known. `leftOut` counts the cars with no rate that it does not cover. */
export function Change({ cents, leftOut = 0 }: { cents: number | null; leftOut?: number }): ReactNode {
  if (cents === null) return <Blank />;
  const amount = cents === 0 ? <Money cents={0} /> : <strong className="fault">{formatDifference(cents)}</strong>;
  if (leftOut === 0) return amount;
  const omission = `Leaves out ${countOf(leftOut, 'car')} with no rate`;
  return (
    <span title={omission}>
      <span className="caution" aria-hidden="true">
        *{' '}
      </span>
      {amount}
      <span className="visually-hidden">. {omission}</span>
    </span>
  );
}

/** An amount that leaves out whatever has no rate. */
export function PartialMoney({ cents, unpriced }: { cents: number | null; unpriced: boolean }): ReactNode {
  if (!unpriced) return <Money cents={cents} />;
  if (!cents) return <Money cents={null} />;
  return (
    <>
      <Badge tone="warning" title="Leaves out hours or miles that have no rate">
        Partial
      </Badge>{' '}
      <Money cents={cents} />
    </>
  );
}

export function HireTotal({ hire }: { hire: HireSummary }): ReactNode {
  return <PartialMoney cents={hire.totalCents} unpriced={hire.unpricedCars > 0} />;
}
