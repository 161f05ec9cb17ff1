import type { ReactNode } from 'react';
import { fullTime } from '../../../core/common/words.ts';
import { FINDING_KINDS } from '../../../core/findings/kinds.ts';
import type { ReclaimItemView } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { EvidenceList } from '../../components/evidence/evidence-list.tsx';
import { Badge, Notice } from '../../components/feedback.tsx';
import { type Fact, Facts, Panel, PanelBody, Section } from '../../components/layout.tsx';
import type { Column, Columns } from '../../components/table/columns.tsx';
import { Count } from '../../components/values.tsx';
import { formatCount, formatMoney } from '../../format/numbers.ts';
import { findingName } from '../../format/terms.ts';

export function findingHref({ month, finding }: ReclaimItemView): string {
  return hrefTo('findings', { month, state: 'all', finding });
}

function showKind({ kind, unconfirmed, since }: ReclaimItemView): ReactNode {
  return (
    <span className="titled inline">
      <span className="clipped">{FINDING_KINDS[kind].title}</span>{' '}
      {unconfirmed && <Badge tone="warning">Unconfirmed</Badge>}
      {since !== 'same' && <Badge tone="warning">{since === 'changed' ? 'Changed' : 'Resolved'}</Badge>}
    </span>
  );
}

type Spec = Column<ReclaimItemView>;

function amount(id: 'cents' | 'paidCents' | 'outstandingCents', header: string, strong = false): Spec {
  return { id, header, kind: 'money', width: 80, strong };
}

const NAMES: Spec[] = [
  { id: 'car', header: 'Car', width: 104 },
  { id: 'kind', header: 'Finding', kind: 'prose', cell: showKind },
];

export const ITEM_COLUMNS: Columns<ReclaimItemView> = [
  ...NAMES,
  { id: 'month', header: 'Month', width: 80, minor: true },
  { id: 'hours', header: 'Hours', minor: true, kind: 'number', width: 64, cell: ({ hours }) => <Count of={hours} /> },
  amount('cents', 'Claimed', true),
];

/** The month and the hours, which the detail pane has too, make room for what has come back. */
export const SENT_ITEM_COLUMNS: Columns<ReclaimItemView> = [
  ...NAMES,
  { ...amount('cents', 'Claimed'), spare: true },
  { ...amount('paidCents', 'Received'), minor: true },
  amount('outstandingCents', 'Outstanding', true),
];

function factsOf({
  month,
  hours,
  paidCents,
  deductedCents,
  onStatementCents,
  writtenOffCents,
}: ReclaimItemView): Fact[] {
  const routes = Object.entries({
    'Recorded by hand': paidCents - deductedCents - onStatementCents,
    'Deducted in a run': deductedCents,
    'Paid on a statement': onStatementCents,
    'Written off': writtenOffCents,
  });
  return [
    ['Month', month],
    ['Hours', hours > 0 ? formatCount(hours) : null],
    ...routes.map(([name, cents]): Fact => [name, cents > 0 ? formatMoney(cents) : null]),
  ];
}

/** A finding as it was when it was claimed, with its evidence. */
export function ReclaimItem({ item }: { item: ReclaimItemView }): ReactNode {
  const { since, cents, findingCents, currentCents, claimed } = item;
  return (
    <Panel fill title={findingName(item)} actions={<a href={findingHref(item)}>Open in Findings</a>}>
      <PanelBody key={item.finding}>
        <Facts facts={factsOf(item)} />
        {since === 'resolved' && <Notice tone="warning">This finding has since been resolved.</Notice>}
        {since === 'changed' && (
          <Notice tone="warning">
            Later data has changed this finding. It was {formatMoney(findingCents)} and is now{' '}
            {formatMoney(currentCents)}.
          </Notice>
        )}
        {cents < findingCents && (
          <Notice tone="info">
            {formatMoney(cents)} of its {formatMoney(findingCents)} is claimed here. The rest is claimed already.
          </Notice>
        )}
        <p>{item.explanation}</p>
        {claimed.length > 0 && (
          <Section title="Hours claimed">
            {claimed.map(({ start, end }) => (
              <p key={start}>
                {fullTime(start)} to {fullTime(end)}
              </p>
            ))}
          </Section>
        )}
        <EvidenceList evidence={item.evidence} />
      </PanelBody>
    </Panel>
  );
}
