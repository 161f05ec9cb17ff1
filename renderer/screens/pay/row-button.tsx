import type { ReactNode } from 'react';

/** An action in a table's row. `label` names the row too, for those who cannot see which one it is in. */
export function RowButton(props: { label: string; onClick(): void; children: string }): ReactNode {
  return (
    <button type="button" className="row-button clipped" aria-label={props.label} onClick={props.onClick}>
      {props.children}
    </button>
  );
}
