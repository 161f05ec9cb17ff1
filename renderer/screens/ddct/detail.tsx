import type { ReactNode } from 'react';
import { sentences } from '../../../core/common/words.ts';
import { formatUnconfirmed, reasonsOf } from '../../../core/doubts/words.ts';
import type { DdctClockView, DdctPeriodView, DdctUnpostedView } from '../../../service/api/index.ts';
import { Panel, PanelBody } from '../../components/layout.tsx';
import { americanTime } from '../../format/calendar.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';
import { carHref, findingHref } from './columns.tsx';

export type DdctRow = DdctPeriodView | DdctClockView | DdctUnpostedView;

function hireSentence({ road, owner, hours, cents, unpriced }: DdctPeriodView): string {
  const payer = road ?? 'The handling road, which no advice names,';
  if (road === owner) return `${owner} had its own car, so no hire was due.`;
  if (cents === null) return `The car has no rate, so its ${countOf(hours, 'hour')} cannot be priced.`;
  if (cents === 0 && hours > 0 && !unpriced) return 'The car earns no hourly hire.';
  const omission = unpriced ? ', leaving out the months with no rate' : '';
  return `${payer} would have paid ${owner} ${formatMoney(cents)} for ${countOf(hours, 'hour')}${omission}.`;
}

function periodText(row: DdctPeriodView): string {
  const { began, ended, start, end } = row;
  return sentences(
    ended
      ? `It lasted from ${americanTime(began)} to ${americanTime(ended)}.`
      : `It began ${americanTime(began)}, and no advice has ended it.`,
    (began !== start || ended !== end) && `It is counted from ${americanTime(start)} to ${americanTime(end)}.`,
    hireSentence(row),
    row.unconfirmed && `${formatUnconfirmed(row)}: ${reasonsOf(row.doubts)}`,
  );
}

function clockText({ kind, owner, road, start, end, outcome }: DdctClockView): string {
  const cause =
    kind === 'answer'
      ? `${owner} was asked for disposition on ${americanTime(start)}. Unless it answers, its time runs out`
      : `${road} received the car on ${americanTime(start)}. Unless it delivers, shops or reloads it first, its time runs out`;
  return `${cause} on ${americanTime(end)}. ${outcome}`;
}

export function Detail({ row }: { row: DdctRow }): ReactNode {
  return (
    <Panel
      className="ddct-detail"
      title={`${row.car} · ${'limit' in row ? row.limit : `${row.mark ?? 'Haulage'}: ${row.meaning}`}`}
      actions={
        <>
          <span className="muted">Owner {row.owner}</span>
          {'state' in row && <a href={findingHref(row)}>Open the finding</a>}
          <a href={carHref(row)}>Open the car</a>
        </>
      }
    >
      <PanelBody key={row.id}>
        <p>{'limit' in row ? clockText(row) : 'state' in row ? row.explanation : periodText(row)}</p>
      </PanelBody>
    </Panel>
  );
}
