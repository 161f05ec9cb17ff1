import { ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import { isoFromTyped } from '../../../core/common/american-dates.ts';
import { capitalized, fullTime } from '../../../core/common/words.ts';
import type { LogEntry } from '../../../service/api/index.ts';
import { hrefTo, useRoute } from '../../client/routing/navigation.ts';
import { usePagedCall } from '../../client/use-paged-call.ts';
import { LinkButton } from '../../components/controls.tsx';
import { ExportButton } from '../../components/export-button.tsx';
import { EmptyState } from '../../components/feedback.tsx';
import { FilterSearch, FilterSelect, NoMatches } from '../../components/filters.tsx';
import { Page, Panel, PanelBody, Toolbar } from '../../components/layout.tsx';
import type { Columns } from '../../components/table/columns.tsx';
import { useRoutedChoice } from '../../components/table/routed.ts';
import { TablePanel } from '../../components/table/table-panel.tsx';
import { formatCount } from '../../format/numbers.ts';
import './log.css';

const COLUMNS: Columns<LogEntry> = [
  { id: 'id', header: 'No.', kind: 'number', cell: ({ id }) => id },
  { id: 'at', header: 'When (UTC)', width: 150, cell: ({ at }) => fullTime(at) },
  { id: 'user', header: 'Who', width: 80 },
  { id: 'action', header: 'Action', width: 130, cell: ({ action }) => capitalized(action) },
  { id: 'detail', header: 'Detail', kind: 'prose' },
];

function NoEntries({ filtered }: { filtered: boolean }): ReactNode {
  return filtered ? (
    <NoMatches href={hrefTo('log')}>
      Search for a person, a date, a file, a car or any other word in an entry.
    </NoMatches>
  ) : (
    <EmptyState
      icon={ScrollText}
      title="The log is empty"
      action={<LinkButton href={hrefTo('imports')}>Go to Imports</LinkButton>}
    >
      Every import, edit, decision and closing is recorded here, with who made it and when.
    </EmptyState>
  );
}

export function LogScreen(): ReactNode {
  const { search, action } = useRoute().params;
  const { query, rows } = usePagedCall('log', { search: search && isoFromTyped(search), action }, 'entries', 'count');
  const choice = useRoutedChoice(rows, ({ id }) => String(id), { orFirst: true });
  const filtered = Boolean(search || action);
  const actions = (query.data?.actions ?? []).map((value) => ({ value, label: capitalized(value) }));
  const count = `${formatCount(rows.count)} ${filtered ? 'matching ' : ''}${rows.count === 1 ? 'entry' : 'entries'}`;
  const entry = choice.row;
  return (
    <Page
      title="Audit log"
      summary={query.data && count}
      actions={<ExportButton request={{ report: 'log', search, action }} />}
    >
      <Toolbar>
        <FilterSearch label="Search the log" param="search" />
        <FilterSelect label="Action" param="action" all="Every action" choices={actions} />
      </Toolbar>
      <TablePanel
        query={query}
        main
        label="Log"
        columns={COLUMNS}
        rows={rows}
        choice={choice}
        empty={<NoEntries filtered={filtered} />}
      />
      {entry && (
        <Panel
          className="log-entry"
          title={`Entry ${entry.id}: ${entry.action}`}
          actions={
            <span className="muted">
              {entry.user}, {entry.at.slice(0, 19).replace('T', ' ')} UTC
            </span>
          }
        >
          <PanelBody key={entry.id}>
            <p className="typed-note">{entry.detail}</p>
          </PanelBody>
        </Panel>
      )}
    </Page>
  );
}
