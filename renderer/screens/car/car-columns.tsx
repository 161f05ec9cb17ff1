import { capitalized } from '../../../core/common/words.ts';
import { FINDING_KINDS } from '../../../core/findings/kinds.ts';
import type { EventView, FindingView } from '../../../service/api/index.ts';
import { Badge } from '../../components/feedback.tsx';
import { DirectionBadge, FindingAmount, StateBadge } from '../../components/finding-detail.tsx';
import { type ColumnSpec, column, columnsOf } from '../../components/table/columns.ts';
import { UnconfirmedBadge } from '../../components/unconfirmed.tsx';
import { Blank, CarLink, Count } from '../../components/values.tsx';
import { shortTime } from '../../format/calendar.ts';
import { glyphOf } from './tick-marks.ts';

const KIND: ColumnSpec<FindingView> = {
  id: 'kind',
  header: 'Finding',
  cell: (finding) => (
    <>
      {FINDING_KINDS[finding.kind].title} <UnconfirmedBadge of={finding} />
    </>
  ),
};

const FIGURES: ColumnSpec<FindingView>[] = [
  { id: 'state', header: 'State', cell: ({ state }) => <StateBadge state={state} /> },
  { id: 'party', header: 'Party', cell: ({ counterparty }) => counterparty ?? <Blank /> },
  { id: 'action', header: 'Action', cell: ({ direction }) => <DirectionBadge direction={direction} /> },
  { id: 'hours', header: 'Hours', kind: 'number', cell: ({ hours }) => <Count of={hours} /> },
  { id: 'cents', header: 'Amount', kind: 'number', strong: true, cell: (one) => <FindingAmount finding={one} /> },
];

export const CAR_FINDING_COLUMNS = [{ ...KIND, kind: 'prose' as const }, ...FIGURES].map(column);

export const SUGGESTION_COLUMNS = columnsOf<FindingView>([
  { id: 'car', header: 'Car', strong: true, cell: ({ car }) => car && <CarLink car={car} /> },
  KIND,
  ...FIGURES,
  { id: 'why', header: 'Why', kind: 'prose', cell: ({ explanation }) => <span className="muted">{explanation}</span> },
]);

export const EVENT_COLUMNS = columnsOf<EventView>([
  { id: 'at', header: 'At', cell: ({ at }) => shortTime(at) },
  {
    id: 'title',
    header: 'Event',
    cell: (event) => (
      <>
        <span className="event-glyph">
          <span className={`glyph glyph-${glyphOf(event)}`} />
        </span>
        {capitalized(event.title)} {event.setAside && <Badge tone="warning">Set aside</Badge>}
      </>
    ),
  },
  { id: 'why', header: 'Details', kind: 'prose', cell: ({ why }) => <span className="muted">{why}</span> },
]);
