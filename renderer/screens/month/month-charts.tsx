import { ChartBar } from 'lucide-react';
import type { ReactNode } from 'react';
import { FINDING_KINDS } from '../../../core/findings/kinds.ts';
import type { FindingsReply, HireReply } from '../../../service/api/index.ts';
import { EmptyState } from '../../components/feedback.tsx';
import { Panel } from '../../components/layout.tsx';
import { countOf, formatCount, formatMoney } from '../../format/numbers.ts';
import { hrefTo } from '../../routing/navigation.ts';
import { totalOf } from '../hire/amounts.ts';
import type { Side } from '../hire/sides.ts';
import { BarList, type BarRow, type Series } from './bar-list.tsx';

const MOST_BARS = 11;
const HIRE_SERIES: Series[] = [{ name: 'Hire', colour: 'var(--blue)' }];
const FINDING_SERIES: Series[] = [
  { name: 'To recover', colour: 'var(--green)' },
  { name: 'Owed', colour: 'var(--red)', hatched: true },
];

function hireBar(label: string, cents: number | null, href: string): BarRow {
  return { label, href, text: formatMoney(cents), values: [cents ?? 0] };
}

export function PartyChart({ side, reply: { parties } }: { side: Side; reply: HireReply }): ReactNode {
  const named = parties.length > MOST_BARS ? parties.slice(0, MOST_BARS - 1) : parties;
  const rest = parties.slice(named.length);
  const rows = named.map(({ party, cents }) => hireBar(party, cents, hrefTo(side.report, { view: 'cars', party })));
  if (rest.length > 0) rows.push(hireBar(countOf(rest.length, 'other'), totalOf(rest).cents, hrefTo(side.report)));
  return (
    <Panel title={`${side.title} by ${side.party}`}>
      {rows.length > 0 ? (
        <BarList rows={rows} series={HIRE_SERIES} />
      ) : (
        <EmptyState icon={ChartBar} title={`No ${side.report}`}>
          {side.advice}
        </EmptyState>
      )}
    </Panel>
  );
}

export function KindChart({ reply }: { reply: FindingsReply }): ReactNode {
  const rows = reply.kinds
    .map(({ kind, count, recoverCents, oweCents, unpricedCount }) => {
      const cents = recoverCents + oweCents;
      const noAmount = unpricedCount > 0 ? formatMoney(null) : 'Review';
      return {
        cents,
        label: `${FINDING_KINDS[kind].title} (${formatCount(count)})`,
        text: cents > 0 ? formatMoney(cents) : noAmount,
        href: hrefTo('findings', { kind }),
        values: [recoverCents, oweCents],
      };
    })
    .sort((a, b) => b.cents - a.cents);
  return (
    <Panel title="Findings by kind">
      {rows.length > 0 ? (
        <BarList rows={rows} series={FINDING_SERIES} />
      ) : (
        <EmptyState icon={ChartBar} title="No findings">
          Import the month’s statement, if you have not, to check what was paid.
        </EmptyState>
      )}
    </Panel>
  );
}
