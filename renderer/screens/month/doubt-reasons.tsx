import { Fragment, type ReactNode } from 'react';
import type { DoubtView } from '../../../service/api/index.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';
import { ShowAll } from './show-all.tsx';

/** Opens the month's unconfirmed hire by reason. */
export function DoubtReasons({ doubts }: { doubts: DoubtView[] }): ReactNode {
  return (
    <ShowAll label="Why?" title="Why hire is unconfirmed">
      <dl className="sums">
        {doubts.map(({ kind, title, cars, hours, cents }) => (
          <Fragment key={kind}>
            <dt>
              {title}{' '}
              <span className="muted">
                {countOf(cars, 'car')} · {hours > 0 ? countOf(hours, 'hour') : 'hours may be missing'}
              </span>
            </dt>
            <dd>{cents > 0 && formatMoney(cents)}</dd>
          </Fragment>
        ))}
      </dl>
      <p className="muted">
        These are payables and receivables together. An hour with several reasons counts under each.
      </p>
    </ShowAll>
  );
}
