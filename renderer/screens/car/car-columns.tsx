import { capitalized } from '../../../core/common/words.ts';
import { FINDING_KINDS } from '../../../core/findings/kinds.ts';
import type { EventView, FindingView, PeriodView } from '../../../service/api/index.ts';
import { Badge } from '../../components/feedback.tsx';
import { DirectionBadge, FindingAmount, StateBadge } from '../../components/finding-detail.tsx';
import type { Column, Columns } from '../../components/table/columns.tsx';
import { CarLink, Count, UnconfirmedBadge } from '../../components/values.tsx';
import { shortTime } from '../../format/calendar.ts';
import { basisOf, LOAD_NAMES } from '../../format/terms.ts';
import { partyName } from './marks.ts';
import { glyphOf } from './tick-marks.ts';

const KIND: Column<FindingView> = {
  id: 'kind',
  header: 'Finding',
  cell: (finding) => (
    <>
      {FINDING_KINDS[finding.kind].title} <UnconfirmedBadge of={finding} />
    </>
  ),
};

const FIGURES: Column<FindingView>[] = [
  { id: 'state', header: 'State', spare: true, cell: ({ state }) => <StateBadge state={state} /> },
  { id: 'counterparty', header: 'Party', spare: true },
  { id: 'action', header: 'Action', cell: ({ direction }) => <DirectionBadge direction={direction} /> },
  { id: 'hours', header: 'Hours', kind: 'number', minor: true, cell: ({ hours }) => <Count of={hours} /> },
  { id: 'cents', header: 'Amount', kind: 'number', strong: true, cell: (one) => <FindingAmount finding={one} /> },
];

export const CAR_FINDING_COLUMNS: Columns<FindingView> = [{ ...KIND, kind: 'prose', width: 190 }, ...FIGURES];

export const SUGGESTION_COLUMNS: Columns<FindingView> = [
  { id: 'car', header: 'Car', strong: true, cell: ({ car }) => car && <CarLink car={car} /> },
  KIND,
  ...FIGURES,
  { id: 'why', header: 'Why', kind: 'prose', cell: ({ explanation }) => <span className="muted">{explanation}</span> },
];

export const EVENT_COLUMNS: Columns<EventView> = [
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
  { id: 'why', header: 'Details', kind: 'prose', minor: true, cell: ({ why }) => <span className="muted">{why}</span> },
];

export const PERIOD_COLUMNS: Columns<PeriodView> = [
  { id: 'start', header: 'From', cell: ({ start }) => shortTime(start) },
  { id: 'end', header: 'To', spare: true, cell: ({ end }) => shortTime(end) },
  { id: 'hours', header: 'Hours', kind: 'number' },
  { id: 'liable', header: 'Liable', strong: true, cell: ({ liable }) => partyName(liable) },
  { id: 'possession', header: 'Possession', spare: true },
  { id: 'status', header: 'Load', minor: true, cell: ({ status }) => LOAD_NAMES[status] },
  {
    id: 'basis',
    header: 'Basis',
    cell: (period) => (
      <>
        {basisOf(period)} <UnconfirmedBadge of={period} />
      </>
    ),
  },
];
