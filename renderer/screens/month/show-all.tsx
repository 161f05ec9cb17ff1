import { type ReactNode, useState } from 'react';
import { Dialog } from '../../components/dialog.tsx';

/** Opens the whole of a list of which the month shows the first few. */
export function ShowAll({ label, title, children }: { label: string; title: string; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="as-link" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          <div className="stack whole-list">{children}</div>
        </Dialog>
      )}
    </>
  );
}
