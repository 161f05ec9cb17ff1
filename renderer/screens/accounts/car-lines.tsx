import { ChartGantt } from 'lucide-react';
import type { ReactNode } from 'react';
import { capitalized } from '../../../core/common/words.ts';
import type { AccountCar, StatementLineView } from '../../../service/api/index.ts';
import { useRoadMonth } from '../../client/ledger.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { useCall } from '../../client/use-call.ts';
import { LinkButton } from '../../components/controls.tsx';
import { EvidenceList } from '../../components/evidence/evidence-list.tsx';
import { Loaded, Notice } from '../../components/feedback.tsx';
import { Facts, Panel, PanelBody, Section } from '../../components/layout.tsx';
import { countOf, formatCount, formatMoney } from '../../format/numbers.ts';
import { SIDE_WORDS, type Side } from './figures.tsx';

function Lines({ lines }: { lines: StatementLineView[] }): ReactNode {
  if (lines.length === 0) return <p className="muted">No statement line or payment run has paid for this car.</p>;
  return (
    <>
      <Section title="Lines">
        {lines.map(({ type, run, hours, cents, penaltyCents }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two lines may be the same in every field
          <p key={index} className="inline">
            <span>
              {capitalized(type)} {run === null ? 'on a statement' : `in run ${run}`}
              <span className="muted">
                , {countOf(hours, 'hour')}
                {penaltyCents !== 0 && `, plus a ${formatMoney(penaltyCents)} penalty`}
              </span>
            </span>{' '}
            <strong className="push">{formatMoney(cents)}</strong>
          </p>
        ))}
      </Section>
      <EvidenceList evidence={lines.flatMap(({ evidence }) => evidence)} />
    </>
  );
}

/** The statement lines and payment run lines behind a car's figures. */
export function CarLines(props: { row: AccountCar; month: string; party: string; side: Side }): ReactNode {
  const { row, month, party, side } = props;
  const { road } = useRoadMonth();
  const query = useCall('timeline', { car: row.car, month });
  const [payer, payee] = side === 'payables' ? [road, party] : [party, road];
  const isOfAccount = (line: StatementLineView): boolean => line.payer === payer && (line.party ?? payee) === payee;
  return (
    <Panel
      title={row.car}
      actions={
        <LinkButton href={hrefTo('car', { car: row.car, month })} icon={ChartGantt}>
          Timeline
        </LinkButton>
      }
    >
      <PanelBody key={row.car}>
        <Facts
          facts={[
            ['Hours due', formatCount(row.hours)],
            [`Hours ${SIDE_WORDS[side].paid.toLowerCase()}`, formatCount(row.paidHours)],
            ['Recovered by reclaims', row.recoveredCents === 0 ? null : formatMoney(row.recoveredCents)],
          ]}
        />
        {row.dueCents === null && <Notice tone="warning">The car has no rate, so the totals leave it out.</Notice>}
        {row.unconfirmedCents > 0 && (
          <Notice tone="warning">
            {formatMoney(row.unconfirmedCents)} of what is due is unconfirmed. The timeline says why.
          </Notice>
        )}
        <Loaded query={query}>{({ statementLines }) => <Lines lines={statementLines.filter(isOfAccount)} />}</Loaded>
      </PanelBody>
    </Panel>
  );
}
