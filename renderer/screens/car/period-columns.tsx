import type { PeriodView } from '../../../service/api/index.ts';
import { columnsOf } from '../../components/table/columns.ts';
import { UnconfirmedBadge } from '../../components/unconfirmed.tsx';
import { shortTime } from '../../format/calendar.ts';
import { formatCount } from '../../format/numbers.ts';
import { basisOf, LOAD_NAMES } from '../../format/terms.ts';
import { partyName } from './marks.ts';

export const PERIOD_COLUMNS = columnsOf<PeriodView>([
  { id: 'start', header: 'From', cell: ({ start }) => shortTime(start) },
  { id: 'end', header: 'To', cell: ({ end }) => shortTime(end) },
  { id: 'hours', header: 'Hours', kind: 'number', cell: ({ hours }) => formatCount(hours) },
  { id: 'liable', header: 'Liable', strong: true, cell: ({ liable }) => partyName(liable) },
  { id: 'possession', header: 'Possession', cell: ({ possession }) => possession },
  { id: 'status', header: 'Load', cell: ({ status }) => LOAD_NAMES[status] },
  {
    id: 'basis',
    header: 'Basis',
    cell: (period) => (
      <>
        {basisOf(period)} <UnconfirmedBadge of={period} />
      </>
    ),
  },
]);
