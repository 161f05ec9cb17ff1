import type { ReactNode } from 'react';
import { runsOf } from '../../../core/common/lists.ts';
import type { InspectedRecord } from '../../../service/api/index.ts';
import { visible } from '../../components/evidence/source-record.tsx';

/** More than any layout holds. A damaged record may run to thousands. */
const MOST_COLUMNS = 450;

interface MarkedTextProps {
  record: InspectedRecord;
  /** The key of the field that the pointer is on. */
  lit?: string | undefined;
}

/** A record as it arrived, with the columns at fault marked. A missing field is marked where it should have been. */
export function MarkedText({ record, lit }: MarkedTextProps): ReactNode {
  const { text, layout, lengthFault } = record;
  const width = Math.max(text.length, lengthFault?.column ?? 0, ...layout.map(({ fault, last }) => (fault ? last : 0)));
  const columns = visible(text.slice(0, MOST_COLUMNS))
    .padEnd(Math.min(width, MOST_COLUMNS))
    .split('')
    .map((character, index) => {
      const field = layout.find(({ first, last }) => first <= index + 1 && index < last);
      const fault = field?.fault
        ? `${field.name} ${field.fault}`
        : lengthFault && index + 1 >= lengthFault.column
          ? `The record ${lengthFault.reason}`
          : null;
      return { character, index, fault, isLit: field !== undefined && field.key === lit };
    });
  return (
    <code className="marked-text">
      {runsOf(columns, (a, b) => a.fault === b.fault && a.isLit === b.isLit).map((run) => {
        const [{ index, fault, isLit }] = run;
        const Piece = fault ? 'mark' : 'span';
        return (
          <Piece key={index} title={fault ?? undefined} className={isLit ? 'field-lit' : undefined}>
            {run.map(({ character }) => character).join('')}
          </Piece>
        );
      })}
      {text.length > MOST_COLUMNS && '…'}
    </code>
  );
}
