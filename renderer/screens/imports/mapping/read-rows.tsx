import { Columns3 } from 'lucide-react';
import { memo, type ReactNode, useMemo, useState } from 'react';
import { guidedColumns } from '../../../../core/tables/guide.ts';
import { columnOf, mappableColumns } from '../../../../core/tables/mappings/mapping.ts';
import type { EditPreview, Mapping, PreviewLine, PreviewTotals } from '../../../../service/api/index.ts';
import { Segmented } from '../../../components/controls.tsx';
import { Badge, EmptyState, Notice } from '../../../components/feedback.tsx';
import { type Fact, Facts, Panel, Scrolling } from '../../../components/layout.tsx';
import { formatCount, formatMoney } from '../../../format/numbers.ts';

type Shown = 'all' | 'problem' | 'skipped';

const PENDING = '…';

/** With no totals yet, the same facts hold their places. */
function factsOf(mapping: Mapping, totals: PreviewTotals | null): Fact[] {
  const { table, fields } = mapping;
  const shown = (write: (known: PreviewTotals) => string): string | null => (totals ? write(totals) || null : PENDING);
  const added = mappableColumns(table)
    .filter(({ name }) => fields[name] && columnOf(mapping, name).totaled)
    .map(({ name, label }): Fact => {
      const format = name === 'amount' ? formatMoney : formatCount;
      return [label, shown(({ sums }) => format(sums[name] ?? 0))];
    });
  return [
    ['Rows read', shown(({ read }) => formatCount(read))],
    ...added,
    ['Month', fields.month ? shown(({ months }) => months.join(', ')) : null],
    ['Payer', fields.payer ? shown(({ payers }) => payers.join(', ')) : null],
  ];
}

function Caveat({ preview: { isWhole, lineCount, totals } }: { preview: EditPreview }): ReactNode {
  if (!isWhole) {
    return <Badge tone="warning">Checking the whole file. Only {formatCount(lineCount)} lines are read so far.</Badge>;
  }
  if (totals?.rejected) return <Badge tone="danger">Rejected lines are not in these totals.</Badge>;
  return <p className="muted">For the whole file: check against the sender’s totals.</p>;
}

function Unread({ line: { problem, skipped, text }, span }: { line: PreviewLine; span: number }): ReactNode {
  return (
    <td colSpan={span} className="mapping-unread">
      {problem ? <Badge tone="danger">Rejected</Badge> : <Badge>Skipped</Badge>} {problem?.message ?? skipped}{' '}
      <code className="muted">{text}</code>
    </td>
  );
}

/** A plain table, since a problem runs across the columns of its row. The service keeps the list short. */
function Rows({ preview: { mapping, lines, isWhole }, shown }: { preview: EditPreview; shown: Shown }): ReactNode {
  const columns = useMemo(
    () => guidedColumns(mapping.table).filter(({ name, required }) => required || lines.some(({ row }) => row?.[name])),
    [mapping, lines],
  );
  const rows = lines.filter((line) => shown === 'all' || line[shown]);
  const look = (figure?: boolean): string | undefined => (figure ? 'mapping-figure' : undefined);
  return (
    <Scrolling className="mapping-rows">
      <table aria-label="Rows as they will be read">
        <thead>
          <tr>
            <th className={look(true)}>Line</th>
            {columns.map(({ name, label, figure }) => (
              <th key={name} className={look(figure)}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((line) => (
            <tr key={line.line}>
              <td className="mapping-figure muted">{line.line}</td>
              {line.row ? (
                columns.map(({ name, figure }) => (
                  <td key={name} className={look(figure)} translate="no">
                    {line.row?.[name]}
                  </td>
                ))
              ) : (
                <Unread line={line} span={columns.length} />
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && (
        <p className="muted">
          No line is {shown === 'skipped' ? 'skipped' : 'rejected'}
          {isWhole ? '' : ' so far'}.
        </p>
      )}
    </Scrolling>
  );
}

/** An edit renders the editor several times before its answer comes. */
const SteadyRows = memo(Rows);

/** `stale` is true while the mapping is ahead of the preview. */
export function ReadRows({ preview, stale }: { preview: EditPreview; stale: boolean }): ReactNode {
  const [shown, setShown] = useState<Shown>('all');
  const { faults } = preview;
  const totals = stale ? null : preview.totals;
  if (faults.length > 0) {
    return (
      <Panel fill title="As it will be read">
        <EmptyState icon={Columns3} title="No rows yet">
          {faults.join(' ')}
        </EmptyState>
      </Panel>
    );
  }
  const choices = [
    { value: 'all', label: 'All lines' },
    { value: 'problem', label: `${totals ? formatCount(totals.rejected) : PENDING} rejected` },
    { value: 'skipped', label: `${totals ? formatCount(totals.skipped) : PENDING} skipped` },
  ];
  const filter = (
    <Segmented label="Lines" value={shown} choices={choices} onChange={(value) => setShown(value as Shown)} />
  );
  return (
    <Panel fill title="As it will be read" actions={filter} className="mapping-result">
      <div className="mapping-totals" aria-live="polite" aria-busy={!totals}>
        <Facts facts={factsOf(preview.mapping, totals)} />
        <Caveat preview={preview} />
      </div>
      {preview.totals?.warnings.map(({ line, message }) => (
        <Notice key={message} tone="warning">
          {line > 0 && `Line ${line}: `}
          {message}
        </Notice>
      ))}
      <SteadyRows preview={preview} shown={shown} />
    </Panel>
  );
}
