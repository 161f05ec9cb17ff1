import type { ReactNode } from 'react';
import { americanTime } from '../../../core/common/american-dates.ts';
import { sentences } from '../../../core/common/words.ts';
import { reasonsOf } from '../../../core/doubts/words.ts';
import { COST_NOTE, whyNoCost } from '../../../core/on-line/words.ts';
import type { CarOnLine } from '../../../service/api/index.ts';
import { Panel, PanelBody } from '../../components/layout.tsx';
import { countOf, formatCount } from '../../format/numbers.ts';
import { LOAD_NAMES } from '../../format/terms.ts';
import { carHref } from './columns.tsx';

/** What the chosen car's row has no room for. */
export function CarDetail({ car, at }: { car: CarOnLine; at: string }): ReactNode {
  const { lastEvent, hours, hoursOnLine } = car;
  const why = whyNoCost(car);
  const doubt = sentences(reasonsOf(car.doubts), car.freeTimeDoubt);
  const place = lastEvent.place ? ` at ${lastEvent.place}` : '';
  return (
    <Panel title={car.car} actions={<a href={carHref(car, at)}>Open the car</a>}>
      <PanelBody>
        <p>
          {sentences(
            `${LOAD_NAMES[car.status]}, and on line for ${countOf(hoursOnLine, 'hour')}.`,
            hours < hoursOnLine && `Another party is liable for ${formatCount(hoursOnLine - hours)} of them.`,
            why && `${why}.`,
            `Last event: ${lastEvent.name}, ${americanTime(lastEvent.at)}${place}.`,
          )}{' '}
          <span className="muted">{COST_NOTE}</span>
        </p>
        {doubt && <p className="caution">Unconfirmed: {doubt}</p>}
      </PanelBody>
    </Panel>
  );
}
