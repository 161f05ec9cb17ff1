import { Clock } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { EmptyState } from '../../components/feedback.tsx';
import { Facts, Panel, PanelBody, Split } from '../../components/layout.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { EvidenceList } from '../../evidence/evidence-list.tsx';
import { hrefTo, setParams, useRoute } from '../../routing/navigation.ts';
import { FindingDetail } from '../findings/finding-detail.tsx';
import { mergeSpans } from './chart/model.ts';
import { TimeChart } from './chart/time-chart.tsx';
import { lanesOf } from './lanes.ts';
import { type CarMark, type CarMonth, periodId } from './marks.ts';
import { PERIOD_COLUMNS } from './period-columns.tsx';
import { disputedSpans } from './record-marks.ts';

function Legend({ car: { road, timeline } }: { car: CarMonth }): ReactNode {
  const entries = [
    ['swatch mark-own', road],
    ...(timeline.owner === road ? [] : [['swatch mark-owner', `Owner ${timeline.owner}`]]),
    ['swatch mark-other', 'Other roads'],
    ['swatch mark-transfer', 'Rule 4, 5 or 15 transfer'],
    ['swatch mark-ddct', 'DDCT period'],
    ['swatch mark-unknown mark-doubtful', 'Unconfirmed or unknown'],
    ['swatch-disputed', 'Disputed hours'],
  ];
  return (
    <ul className="chart-legend" aria-label="Legend">
      {entries.map(([className, name]) => (
        <li key={className}>
          <span className={className} />
          {name}
        </li>
      ))}
    </ul>
  );
}

function MarkDetail({ mark: { id, detail } }: { mark: CarMark }): ReactNode {
  if ('finding' in detail) {
    const { finding } = detail;
    return (
      <Panel
        title={detail.title}
        actions={<a href={hrefTo('findings', { search: finding.car ?? '', chosen: finding.id })}>Open in Findings</a>}
      >
        <PanelBody key={id}>
          <FindingDetail finding={finding} />
        </PanelBody>
      </Panel>
    );
  }
  return (
    <Panel title={detail.title}>
      <PanelBody key={id}>
        <p>{detail.why}</p>
        <Facts facts={detail.facts} />
        <EvidenceList evidence={detail.evidence} openFirst />
      </PanelBody>
    </Panel>
  );
}

function choose(id: string): void {
  setParams({ chosen: id }, { replace: true });
}

export function CarTimeline({ car }: { car: CarMonth }): ReactNode {
  const { periods } = car.timeline;
  const lanes = useMemo(() => lanesOf(car), [car]);
  const highlights = useMemo(() => mergeSpans(disputedSpans(car)), [car]);
  const marks = new Map(lanes.flatMap((lane) => lane.marks.map((mark) => [mark.id, mark])));
  const opening = periods.find(({ liable }) => liable === car.road) ?? periods[0];
  const chosen =
    marks.get(useRoute().params.chosen ?? '') ?? marks.get(opening ? periodId(opening) : 'unknown-liability');
  return (
    <>
      <TimeChart
        label="Timeline"
        bounds={car.month}
        lanes={lanes}
        highlights={highlights}
        chosen={chosen}
        onChoose={({ id }) => choose(id)}
        legend={<Legend car={car} />}
      />
      <Split even>
        <Panel>
          <DataTable
            label="Periods"
            columns={PERIOD_COLUMNS}
            rows={periods}
            choice={{
              index: periods.findIndex((period) => periodId(period) === chosen?.id),
              onChoose: (period) => choose(periodId(period)),
            }}
            empty={
              <EmptyState icon={Clock} title="Nobody is known to be liable this month">
                The ledger has no interchange for this car so early. Try a later month, or import its advices.
              </EmptyState>
            }
          />
        </Panel>
        {chosen && <MarkDetail mark={chosen} />}
      </Split>
    </>
  );
}
