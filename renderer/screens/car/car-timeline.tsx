import './car.css';
import { type ReactNode, useMemo } from 'react';
import { setParams, useRoute } from '../../client/routing/navigation.ts';
import { Split } from '../../components/layout.tsx';
import { CarLists } from './car-lists.tsx';
import { mergeSpans } from './chart/model.ts';
import { TimeChart } from './chart/time-chart.tsx';
import { useViewport } from './chart/use-viewport.ts';
import { differencesOf } from './differences.ts';
import { chosenMark, lanesOf, openingView } from './lanes.ts';
import { Legend } from './legend.tsx';
import { MarkDetail } from './mark-detail.tsx';
import { type CarMonth, spanOf } from './marks.ts';

function choose(id: string): void {
  setParams({ chosen: id }, { replace: true });
}

export function CarTimeline({ car }: { car: CarMonth }): ReactNode {
  const lanes = useMemo(() => lanesOf(car), [car]);
  const opening = useMemo(() => openingView(lanes, car.month), [lanes, car.month]);
  const highlights = useMemo(() => mergeSpans(differencesOf(car).map(spanOf)), [car]);
  const chosen = chosenMark(car, lanes, useRoute().params.chosen);
  const viewport = useViewport(car.month, opening, chosen);
  return (
    <>
      <TimeChart
        label="Timeline"
        viewport={viewport}
        lanes={lanes}
        highlights={highlights}
        chosen={chosen}
        onChoose={({ id }) => choose(id)}
        legend={<Legend road={car.road} lanes={lanes} />}
      />
      <Split even>
        <CarLists car={car} chosen={chosen} onChoose={choose} onFrame={() => chosen && viewport.frame(chosen)} />
        {chosen && <MarkDetail mark={chosen} />}
      </Split>
    </>
  );
}
