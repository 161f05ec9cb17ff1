import './month.css';
import type { UseQueryResult } from '@tanstack/react-query';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FindingsReply, HireReply } from '../../../service/api/index.ts';
import { useBook } from '../../calls/ledger.ts';
import { useCall } from '../../calls/use-call.ts';
import { Loaded } from '../../components/feedback.tsx';
import { Page, Panel } from '../../components/layout.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { monthTitle } from '../../format/calendar.ts';
import { countOf, formatMoney } from '../../format/numbers.ts';
import { go, hrefTo } from '../../routing/navigation.ts';
import { FINDING_SUMMARY_COLUMNS } from '../findings/finding-columns.tsx';
import { totalOf } from '../hire/amounts.ts';
import { ProvisionalNotice, UnpricedNotice } from '../hire/hire-warnings.tsx';
import { PAYABLES, RECEIVABLES, type Side } from '../hire/sides.ts';
import { KindChart, PartyChart } from './month-charts.tsx';

const LARGEST_FINDINGS = 5;

function Figure({
  name,
  cents,
  note,
  href,
}: {
  name: string;
  cents: number | null;
  note: string;
  href: string;
}): ReactNode {
  return (
    <a className="panel figure" href={href}>
      <span className="inline muted">
        {name} <ChevronRight className="push" />
      </span>
      <strong>{formatMoney(cents)}</strong>
      <span className="muted">{note}</span>
    </a>
  );
}

function HireFigure({ name, side, reply }: { name: string; side: Side; reply: HireReply }): ReactNode {
  const note = `${countOf(reply.totalHours, 'hour')} · ${countOf(reply.parties.length, side.party)}`;
  return <Figure name={name} cents={totalOf(reply.parties).cents} note={note} href={hrefTo(side.report)} />;
}

function FindingFigure({ name, direction }: { name: string; direction: 'recover' | 'owe' }): ReactNode {
  const query = useCall('findings', { ...useBook(), direction, limit: 1 });
  return (
    <Loaded query={query}>
      {({ count, unpricedCount, recoverCents, unconfirmedRecoverCents, oweCents }) => {
        const cents = direction === 'recover' ? recoverCents : oweCents;
        const note = [
          countOf(count, 'finding'),
          unconfirmedRecoverCents > 0 && `${formatMoney(unconfirmedRecoverCents)} unconfirmed`,
          unpricedCount > 0 && `${unpricedCount} with no rate`,
        ]
          .filter(Boolean)
          .join(' · ');
        return (
          <Figure
            name={name}
            cents={count > 0 && count === unpricedCount ? null : cents}
            note={note}
            href={hrefTo('findings', { direction })}
          />
        );
      }}
    </Loaded>
  );
}

function Overview({
  payables,
  receivables,
  findings,
}: {
  payables: HireReply;
  receivables: HireReply;
  findings: FindingsReply;
}): ReactNode {
  return (
    <>
      <div className="figures">
        <HireFigure name="Payable" side={PAYABLES} reply={payables} />
        <HireFigure name="Receivable" side={RECEIVABLES} reply={receivables} />
        <FindingFigure name="Recoverable" direction="recover" />
        <FindingFigure name="Owed" direction="owe" />
      </div>
      <ProvisionalNotice reply={payables} />
      <UnpricedNotice reply={payables} side={PAYABLES} />
      <UnpricedNotice reply={receivables} side={RECEIVABLES} />
      <div className="charts">
        <PartyChart side={PAYABLES} reply={payables} />
        <PartyChart side={RECEIVABLES} reply={receivables} />
        <KindChart reply={findings} />
      </div>
      {findings.count > 0 && (
        <Panel
          title="Largest findings"
          actions={<a href={hrefTo('findings')}>See {countOf(findings.count, 'finding')}</a>}
        >
          <DataTable
            label="Largest findings"
            columns={FINDING_SUMMARY_COLUMNS}
            rows={findings.findings}
            onOpen={({ id }) => go(hrefTo('findings', { chosen: id }))}
            empty={null}
          />
        </Panel>
      )}
    </>
  );
}

export function MonthScreen(): ReactNode {
  const book = useBook();
  const payables = useCall('payables', { ...book, limit: 1 });
  const receivables = useCall('receivables', { ...book, limit: 1 });
  const findings = useCall('findings', { ...book, limit: LARGEST_FINDINGS });
  const unready = [payables, receivables, findings].find((query) => !query.isSuccess) as UseQueryResult | undefined;
  return (
    <Page title={monthTitle(book.month)} summary={`Car hire of ${book.road}`}>
      {unready && <Loaded query={unready}>{() => null}</Loaded>}
      {payables.data && receivables.data && findings.data && (
        <Overview payables={payables.data} receivables={receivables.data} findings={findings.data} />
      )}
    </Page>
  );
}
