import './hire.css';
import type { ReactNode } from 'react';
import { Blank, Money } from '../../components/values.tsx';
import { formatCount, formatDifference } from '../../format/numbers.ts';

/** Hours, marked when they are not the `against` hours. */
export function Hours({ hours, against }: { hours: number; against: number }): ReactNode {
  if (hours === against) return formatCount(hours);
  return (
    <span className="differs" title={`${formatCount(Math.abs(hours - against))} ${hours > against ? 'more' : 'fewer'}`}>
      ≠ {formatCount(hours)}
    </span>
  );
}

/** A signed amount; null when it cannot be known. */
export function Change({ cents }: { cents: number | null }): ReactNode {
  if (cents === null) return <Blank />;
  return cents === 0 ? <Money cents={0} /> : <span className="differs">{formatDifference(cents)}</span>;
}
