import { Columns3 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { guidedColumns } from '../../../../core/tables/guide.ts';
import type { FilePreview, PreviewLine, PreviewTotals } from '../../../../service/api/index.ts';
import { Segmented } from '../../../components/controls.tsx';
import { Badge, EmptyState, Notice } from '../../../components/feedback.tsx';
import { type Fact, Facts, Panel } from '../../../components/layout.tsx';
import { formatCount, formatMoney } from '../../../format/numbers.ts';

type Shown = 'all' | 'problem' | 'skipped';

function factsOf({ mapping }: FilePreview, { read, sums, months, payers }: PreviewTotals): Fact[] {
  const added = guidedColumns(mapping.table).flatMap(({ name, label }): Fact[] => {
    const sum = sums[name];
    return sum === undefined ? [] : [[label, name === 'amount' ? formatMoney(sum) : formatCount(sum)]];
  });
  return [
    ['Rows read', formatCount(read)],
    ...added,
    ['Month', months.join(', ') || null],
    ['Payer', payers.join(', ') || null],
  ];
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
function Rows({ preview: { mapping, lines }, shown }: { preview: FilePreview; shown: Shown }): ReactNode {
  const columns = useMemo(
    () => guidedColumns(mapping.table).filter(({ name, required }) => required || lines.some(({ row }) => row?.[name])),
    [mapping, lines],
  );
  const rows = lines.filter((line) => shown === 'all' || line[shown]);
  const look = (figure?: boolean): string | undefined => (figure ? 'mapping-figure' : undefined);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable from the keyboard
    <div className="mapping-rows" tabIndex={0}>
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
                  <td key={name} className={look(figure)}>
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
      {rows.length === 0 && <p className="muted">No line is {shown === 'skipped' ? 'skipped' : 'rejected'}.</p>}
    </div>
  );
}

/** `stale` is true while the mapping is ahead of the preview. */
export function ReadRows({ preview, stale }: { preview: FilePreview; stale: boolean }): ReactNode {
  const [shown, setShown] = useState<Shown>('all');
  const { totals, faults } = preview;
  if (!totals) {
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
    { value: 'problem', label: `${formatCount(totals.rejected)} rejected` },
    { value: 'skipped', label: `${formatCount(totals.skipped)} skipped` },
  ];
  const filter = (
    <Segmented label="Lines" value={shown} choices={choices} onChange={(value) => setShown(value as Shown)} />
  );
  const facts = factsOf(preview, totals).map(([name, value]): Fact => [name, stale && value !== null ? '…' : value]);
  const caveat =
    totals.rejected > 0
      ? 'Rejected lines are not in these totals.'
      : 'For the whole file: check against the sender’s totals.';
  return (
    <Panel fill title="As it will be read" actions={filter} className="mapping-result">
      <div className="mapping-totals" aria-live="polite" aria-busy={stale}>
        <Facts facts={facts} />
        {totals.rejected > 0 ? <Badge tone="danger">{caveat}</Badge> : <p className="muted">{caveat}</p>}
      </div>
      {totals.warnings.map(({ line, message }) => (
        <Notice key={message} tone="warning">
          {line > 0 && `Line ${line}: `}
          {message}
        </Notice>
      ))}
      <Rows preview={preview} shown={shown} />
    </Panel>
  );
}
