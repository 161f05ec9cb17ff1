import type { ReactNode } from 'react';
import type { TimelineReply } from '../../../service/api/index.ts';
import { Blank } from '../../components/values.tsx';
import { shortTime } from '../../format/calendar.ts';
import { formatCount } from '../../format/numbers.ts';
import type { CarMonth } from './marks.ts';
import { partyHours } from './party-hours.ts';

/** Hours, and how far they are from the official hours. */
function Compared({ hours, official }: { hours: number | null; official: number }): ReactNode {
  if (hours === null) return <Blank />;
  if (hours === official) return formatCount(hours);
  return (
    <>
      <span className="fault small">
        ({hours > official && '+'}
        {formatCount(hours - official)})
      </span>{' '}
      <strong>{formatCount(hours)}</strong>
    </>
  );
}

function onHandText({ onHand }: TimelineReply): string {
  return onHand ? `${onHand.road} since ${shortTime(onHand.since)}` : 'no road';
}

export function HoursTable({ car }: { car: CarMonth }): ReactNode {
  const parties = partyHours(car);
  const [official, replayed] = [onHandText(car.official), onHandText(car.replayed)];
  return (
    <div className="party-hours">
      <table aria-label="Hours by liable party">
        <thead>
          <tr>
            <th scope="col">Hours</th>
            {parties.map(({ party }) => (
              <th key={party} scope="col">
                {party}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {(['Official', 'Replayed', 'Statement'] as const).map((title) => (
            <tr key={title}>
              <th scope="row">{title}</th>
              {parties.map((row) => (
                <td key={row.party}>
                  <Compared
                    hours={{ Official: row.official, Replayed: row.replayed, Statement: row.statement }[title]}
                    official={row.official}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {(car.official.onHand || car.replayed.onHand) && (
        <p className="caption">
          On hand at month end: {official}
          {replayed !== official && `. In the replay: ${replayed}`}.
        </p>
      )}
    </div>
  );
}
