import type { Columns } from '../table/columns.tsx';
import { TablePanel } from '../table/table-panel.tsx';
import './importing.css';
import type { ReactNode } from 'react';
import { listed, sentences } from '../../../core/common/words.ts';
import type { ChangedLine, CorrectionReview, LineFigures, LineTotal } from '../../../service/api/index.ts';
import { countOf, formatCount, formatDifference, formatMoney } from '../../format/numbers.ts';
import { Button } from '../controls.tsx';
import { Dialog } from '../dialog.tsx';
import { Notice } from '../feedback.tsx';
import { Blank } from '../values.tsx';
import { useCorrectionQuestion } from './correction-question.ts';

function sideColumns(header: string, side: 'before' | 'after'): Columns<ChangedLine>[number] {
  const figures: [keyof LineFigures, string, (value: number) => string][] = [
    ['line', 'Line', String],
    ['hours', 'Hours', formatCount],
    ['cents', 'Amount', formatMoney],
  ];
  return {
    header,
    columns: figures.map(([key, title, format]) => ({
      id: `${side}-${key}`,
      header: title,
      kind: 'number',
      cell: ({ [side]: line }) => (line ? format(line[key]) : <Blank />),
    })),
  };
}

const COLUMNS: Columns<ChangedLine> = [
  { id: 'car', header: 'Car' },
  { id: 'payer', header: 'Payer' },
  { id: 'month', header: 'Month' },
  { id: 'officialHours', header: 'Official hours', kind: 'number' },

  sideColumns('Earlier file', 'before'),
  sideColumns('New file', 'after'),
  {
    id: 'difference',
    header: 'Difference',
    kind: 'number',
    strong: true,
    ruled: true,
    cell: ({ before, after }) => formatDifference((after?.cents ?? 0) - (before?.cents ?? 0)),
  },
];

function Total({ name, total, was }: { name: string; total: LineTotal; was?: LineTotal }): ReactNode {
  return (
    <div>
      <dt className="muted">{name}</dt>
      <dd>
        <strong>{countOf(total.count, 'line')}</strong>, {formatMoney(total.cents)}
        {was && <span className="muted"> (was {formatMoney(was.cents)})</span>}
      </dd>
    </div>
  );
}

function introduction({ files, earlier, canReplace }: CorrectionReview): string {
  const names = earlier.map(({ name, importId }) => (canReplace ? `${name} (import ${importId})` : name));
  return sentences(
    `${listed(files)} ${files.length > 1 ? 'have' : 'has'} other lines for cars and months that are also in ${listed(names)}.`,
    'Together they pass the official hours that the ledger has. Nothing has been imported yet.',
  );
}

function consequences({ earlier, canReplace }: CorrectionReview): string {
  const keeping = 'Keeping both counts both as paid.';
  if (!canReplace) return `${keeping} These files came together, so to use only one, cancel and import it alone.`;
  const others = earlier.some((file) => file.others > 0);
  const stays = others ? 'The files imported with it, and your decisions and reclaims,' : 'Decisions and reclaims';
  return `Replacing takes out ${listed(earlier.map(({ name }) => name))}. ${stays} stay. ${keeping}`;
}

/** Shows how a statement differs from the one that it may correct, and asks which to keep. */
export function CorrectionDialog(): ReactNode {
  const question = useCorrectionQuestion();
  if (!question) return null;
  const { review, answer } = question;
  const { earlier, canReplace, missing, changed, changedCount } = review;
  const replaced = earlier.length > 1 ? 'files' : earlier[0]?.others ? 'file' : 'import';
  return (
    <Dialog title="Is this a corrected statement?" wide onClose={() => answer('cancel')}>
      <p>{introduction(review)}</p>
      <dl className="correction-totals">
        <Total name="New" total={review.added} />
        <Total name="Repeated" total={review.repeated} />
        <Total name="Changed" total={review.after} was={review.before} />
        <Total name="Only in the earlier file" total={missing} />
      </dl>
      {canReplace && missing.count > 0 && (
        <Notice tone="warning">
          Replacing also takes out {countOf(missing.count, 'line')} for {formatMoney(missing.cents)} that the new file
          does not have.
        </Notice>
      )}
      <TablePanel label="Changed lines" columns={COLUMNS} rows={changed} />
      <div className="correction-choices inline">
        <p className="muted">
          {changedCount > changed.length &&
            `These are the first ${formatCount(changed.length)} of ${formatCount(changedCount)} changed lines. `}
          {consequences(review)}
        </p>
        <Button onClick={() => answer('cancel')}>Cancel</Button>
        <Button onClick={() => answer('keep')}>Keep both</Button>
        {canReplace && (
          <Button variant="primary" onClick={() => answer('replace')}>
            Replace the earlier {replaced}
          </Button>
        )}
      </div>
    </Dialog>
  );
}
